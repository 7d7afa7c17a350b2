import { addMonths, periodsBetween, yearOf, type Period } from "../../../core/calendar";
import { groupBy, keyOf } from "../../../core/grouping";
import { eachGroup, type Steps } from "../../../core/pausable";
import { kwhText, periodsText, periodText } from "../../../core/wording";
import { rowText } from "../../../tables/findings";
import { locate } from "../../../tables/location";
import type { RowOf } from "../../../tables/table";
import { SST_CODES } from "../finding-codes";
import { FORMATO_1 } from "../tables/formats/formato1";
import type { BillingContext } from "./billing-context";
import { isInMonthOrder, suppliesOf } from "./formato1";

type Sale = RowOf<typeof FORMATO_1>;

function supplyText({ point, user, part, company }: Sale): string {
  return `El suministro ${[point, user].filter(Boolean).join(" ") || `en ${part}`} de ${company}`;
}

function compareMonths(before: Sale, row: Sale, { findings, tolerances }: BillingContext): void {
  if (addMonths(before.period, 1) < row.period) {
    const gap = periodsText(periodsBetween(addMonths(before.period, 1), addMonths(row.period, -1)));
    const message = `${supplyText(row)} no tiene fila de ${gap}: pasa de ${before.period} (${rowText(before, row)}) a ${row.period}. Agregue lo que falta, con 0 si no hubo consumo.`;
    findings.add(SST_CODES.MES_FALTANTE, locate(row, "period"), message, before);
  }
  const low = Math.min(before.energy, row.energy);
  const high = Math.max(before.energy, row.energy);
  if (before.period !== row.period && low > 0 && high >= low * tolerances.jump) {
    const message = `${supplyText(row)} pasa de ${kwhText(before.energy)} en ${periodText(before.period)} (${rowText(before, row)}) a ${kwhText(row.energy)}. Revise si uno de los dos está en MWh o en Wh.`;
    findings.add(SST_CODES.SALTO_DE_ENERGIA, locate(row, "energy"), message, before);
  }
}

/** From a supply's first month to its last. `row` is its first in the table. */
interface Span {
  readonly row: Sale;
  readonly first: Period;
  readonly last: Period;
}

/** A supply point may come or go. A supplier that leaves a whole area is more often a file not yet loaded. */
function checkEnds(
  spans: readonly Span[],
  reported: Set<Period>,
  { findings }: BillingContext,
): void {
  const months = [...reported].sort((a, b) => a - b);
  const [first = 0, last = 0] = [months[0], months.at(-1)];
  // A stray row of another year has a finding of its own.
  const expected = months.filter(
    (month) =>
      yearOf(first) === yearOf(last) || yearOf(month) === yearOf(months[months.length >> 1] ?? 0),
  );
  for (const own of groupBy(spans, ({ row }) => keyOf(row.company, row.area)).values()) {
    const missing = expected.filter(
      (month) => own.every((span) => month < span.first) || own.every((span) => month > span.last),
    );
    if (missing.length === 0) continue;
    const [{ row }] = own;
    const message = `${row.company} no tiene filas del área ${row.area} en ${periodsText(missing)}, meses que otros sí reportan. Si vendió energía en ellos, agréguelas.`;
    findings.add(SST_CODES.MES_FALTANTE, locate(row, "company"), message);
  }
}

export function* checkSupplies(context: BillingContext): Steps {
  const spans: Span[] = [];
  const reported = new Set<Period>();
  yield* eachGroup(yield* suppliesOf(context.rows(FORMATO_1)), (supply) => {
    if (supply[0].tollType !== "SST-SCT") return;
    const months = isInMonthOrder(supply) ? supply : supply.toSorted((a, b) => a.period - b.period);
    const last = months.reduce((before, row) => {
      compareMonths(before, row, context);
      return row;
    });
    for (const { period } of months) reported.add(period);
    spans.push({ row: supply[0], first: (months[0] ?? last).period, last: last.period });
  });
  checkEnds(spans, reported, context);
}
