import type { Outcome } from "../../sheets/results";
import type { Procedure } from "../declarations/procedure";
import { PNG_CAUSES } from "./causes";
import { layOutMonthlyBalances, layOutReviewBalances } from "./sheets/balances/balances";
import { previousBalances } from "./sheets/balances/previous-balances";
import { layOutSettlement, MONTHLY, QUARTERLY } from "./sheets/balances/sharing";
import { layOutTransferTable } from "./sheets/balances/transfer-table";
import { layOutTransfersMade } from "./sheets/balances/transfers-made";
import { sumByCompany } from "./sheets/company-rows";
import { PNG_FIRST_LAYOUT } from "./sheets/first-layout";
import { BarData } from "./sheets/purchases/bar-data";
import { layOutConcepts } from "./sheets/purchases/concepts";
import { linesOf, type Lines } from "./sheets/purchases/purchase-lines";
import { layOutEstimates, layOutExecuted } from "./sheets/purchases/purchases";
import { layOutPngCharts } from "./sheets/results/charts";
import { outcomeOf } from "./sheets/results/outcome";
import { layOutPrices } from "./sheets/results/prices";
import { layOutSummary } from "./sheets/results/summary";
import { scopeOf, type Scope } from "./sheets/review-case";
import { PNG_PARAMETERS } from "./tables/parameters";
import { BAR_FACTORS, EXECUTED_BALANCES, PRICES_IN_FORCE } from "./tables/review-tables";
import { TABLA_1 } from "./tables/tabla1";
import { TABLA_3 } from "./tables/tabla3";
import { TABLA_5 } from "./tables/tabla5";

function completedCompanies(
  { companies }: Scope,
  { executed, estimated, next }: Lines,
): Set<string> {
  const substitutes = [...executed, ...estimated, ...next].filter((line) => line.isSubstitute);
  return new Set(
    companies.filter((company) => substitutes.some((line) => line.company === company)),
  );
}

async function liquidate(scope: Scope): Promise<Outcome> {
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
  const charts = layOutPngCharts(scope, figures, executed ? [executed, purchases] : [purchases]);
  layOutSummary(scope, figures);
  return { ...outcomeOf(scope, figures, layOutConcepts(scope)), charts };
}

export const PNG: Procedure<typeof PNG_PARAMETERS> = {
  id: "PNG",
  name: "Precio a Nivel Generación",
  description:
    "Revisión trimestral y transferencias mensuales entre distribuidoras (Res. 084-2018-OS/CD).",
  parameters: PNG_PARAMETERS,
  tables: [TABLA_1, TABLA_3, TABLA_5, PRICES_IN_FORCE, BAR_FACTORS, EXECUTED_BALANCES],
  requiredTables: [TABLA_5],
  causes: PNG_CAUSES,
  statedFigures: {
    powerAdjustment: () => [],
    peakAdjustment: () => [],
    offPeakAdjustment: () => [],
  },
  next: async (liquidated) => (await import("./next-case")).nextPng(liquidated),
  exampleNote:
    "Los factores nodales y los Precios en Barra de Lima vienen de la Resolución 060-2017. Las compras, los contratos, el PNG vigente, los saldos y las transferencias son inventados: no es un resultado de Osinergmin.",
  history: { first: PNG_FIRST_LAYOUT },
  example: async () => (await import("./example")).EXAMPLE,
  async calculate(context) {
    const scope = scopeOf(context);
    return scope && liquidate(scope);
  },
};
