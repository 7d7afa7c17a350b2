import { toNumber } from "../norms/decimal";
import { LEGAL_RATE, ratesOf, type Rates } from "../norms/rates";
import { constant, type Term } from "../norms/term";
import { isOmitted, rate, type Reader } from "./arguments";
import { ArgumentError, type FunctionDeclaration, type ParameterDeclaration } from "./declaration";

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
  const read = (given: unknown, label: string): T | D =>
    isOmitted(given) ? fallback : reader.read(given, label);
  return { ...reader, name, description, optional: true, read };
}

export const annualRate = optional(
  "tasa",
  rate,
  LEGAL_RATE,
  "Tasa anual, como 12% o 0.12. Si se omite, 12 % (artículo 79 de la LCE).",
);

/** Remembers recent answers: a twelfth root costs more than the rest of any function. */
export function cached<K, V>(compute: (key: K) => V): (key: K) => V {
  const known = new Map<K, V>();
  return (key) => {
    if (known.size > 100) known.clear();
    const value = known.get(key) ?? compute(key);
    known.set(key, value);
    return value;
  };
}

export const ratesFor: (annual: number) => Rates = cached((annual) => ratesOf(constant(annual)));

interface Specification<A extends unknown[]> {
  readonly name: string;
  readonly description: string;
  readonly parameters: { readonly [K in keyof A]: Parameter<A[K]> };
  readonly example: string;
  readonly returnsDate?: true;
  readonly compute: (...args: NoInfer<A>) => Term;
}

/** The one runner: it reads each argument, computes, and lets only a finite number out. */
export function declare<A extends unknown[]>(specification: Specification<A>): FunctionDeclaration {
  const { name, description, example, compute } = specification;
  const parameters: readonly Parameter<unknown>[] = specification.parameters;
  const call = (...given: unknown[]): number => {
    if (given.slice(parameters.length).some((extra) => !isOmitted(extra))) {
      throw new ArgumentError(`${name} admite como máximo ${parameters.length} argumentos.`);
    }
    const args = parameters.map((parameter, index) => parameter.read(given[index], parameter.name));
    const result = toNumber(compute(...(args as A)).value);
    if (Number.isFinite(result)) return result;
    throw new ArgumentError(`${name} no tiene resultado con esos valores. Revise los argumentos.`);
  };
  return {
    id: name.replaceAll("_", ""),
    name,
    description,
    parameters,
    example,
    returnsDate: specification.returnsDate ?? false,
    usesDates: parameters.some((parameter) => parameter.dates),
    call,
  };
}

/** The same function under another name. */
export function alias(name: string, declaration: FunctionDeclaration): FunctionDeclaration {
  const description = `${declaration.description} Nombre corto de ${declaration.name}.`;
  return { ...declaration, id: name, name, description };
}
