import { addMonths, periodOfDay } from "../../../core/calendar";
import { decimal, sumBy, toNumber } from "../../../core/decimal";
import { countText, dayText, listText, periodText, solesText } from "../../../core/wording";
import { locate } from "../../../tables/location";
import { PNG_CODES } from "../finding-codes";
import { pendingSpan, reviewThatDeducts, unreportedMonths } from "../rules/schedule";
import type { PngScope } from "../sheets/review-case";
import { PNG_PARAMETERS } from "../tables/parameters";
import { EXECUTED_BALANCES } from "../tables/review-tables";
import { TABLA_3, type TransferRow } from "../tables/tabla3";

function noteEarlier({ schedule, findings }: PngScope, rows: readonly TransferRow[]): void {
  const earlier = rows.filter((row) => pendingSpan(row, schedule) === "beforeReview");
  if (!earlier[0]) return;
  findings.add(
    PNG_CODES.TRANSFERENCIA_PREVIA,
    locate(earlier[0], "day"),
    `Hay ${countText(earlier.length, "fila")} con fecha anterior a la revisión de ${periodText(schedule.review)} que solo descontará la siguiente: el Saldo Mensual resta únicamente las posteriores (numeral 6.3.b). Hasta entonces, ese dinero puede pagarse dos veces. Para restarlas ya, ponga Sí en «${PNG_PARAMETERS.deductEarlier.header}».`,
  );
}

/** Its Mes Reportado gives it to a past review, which cannot have seen it. */
function noteLate({ schedule, findings }: PngScope, rows: readonly TransferRow[]): void {
  const { month, previousReview } = schedule;
  for (const row of rows.filter(({ amount }) => amount > 0)) {
    const [made, review] = [periodOfDay(row.day), reviewThatDeducts(row)];
    if (review > previousReview || made <= review || made < previousReview || made > month)
      continue;
    findings.add(
      PNG_CODES.TRANSFERENCIA_TARDIA,
      locate(row, "month"),
      `Esta transferencia de ${row.company} no se descuenta: por su Mes Reportado corresponde a la revisión de ${periodText(review)}, pero se efectuó después, el ${dayText(row.day)}. Si el saldo anterior no la incluye, ponga ${made} como Mes Reportado para no pagarla dos veces.`,
    );
  }
}

/** The type S transfers that the previous review ordered, as far as this calculation deducts them. */
function orderedByReview({ schedule }: PngScope, rows: readonly TransferRow[]): TransferRow[] {
  const nextReview = addMonths(schedule.previousReview, 3);
  return rows.filter(
    (row) =>
      row.transferType === "S" &&
      reviewThatDeducts(row) === nextReview &&
      (schedule.isReview || pendingSpan(row, schedule)),
  );
}

/** A negative balance is paid in full (6.2.b), so what each payer should report is known. */
function shortfalls({ data, companies }: PngScope, ordered: readonly TransferRow[]): string[] {
  return data.table(EXECUTED_BALANCES).rows.flatMap(({ company, balance }) => {
    const own = ordered.filter((row) => row.company === company && row.direction === "A");
    const paid = sumBy(own, (row) => row.amount);
    // Published tables are in whole soles.
    const isShort = companies.includes(company) && paid.plus(decimal(balance)).lte(-1);
    return isShort ? [`${company} (${solesText(toNumber(paid))} de ${solesText(-balance)})`] : [];
  });
}

/** It takes a payer and a receiver; one distributor's own balance cannot rule out the other side. */
function mayHaveOrdered({ data, companies, isAlone }: PngScope): boolean {
  const { rows } = data.table(EXECUTED_BALANCES);
  const owed = rows.filter((row) => row.balance !== 0);
  if (!owed.some((row) => companies.includes(row.company))) return false;
  return (isAlone && rows.length === 1) || new Set(owed.map((row) => row.balance > 0)).size > 1;
}

/** Until the previous review's transfers are reported, that money would be ordered again. */
function checkReviewPaid(scope: PngScope, rows: readonly TransferRow[]): void {
  if (!mayHaveOrdered(scope)) return;
  const { data, schedule, findings } = scope;
  const ordered = orderedByReview(scope, rows);
  const short = schedule.isReview ? [] : shortfalls(scope, ordered);
  if (ordered.length > 0 && short.length === 0) return;
  const lack =
    ordered.length > 0
      ? `Faltan aportes de tipo S de ${listText(short)}`
      : "No hay transferencias de tipo S";
  const balance = schedule.isReview ? "Saldo Ejecutado Acumulado" : "Saldo Mensual";
  findings.add(
    PNG_CODES.SALDO_SIN_TRANSFERIR,
    { sheet: data.table(TABLA_3).sheet },
    `${lack} desde la revisión de ${periodText(schedule.previousReview)}, así que el ${balance} vuelve a incluir ese saldo. Si ya se transfirió, agregue sus filas para no pagarlo dos veces.`,
  );
}

/** A row of value 0 states that nothing was paid, unless it is there to carry congestion rents. */
function reportsMonthly({ transferType, amount, congestionRents }: TransferRow): boolean {
  return transferType === "M" && (amount > 0 || !congestionRents);
}

/** No table says what the last monthly calculations ordered, so only their absence can be seen. */
function checkMonthlyReported(
  { data, schedule, findings }: PngScope,
  rows: readonly TransferRow[],
): void {
  const paidIn = rows.filter(reportsMonthly).map((row) => periodOfDay(row.day));
  const lastPaid = paidIn.sort((a, b) => a - b).findLast((month) => month <= schedule.month);
  const [first, ...later] = unreportedMonths(lastPaid, schedule).map(periodText);
  if (!first) return;
  const span = later.length > 0 ? `entre ${first} y ${later.at(-1)}` : `en ${first}`;
  findings.add(
    PNG_CODES.MENSUAL_SIN_REPORTAR,
    { sheet: data.table(TABLA_3).sheet },
    `No hay transferencias de tipo M efectuadas ${span}. Si alguna ya se pagó y aún no se reporta, el Saldo Mensual no la resta y ese dinero se pagaría dos veces: agregue sus filas. Si no hubo ninguna, indíquelo con una fila de tipo M y valor 0, con fecha de ${periodText(schedule.month)} y la misma empresa como contraparte.`,
  );
}

/** Tells of each way in which money already transferred could be ordered again. */
export function checkPaidOnce(scope: PngScope, rows: readonly TransferRow[]): void {
  const { deductsEarlier, isAlone, schedule } = scope;
  const hasMonthlyBalance = !(isAlone && schedule.isReview);
  if (hasMonthlyBalance && !deductsEarlier) noteEarlier(scope, rows);
  noteLate(scope, rows);
  checkReviewPaid(scope, rows);
  if (hasMonthlyBalance) checkMonthlyReported(scope, rows);
}
