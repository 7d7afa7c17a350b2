import { PARAMETERS } from "./parameters";
import { defineTable, type Field } from "./table";
import { number } from "./types/number";

export const TOLERANCES = defineTable({
  name: "Tolerancias",
  title: "Tolerancias de los cruces",
  description:
    "Cuánto pueden diferir dos formatos, o una cifra de lo habitual, antes de que se advierta. Sin esta tabla rigen los valores indicados en su ayuda.",
  fields: PARAMETERS.fields,
});

/** A row of `Tolerancias`. */
interface Tolerance extends Field<number, false> {
  /** What holds while it is blank. */
  readonly usual?: number;
}

export type ToleranceFields = Readonly<Record<string, Tolerance>>;

export type Tolerances<F extends ToleranceFields> = {
  readonly [K in keyof F]: F[K] extends { usual: number } ? number : number | undefined;
};

function times(
  header: string,
  help: string,
  usual: number,
  min: number,
): Tolerance & { usual: number } {
  const type = number({ min, format: "0.0#" });
  return { header, help: `${help} Vacío: ${usual}.`, type, required: false, usual };
}

function share(header: string, help: string, usual: number): Tolerance & { usual: number } {
  const type = number({
    percent: true,
    min: 0.001,
    max: 1,
    demand: "debe estar entre 0.1 % y 100 % (para 25 % escriba 25% o 0.25)",
  });
  return { header, help: `${help} Vacío: ${usual * 100} %.`, type, required: false, usual };
}

/** Those of the checks on whether a figure makes sense. */
export const SENSE_TOLERANCES = {
  amountJump: times(
    "Salto de un monto",
    "Veces que un monto o una demanda puede diferir de sus valores vecinos.",
    3,
    1.1,
  ),
  priceJump: times(
    "Salto de un precio",
    "Lo mismo, para un precio, un índice, un factor o un tipo de cambio.",
    1.4,
    1.01,
  ),
  tollJump: times(
    "Salto del nuevo peaje",
    "Veces que el nuevo peaje puede diferir de los vigentes.",
    2,
    1.1,
  ),
  rangeSlack: times(
    "Holgura de lo habitual",
    "Veces que se ensancha el rango habitual de tasas, plazos y proporciones.",
    1,
    1,
  ),
  balanceShare: share(
    "Saldo frente al ingreso",
    "Parte del ingreso del año a la que puede llegar un saldo.",
    0.25,
  ),
  gapShare: share(
    "Ingreso que puede faltar",
    "Parte del costo anual bajo la cual no se echa de menos un ingreso.",
    0.02,
  ),
};

export function tolerancesIn<F extends ToleranceFields>(
  fields: F,
  stated: Readonly<Record<string, unknown>>,
): Tolerances<F> {
  return Object.fromEntries(
    Object.entries(fields).map(([key, { usual }]) => [key, stated[key] ?? usual]),
  ) as Tolerances<F>;
}
