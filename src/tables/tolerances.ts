import { PARAMETERS } from "./parameters";
import { defineTable, type Field } from "./table";

export const TOLERANCES = defineTable({
  name: "Tolerancias",
  title: "Tolerancias de los cruces",
  description:
    "Cuánto pueden diferir dos formatos antes de que se advierta. Sin esta tabla rigen los valores indicados en su ayuda.",
  fields: PARAMETERS.fields,
});

/** A row of `Tolerancias`. */
export interface Tolerance extends Field<number, false> {
  /** What holds while it is blank. */
  readonly usual?: number;
}

export type ToleranceFields = Readonly<Record<string, Tolerance>>;

export type Tolerances<F extends ToleranceFields> = {
  readonly [K in keyof F]: F[K] extends { usual: number } ? number : number | undefined;
};

export function tolerancesIn<F extends ToleranceFields>(
  fields: F,
  stated: Readonly<Record<string, unknown>>,
): Tolerances<F> {
  return Object.fromEntries(
    Object.entries(fields).map(([key, { usual }]) => [key, stated[key] ?? usual]),
  ) as Tolerances<F>;
}
