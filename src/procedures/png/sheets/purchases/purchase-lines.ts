import type { Period } from "../../../../core/calendar";
import { groupBy } from "../../../../core/grouping";
import { countText, periodsText, periodText } from "../../../../core/wording";
import type { Rows } from "../../../../sheets/book/column-sheet";
import { locationText } from "../../../../tables/findings";
import { locate } from "../../../../tables/location";
import type { Fields } from "../../../../tables/table";
import { checkBarPrices, checkSkippedMonths } from "../../checks/doubtful-purchases";
import { PNG_CODES } from "../../finding-codes";
import { PNG_PARAMETERS } from "../../tables/parameters";
import { TABLA_1 } from "../../tables/tabla1";
import { TABLA_5 } from "../../tables/tabla5";
import { purchaseRows, type PurchaseRow, type PngScope, type Line } from "../review-case";

type PurchaseTable = typeof TABLA_1 | typeof TABLA_5;

export interface Lines {
  readonly executed: readonly Line[];
  readonly estimated: readonly Line[];
  readonly next: readonly Line[];
}

/** The company's latest month up to `month`: as billed or, failing that, as estimated. */
function latestReport(rows: readonly PurchaseRow[], month: Period): PurchaseRow[] {
  const latest = rows.reduce(
    (last, row) => (row.month <= month ? Math.max(last, row.month) : last),
    0,
  );
  const found = rows.filter((row) => row.month === latest);
  return found.filter((row) => row.layout.definition === found[0]?.layout.definition);
}

/** 6.1 and the end of Anexo 1 allow the last information available, but only the user may choose it. */
function substitutes(
  scope: PngScope,
  sheet: string,
  company: string,
  month: Period,
  own: readonly PurchaseRow[],
): PurchaseRow[] {
  const rows = latestReport(own, month);
  const [first] = rows;
  const lack = `${company} no tiene filas de ${periodText(month)} en ${sheet}.`;
  const source = first && `${first.layout.source.name} de ${periodText(first.month)}`;
  if (source && scope.parameters.values.useLatest === "Sí") {
    const message = `${lack} Se usan las cantidades y los precios de su ${source}, con el PNG vigente en el mes que falta. Reemplácelos cuando reporte.`;
    scope.findings.add(PNG_CODES.REPORTE_COMPLETADO, { sheet }, message, first);
    return rows;
  }
  const offer = source
    ? ` Para usar en su lugar su ${source}, ponga Sí en el parámetro «${PNG_PARAMETERS.useLatest.header}».`
    : own.length === 0
      ? ` Como no tiene ninguna compra, revise también si ${company} sobra o está mal escrita en SaldoAnterior o en Tabla3.`
      : "";
  const message = `${lack} Agréguelas (con cantidades en cero, si no compró) o revise el «${PNG_PARAMETERS.month.header}».${offer}`;
  scope.findings.add(PNG_CODES.FALTA_REPORTE, { sheet }, message, first);
  return [];
}

function noteLeftOut(
  { data, schedule, findings, companies }: PngScope,
  used: ReadonlySet<PurchaseRow>,
): void {
  const rows = data
    .table(TABLA_1)
    .rows.filter((row) => companies.includes(row.distributor) && !used.has(row));
  if (!rows[0] || !schedule.isReview || findings.hasErrors) return;
  findings.add(
    "FUERA_DE_PERIODO",
    locate(rows[0], "month"),
    `Esta revisión liquida las compras de ${periodsText(schedule.executed)} y deja fuera ${countText(rows.length, "fila")} de otros meses. Si deben contar, corrija su mes.`,
  );
}

/** By company and month. */
export function linesOf(scope: PngScope): Lines {
  const { data, schedule, companies } = scope;
  const byCompany = groupBy(purchaseRows(data), (row) => row.distributor);
  const linesIn = (table: PurchaseTable, months: readonly Period[]): Line[] =>
    companies.flatMap((company) =>
      months.flatMap((month) => {
        const own = byCompany.get(company) ?? [];
        const reported = own.filter(
          (row) => row.month === month && row.layout.definition === table,
        );
        const isSubstitute = reported.length === 0;
        const { sheet } = data.table<Fields>(table);
        const rows = isSubstitute ? substitutes(scope, sheet, company, month, own) : reported;
        return rows.map((row) => ({ company, month, row, isSubstitute }));
      }),
    );
  const lines = {
    executed: linesIn(TABLA_1, schedule.executed),
    estimated: linesIn(TABLA_5, schedule.estimated),
    next: linesIn(TABLA_5, scope.setsPrices ? [schedule.next] : []),
  };
  const used = Object.values(lines).flat();
  noteLeftOut(scope, new Set(used.map(({ row }) => row)));
  checkSkippedMonths(scope, used);
  checkBarPrices(scope, lines.next);
  return lines;
}

function originOf({ row, isSubstitute }: Line): string {
  const place = locationText(locate(row));
  return isSubstitute ? `COMPLETADO con ${place} (${row.month})` : place;
}

export function lineRows(items: readonly Line[]): Rows<Line> {
  const originWidth = items.some((line) => line.isSubstitute) ? 42 : 17;
  return {
    items,
    keys: [
      { label: "Distribuidora", width: 14, of: (line) => line.company },
      { label: "Mes", width: 9, of: (line) => line.month },
      { label: "Barra", width: 9, of: (line) => line.row.bar },
      { label: "Origen", width: originWidth, of: originOf },
    ],
  };
}
