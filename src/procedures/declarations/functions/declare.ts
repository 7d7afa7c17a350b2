import { toNumber, type Decimal } from "../../../core/decimal";
import { LEGAL_RATE, ratesOf, type Rates } from "../../../core/rates";
import { constant, type Term } from "../../../core/term";
import { isOmitted, MAY_BE_BLANK, rate, type Reader } from "./arguments";
import {
  ArgumentError,
  type Answer,
  type FunctionDeclaration,
  type Listing,
  type ParameterDeclaration,
  type Spill,
} from "./declaration";

export interface Parameter<T> extends ParameterDeclaration, Reader<T> {}

export function required<T>(name: string, reader: Reader<T>, description: string): Parameter<T> {
  return { ...reader, name, description, optional: false };
}

export function optional<T, D>(
  name: string,
  reader: Reader<T>,
  fallback: D,
  description: string,
): Parameter<T | D> {
  const read = (given: unknown, label: string): T | D => {
    if (isOmitted(given)) return fallback;
    try {
      return reader.read(given, label);
    } catch (error) {
      if (!(error instanceof ArgumentError) || [given].flat(2).some((cell) => cell !== 0))
        throw error;
      const cause = error.message.replace(` ${MAY_BE_BLANK}`, "");
      throw new ArgumentError(`${cause} ${MAY_BE_BLANK} Llénela o quite el argumento.`);
    }
  };
  return { ...reader, name, description, optional: true, read };
}

export const annualRate = optional(
  "tasa",
  rate,
  LEGAL_RATE,
  "Tasa anual, como 12% o 0.12. Si se omite, 12 % (artículo 79 de la LCE).",
);

/** Remembers recent answers: a twelfth root costs more than the rest of any function. */
export function cached<K, V>(compute: (key: K) => V, capacity = 1000): (key: K) => V {
  const known = new Map<K, V>();
  return (key) => {
    const remembered = known.get(key);
    if (remembered !== undefined) return remembered;
    if (known.size >= capacity) known.clear();
    const value = compute(key);
    known.set(key, value);
    return value;
  };
}

export const ratesFor: (annual: number) => Rates = cached((annual) => ratesOf(constant(annual)));

interface Specification<A extends unknown[], R> extends Listing {
  readonly name: string;
  readonly description: string;
  readonly parameters: { readonly [K in keyof A]: Parameter<A[K]> };
  readonly example: string;
  readonly returnsDate?: true;
  readonly compute: (...args: NoInfer<A>) => R;
}

/** The one runner: it reads each argument and computes. */
function runner<A extends unknown[], R>(
  specification: Specification<A, unknown>,
  compute: (...args: A) => R,
): (...given: unknown[]) => R {
  const parameters: readonly Parameter<unknown>[] = specification.parameters;
  return (...given) => {
    if (given.slice(parameters.length).some((extra) => !isOmitted(extra))) {
      throw new ArgumentError(
        `${specification.name} admite como máximo ${parameters.length} argumentos.`,
      );
    }
    const args = parameters.map((parameter, index) => parameter.read(given[index], parameter.name));
    return compute(...(args as A));
  };
}

function declaration<A extends unknown[], O extends Answer>(
  specification: Specification<A, unknown>,
  answer: (...args: A) => O,
): Omit<FunctionDeclaration<O>, "spills"> {
  const { name, description, example, featured, group, numberFormats } = specification;
  const parameters: readonly Parameter<unknown>[] = specification.parameters;
  return {
    id: name.replaceAll("_", ""),
    name,
    description,
    parameters,
    example,
    featured,
    group,
    numberFormats,
    returnsDate: specification.returnsDate ?? false,
    usesDates: parameters.some((parameter) => parameter.dates),
    call: runner(specification, answer),
  };
}

function noResult(name: string): never {
  throw new ArgumentError(`${name} no tiene resultado con esos valores. Revise los argumentos.`);
}

function finite(name: string, value: Decimal): number {
  const result = toNumber(value);
  return Number.isFinite(result) ? result : noResult(name);
}

interface Shortcut<A extends unknown[]> {
  /** The value of `compute`'s term without building it, for the arguments where that can be done. */
  readonly shortcut?: (...args: NoInfer<A>) => number | undefined;
}

/** A function that gives one finite number. */
export function declare<A extends unknown[]>(
  specification: Specification<A, Term> & Shortcut<A>,
): FunctionDeclaration<number> {
  const { name, compute, shortcut } = specification;
  const answer = (...args: A): number =>
    shortcut?.(...args) ?? finite(name, compute(...args).value);
  const trace = runner(specification, compute);
  return { ...declaration(specification, answer), trace, spills: false };
}

type Rows = readonly (readonly (Decimal | string)[])[];

/** A function that spills rows of finite numbers and text. Excel cannot show an empty table. */
export function declareTable<A extends unknown[]>(
  specification: Omit<Specification<A, Rows>, "returnsDate">,
): FunctionDeclaration<Spill> {
  const { name, compute } = specification;
  const answer = (...args: A): Spill => {
    const rows = compute(...args);
    const width = rows[0]?.length ?? 0;
    if (width === 0) noResult(name);
    if (rows.some((row) => row.length !== width)) throw new Error(`${name} has uneven rows.`);
    return rows.map((row) =>
      row.map((cell) => (typeof cell === "string" ? cell : finite(name, cell))),
    );
  };
  return { ...declaration(specification, answer), spills: true };
}

/** The same function under another name. */
export function alias<R extends Answer>(
  name: string,
  original: FunctionDeclaration<R>,
): FunctionDeclaration<R> {
  const description = `${original.description} Nombre corto de ${original.name}.`;
  return { ...original, id: name, name, description };
}

type Calls<D extends Record<string, FunctionDeclaration>> = {
  readonly [K in keyof D]: D[K]["call"];
};

/** What the package exports of each function. */
export function callsOf<D extends Record<string, FunctionDeclaration>>(declarations: D): Calls<D> {
  return Object.fromEntries(
    Object.entries(declarations).map(([name, { call }]) => [name, call]),
  ) as Calls<D>;
}
