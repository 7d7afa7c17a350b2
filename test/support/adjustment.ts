import { smallCase } from "../procedures/sst/small-case";

/** The small case, whose first sale takes back 400 kWh at 1.25 céntimos: a warning, and no error. */
export function withAdjustment() {
  const tables = smallCase();
  const adjustment = tables.Formato1[1].with(6, "CL0999").with(9, -400).with(11, 1.25).with(12, -5);
  return { ...tables, Formato1: tables.Formato1.toSpliced(1, 0, adjustment) };
}
