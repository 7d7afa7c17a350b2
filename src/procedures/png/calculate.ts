import type { Outcome } from "../../sheets/results";
import type { Context } from "../declarations/procedure";
import { layOutMonthlyBalances, layOutReviewBalances } from "./sheets/balances/balances";
import { layOutLateInterest } from "./sheets/balances/late-interest";
import { previousBalances } from "./sheets/balances/previous-balances";
import { layOutSettlement, MONTHLY, QUARTERLY } from "./sheets/balances/sharing";
import { layOutTransferTable } from "./sheets/balances/transfer-table";
import { layOutTransfersMade } from "./sheets/balances/transfers-made";
import { sumByCompany } from "./sheets/company-rows";
import { BarData } from "./sheets/purchases/bar-data";
import { layOutConcepts } from "./sheets/purchases/concepts";
import { layOutContractPrices } from "./sheets/purchases/contract-prices";
import { linesOf, type Lines } from "./sheets/purchases/purchase-lines";
import { layOutEstimates, layOutExecuted } from "./sheets/purchases/purchases";
import { layOutBalanceBridges } from "./sheets/results/bridges";
import { layOutPngCharts } from "./sheets/results/charts";
import { holdersOf } from "./sheets/results/holders";
import { outcomeOf } from "./sheets/results/outcome";
import { layOutPrices } from "./sheets/results/prices";
import { layOutReadjustment } from "./sheets/results/readjustment";
import { layOutSummary } from "./sheets/results/summary";
import { scopeOf, type PngScope } from "./sheets/review-case";
import { PNG_PARAMETERS } from "./tables/parameters";

function completedCompanies(
  { companies }: PngScope,
  { executed, estimated, next }: Lines,
): Set<string> {
  const substitutes = [...executed, ...estimated, ...next].filter((line) => line.isSubstitute);
  return new Set(
    companies.filter((company) => substitutes.some((line) => line.company === company)),
  );
}

async function liquidate(scope: PngScope): Promise<Outcome> {
  await scope.task.step("Calculando los saldos", 0);
  const [lines, bars] = [linesOf(scope), new BarData(scope)];
  const executed = layOutExecuted(scope, lines.executed, bars);
  const sources = {
    result: executed && sumByCompany(executed.lines, executed.difference),
    estimates: layOutEstimates(scope, lines.estimated, bars),
    made: layOutTransfersMade(scope),
    previous: previousBalances(scope),
  };
  const review = layOutReviewBalances(scope, sources);
  await scope.task.step("Buscando el menor número de transferencias", 1 / 4);
  const quarterly = layOutSettlement(scope, QUARTERLY, review?.executed);
  await scope.task.step("Calculando las transferencias mensuales", 2 / 4);
  const current = review && { executed: review.executed, ordered: quarterly?.toReceive };
  const monthlyBalance = layOutMonthlyBalances(scope, sources, current);
  const monthly = layOutSettlement(scope, MONTHLY, monthlyBalance);
  layOutTransferTable(scope, MONTHLY, monthly);
  layOutTransferTable(scope, QUARTERLY, quarterly);
  await scope.task.step("Calculando los precios", 3 / 4);
  const { energy, purchases } = sources.estimates;
  const prices = layOutPrices(scope, { lines: lines.next, bars, balances: review, energy });
  const completed = completedCompanies(scope, lines);
  const figures = { review, quarterly, monthlyBalance, monthly, prices, completed };
  const bought = executed ? [executed, purchases] : [purchases];
  const charts = layOutPngCharts(scope, figures, bought);
  const bridges = layOutBalanceBridges(scope, figures, { ...sources, executed });
  const holders = holdersOf(scope, figures, bridges, bought);
  const apart = {
    ...layOutContractPrices(scope),
    ...layOutReadjustment(scope),
    ...layOutLateInterest(scope),
  };
  layOutSummary(scope, figures);
  const outcome = outcomeOf(scope, figures, layOutConcepts(scope));
  return { ...outcome, results: { ...outcome.results, ...apart }, charts, holders };
}

export async function calculatePng(
  context: Context<typeof PNG_PARAMETERS>,
): Promise<Outcome | undefined> {
  const scope = scopeOf(context);
  return scope && liquidate(scope);
}
