import { amount, listOf } from "../../src/procedures/declarations/functions/arguments";
import { declareTable, required } from "../../src/procedures/declarations/functions/declare";
import { Decimal } from "../../src/core/decimal";

/** Spills each value beside its position, which is text that looks like a number. */
export const NUMERAR = declareTable({
  name: "NUMERAR",
  description: "Numera una lista.",
  parameters: [required("valores", listOf(amount), "Una fila o una columna.")],
  example: "{5,7}",
  compute: (values) => values.map((value, index) => [String(index + 1), new Decimal(value)]),
});
