import { rowText, type Findings } from "../findings";
import { groupBy, keyOf, locate, type Row } from "../table";
import { numberText } from "../wording";
import { checkAmount } from "./arithmetic";
import type { FORMATO_1_FIELDS } from "./formato1";

type Sale = Row<typeof FORMATO_1_FIELDS>;

export function checkBilling(rows: readonly Sale[], findings: Findings): void {
  for (const row of rows) {
    if (row.energy < 0) {
      const message = `La energía es negativa (${numberText(row.energy)} kWh) y se resta de la del mes. Confirme que es un ajuste.`;
      findings.add("ENERGIA_NEGATIVA", locate(row, "energy"), message);
    }
    checkAmount(row, row.energy, findings);
  }
}

/** Other tolls repeat a supply's energy by design, and rows without codes differ only in their figures. */
function supplyKey(row: Sale): string {
  const figures =
    row.tollType === "Otros" || !(row.point ?? row.user) ? [row.energy, row.toll] : [];
  const { company, area, system, point, part, voltage, user, userType, period, tollType } = row;
  return keyOf(
    company,
    area,
    system,
    point,
    part,
    voltage,
    user,
    userType,
    period,
    tollType,
    ...figures,
  );
}

export function checkRepeatedSupplies(rows: readonly Sale[], findings: Findings): void {
  for (const [first, ...repeats] of groupBy(rows, supplyKey).values()) {
    for (const row of repeats) {
      const twin = [first, ...repeats].find(
        (other) => other.energy === row.energy && other.toll === row.toll,
      );
      if (twin && twin !== row) {
        const message = `Repite ${rowText(twin, row)}: el mismo suministro, mes y energía. Elimine una de las dos.`;
        findings.add("FILA_DUPLICADA", locate(row, "energy"), message, twin);
      } else {
        const message = `Este suministro ya figura ese mes en ${rowText(first, row)}, con ${numberText(first.energy)} kWh, y aquí con ${numberText(row.energy)} kWh. Se suman: si una fila corrige a la otra, deje solo esa.`;
        findings.add("SUMINISTRO_REPETIDO", locate(row, "energy"), message, first);
      }
    }
  }
}
