import type { Findings } from "../findings";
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
      const message = `Este suministro ya figura en la fila ${first.line} para el mismo mes, y las dos energías se suman. Si está repetido, elimine una fila.`;
      findings.add("SUMINISTRO_REPETIDO", locate(row, "energy"), message);
    }
  }
}
