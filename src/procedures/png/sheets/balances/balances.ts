import { periodText } from "../../../../core/wording";
import { executedBalance, monthlyBalance } from "../../rules/balances";
import { plus } from "../../../../core/term";
import { meaning, UNITS, type Meaning } from "../../../../sheets/book/meaning";
import { companyRows, layOutUnused, totalling, type ByCompany } from "../company-rows";
import type { PngScope } from "../review-case";
import type { TransfersMade } from "./transfers-made";
import type { Estimates } from "../purchases/purchases";

export const BALANCES = {
  result: meaning("Resultado de la liquidación", UNITS.soles, "6.4.c"),
  executed: meaning("Saldo Ejecutado Acumulado", UNITS.soles, "6.4.e"),
  estimated: meaning("Saldo Estimado", UNITS.soles, "6.4.f"),
  monthly: meaning("Saldo Mensual", UNITS.soles, "6.3.c"),
} as const satisfies Record<string, Meaning>;

interface Sources {
  /** Only in a review. */
  readonly result?: ByCompany;
  readonly estimates: Estimates;
  readonly previous: ByCompany;
  readonly made: TransfersMade;
}

export type ReviewBalances = Readonly<Record<"result" | "executed" | "estimated", ByCompany>>;

export function layOutReviewBalances(
  scope: PngScope,
  sources: Sources,
): ReviewBalances | undefined {
  const plan = { name: "Saldos", title: "Saldo Ejecutado Acumulado y Saldo Estimado" };
  if (!sources.result) return void layOutUnused(scope, plan, "review");
  const note = `Un saldo positivo es a favor de la distribuidora. El saldo anterior es el de la revisión de ${periodText(scope.schedule.previousReview)}. Aquí no se redondea.`;
  const add = totalling(scope.book.columns({ ...plan, note }, companyRows(scope)), scope.companies);
  const result = add(BALANCES.result, sources.result);
  const previous = add(meaning("Saldo anterior", UNITS.soles, "6.4.e"), sources.previous);
  const made = add(
    meaning("Transferencias Efectuadas", UNITS.soles, "6.4.d"),
    sources.made.inReview,
  );
  const executed = add(BALANCES.executed, (company) =>
    executedBalance(result(company), previous(company), made(company)),
  );
  return { result, executed, estimated: add(BALANCES.estimated, sources.estimates.quarter) };
}

/** What the review of this same month determined. */
interface CurrentReview {
  readonly executed: ByCompany;
  /** Unknown with one distributor's data. */
  readonly ordered?: ByCompany;
}

export function layOutMonthlyBalances(
  scope: PngScope,
  sources: Sources,
  review?: CurrentReview,
): ByCompany | undefined {
  const { book, schedule, companies } = scope;
  const plan = {
    name: "Saldos mensuales",
    title: `Saldo Mensual a ${periodText(schedule.settled)}`,
  };
  if (review && !review.ordered) return void layOutUnused(scope, plan, "everyone");
  const note = `Suma el estimado del mes t−2 y el Saldo Ejecutado Acumulado de la revisión de ${periodText(schedule.review)}, y resta lo transferido desde ella, incluidas las transferencias por ese saldo, para no pagarlo dos veces. Como dice el numeral 6.3.c, no suma los meses estimados antes de t−2: los liquida la siguiente revisión.`;
  const add = totalling(book.columns({ ...plan, note }, companyRows(scope)), companies);
  const estimate = add(
    meaning("MRE − MPG del mes t−2", UNITS.soles, "6.3.c"),
    sources.estimates.settledMonth,
  );
  const executed = add(BALANCES.executed, review?.executed ?? sources.previous);
  const made = add(
    meaning("Transferido desde la revisión", UNITS.soles, "6.3.b"),
    sources.made.sinceReview,
  );
  const ordered =
    review?.ordered &&
    add(meaning("Ordenado en esta revisión", UNITS.soles, "6.2.b"), review.ordered);
  return add(BALANCES.monthly, (company) => {
    const transfers = ordered ? plus(made(company), ordered(company)) : made(company);
    return monthlyBalance(estimate(company), executed(company), transfers);
  });
}
