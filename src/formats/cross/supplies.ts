import { addMonths, periodsBetween, yearOf } from "../../norms/calendar";
import { rowText } from "../findings";
import { FORMATO_1 } from "../sst/formato1";
import { groupBy, keyOf, locate, type RowOf } from "../table";
import { kwhText, periodsText, periodText } from "../wording";
import type { CrossCheck, CrossContext } from "./context";

type Sale = RowOf<typeof FORMATO_1>;

function compareMonths(before: Sale, row: Sale, { findings, tolerances }: CrossContext): void {
  const supply = `El suministro ${[row.point, row.user].filter(Boolean).join(" ") || `en ${row.part}`} de ${row.company}`;
  if (addMonths(before.period, 1) < row.period) {
    const gap = periodsText(periodsBetween(addMonths(before.period, 1), addMonths(row.period, -1)));
    const message = `${supply} no tiene fila de ${gap}: pasa de ${before.period} (${rowText(before, row)}) a ${row.period}. Agregue lo que falta, con 0 si no hubo consumo.`;
    findings.add("MES_FALTANTE", locate(row, "period"), message, before);
  }
  const [low, high] = [Math.min(before.energy, row.energy), Math.max(before.energy, row.energy)];
  if (before.period !== row.period && low > 0 && high >= low * tolerances.jump) {
    const message = `${supply} pasa de ${kwhText(before.energy)} en ${periodText(before.period)} (${rowText(before, row)}) a ${kwhText(row.energy)}. Revise si uno de los dos está en MWh o en Wh.`;
    findings.add("SALTO_DE_ENERGIA", locate(row, "energy"), message, before);
  }
}

/** A supply point may come or go. A supplier that leaves a whole area is more often a file not yet loaded. */
function checkEnds(sales: readonly Sale[], { findings }: CrossContext): void {
  const months = [...new Set(sales.map((row) => row.period))].sort((a, b) => a - b);
  const [first = 0, last = 0] = [months[0], months.at(-1)];
  // A stray row of another year has a finding of its own.
  const expected = months.filter(
    (month) =>
      yearOf(first) === yearOf(last) || yearOf(month) === yearOf(months[months.length >> 1] ?? 0),
  );
  for (const own of groupBy(sales, (row) => keyOf(row.company, row.area)).values()) {
    const [row, reported] = [own[0], [...new Set(own.map(({ period }) => period))]];
    const missing = expected.filter(
      (month) => month < Math.min(...reported) || month > Math.max(...reported),
    );
    if (missing.length === 0) continue;
    const message = `${row.company} no tiene filas del área ${row.area} en ${periodsText(missing)}, meses que otros sí reportan. Si vendió energía en ellos, agréguelas.`;
    findings.add("MES_FALTANTE", locate(row, "company"), message);
  }
}

export const checkSupplies: CrossCheck = (context) => {
  const sales = context.rows(FORMATO_1).filter((row) => row.tollType === "SST-SCT");
  const supplies = groupBy(sales, (row) =>
    keyOf(row.company, row.area, row.system, row.point, row.user, row.part, row.userType),
  );
  for (const months of supplies.values()) {
    months
      .sort((a, b) => a.period - b.period)
      .reduce((before, row) => {
        compareMonths(before, row, context);
        return row;
      });
  }
  checkEnds(sales, context);
};
