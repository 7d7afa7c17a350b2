import { indexBy } from "../../../../core/grouping";
import { ZERO } from "../../../../core/term";
import { listText, periodText } from "../../../../core/wording";
import { locate } from "../../../../tables/location";
import { addRows } from "../../../../tables/remedy";
import { PNG_CODES } from "../../finding-codes";
import { EXECUTED_BALANCES } from "../../tables/review-tables";
import type { ByCompany } from "../company-rows";
import type { PngScope } from "../review-case";

/** Moving Mes t on and leaving last quarter's balances in place is the easiest slip to make. */
function checkReview({ data, schedule, findings, companies }: PngScope): void {
  const rows = data.table(EXECUTED_BALANCES).rows.filter((row) => companies.includes(row.company));
  const wanted = `la revisión de ${periodText(schedule.previousReview)}`;
  for (const row of rows) {
    if (row.review === null || row.review === schedule.previousReview) continue;
    const message = `El saldo de ${row.company} es de ${periodText(row.review)}, y el cálculo de ${periodText(schedule.month)} parte de ${wanted}. Ponga el saldo de esa revisión o corrija el «Mes t».`;
    findings.add("PARAMETRO_INCOHERENTE", locate(row, "review"), message);
  }
  const undated = rows.find((row) => row.review === null);
  if (!undated || schedule.isReview) return;
  const message = `Se supone que estos saldos son los que determinó ${wanted}, no aquellos de los que ella partió. Confírmelo con ${schedule.previousReview} en «Mes de Revisión».`;
  findings.add(PNG_CODES.REVISION_SUPUESTA, locate(undated, "review"), message);
}

export function previousBalances(scope: PngScope): ByCompany {
  const { book, data, findings, companies, schedule } = scope;
  const table = data.table(EXECUTED_BALANCES);
  const rows = indexBy(table.rows, (row) => row.company);
  checkReview(scope);
  const lacking = companies.filter((company) => !rows.has(company));
  if (lacking.length > 0) {
    const message = `Falta el Saldo Ejecutado Acumulado de ${listText(lacking)} en la revisión de ${periodText(schedule.previousReview)}: se toma cero. Agréguelo, aunque sea 0.`;
    findings.add(
      PNG_CODES.FALTA_SALDO_EJECUTADO,
      { sheet: table.sheet },
      message,
      addRows(
        EXECUTED_BALANCES,
        lacking.map((company) => ({ company, review: schedule.previousReview })),
      ),
    );
  }
  return (company) => {
    const row = rows.get(company);
    return row ? book.inputs.cell(row, "balance") : ZERO;
  };
}
