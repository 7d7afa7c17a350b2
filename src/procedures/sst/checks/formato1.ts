import { groupByFields, grouped, type Group } from "../../../core/grouping";
import { eachGroup, type Steps } from "../../../core/pausable";
import { numberText } from "../../../core/wording";
import { rowText, type Findings } from "../../../tables/findings";
import { locate } from "../../../tables/location";
import type { Row } from "../../../tables/table";
import { SST_CODES } from "../finding-codes";
import type { FORMATO_1_FIELDS } from "../tables/formats/formato1-fields";
import { checkAmount } from "./arithmetic";

type Sale = Row<typeof FORMATO_1_FIELDS>;

export function checkBilling(row: Sale, findings: Findings): void {
  if (row.energy < 0) {
    const message = `La energía es negativa (${numberText(row.energy)} kWh) y se resta de la del mes. Confirme que es un ajuste.`;
    findings.add(SST_CODES.ENERGIA_NEGATIVA, locate(row, "energy"), message);
  }
  checkAmount(row, row.energy, findings);
}

const SUPPLY = [
  "tollType",
  "company",
  "area",
  "system",
  "part",
  "userType",
  "user",
  "point",
] as const;
const knownSupplies = new WeakMap<readonly Sale[], readonly Group<Sale>[]>();

/** Each supply's rows of one Tipo de Peaje. Two checks need them, so they are grouped once. */
export function* suppliesOf(rows: readonly Sale[]): Steps<readonly Group<Sale>[]> {
  const supplies = knownSupplies.get(rows) ?? (yield* grouped(rows, SUPPLY));
  knownSupplies.set(rows, supplies);
  return supplies;
}

export function isInMonthOrder(supply: readonly Sale[]): boolean {
  return supply.every((row, index) => index === 0 || (supply[index - 1]?.period ?? 0) < row.period);
}

/** `rows` are one supply's, of one month and voltage. */
function reportRepeats(rows: Group<Sale>, findings: Findings): void {
  const [first] = rows;
  // Other tolls repeat a supply's energy by design, and rows without codes differ only in their figures.
  const mayRepeat = first.tollType === "Otros" || !(first.point ?? first.user);
  for (const [twin, ...copies] of groupByFields(rows, ["toll", "energy"])) {
    if (twin !== first && !mayRepeat) {
      const message = `Este suministro ya figura ese mes en ${rowText(first, twin)}, con ${numberText(first.energy)} kWh, y aquí con ${numberText(twin.energy)} kWh. Se suman: si una fila corrige a la otra, deje solo esa.`;
      findings.add(SST_CODES.SUMINISTRO_REPETIDO, locate(twin, "energy"), message, first);
    }
    for (const row of copies) {
      const message = `Repite ${rowText(twin, row)}: el mismo suministro, mes y energía. Elimine una de las dos.`;
      findings.add("FILA_DUPLICADA", locate(row, "energy"), message, twin);
    }
  }
}

export function* checkRepeatedSupplies(rows: readonly Sale[], findings: Findings): Steps {
  yield* eachGroup(yield* suppliesOf(rows), (supply) => {
    if (isInMonthOrder(supply)) return;
    for (const month of groupByFields(supply, ["voltage", "period"]))
      if (month.length > 1) reportRepeats(month, findings);
  });
}
