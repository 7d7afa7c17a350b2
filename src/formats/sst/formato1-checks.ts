import { decimal, roundTo, toNumber } from "../../norms/decimal";
import { billedAmount } from "../../norms/sst/billing";
import type { Findings } from "../findings";
import { groupBy, keyOf, locate, type Row } from "../table";
import { numberText } from "../wording";
import type { FORMATO_1_FIELDS } from "./formato1";

type Sale = Row<typeof FORMATO_1_FIELDS>;

export function checkBilling(rows: readonly Sale[], findings: Findings): void {
  for (const row of rows) {
    if (row.energy < 0) {
      const message = `La energía es negativa (${numberText(row.energy)} kWh) y se resta de la del mes. Confirme que es un ajuste.`;
      findings.add("ENERGIA_NEGATIVA", locate(row, "energy"), message);
    }
    const expected = billedAmount(row.energy, row.toll);
    if (row.amount === expected || toNumber(roundTo(decimal(row.amount), 2)) === expected) continue;
    findings.add(
      "ARITMETICA",
      locate(row, "amount"),
      `${numberText(row.energy)} kWh a ${numberText(row.toll, 4)} ctm S/ por kWh son S/ ${numberText(expected, 2)}, no S/ ${numberText(row.amount, 2)} (numeral 6.3.b). Corrija la energía, el peaje o la facturación.`,
    );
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
