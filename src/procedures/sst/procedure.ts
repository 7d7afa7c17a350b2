import { dayOf } from "../../core/calendar";
import type { Outcome } from "../../sheets/results";
import { HOLIDAYS } from "../../tables/holidays";
import { EXCHANGE_RATES } from "../common/tables/exchange-rates";
import type { Procedure, Context } from "../declarations/procedure";
import { SST_CAUSES } from "./causes";
import { asPublished } from "./published-layout";
import type { Scope } from "./sheets/accounts";
import { layOutDemand } from "./sheets/demand/demand";
import { SST_FIRST_LAYOUT } from "./sheets/first-layout";
import { checkCompleteness, scopeOf } from "./sheets/holdings";
import { layOutBalances } from "./sheets/incomes/balances";
import { layOutElements } from "./sheets/incomes/elements";
import { layOutBillable, layOutExpected } from "./sheets/incomes/incomes";
import { layOutMonthlyTolls } from "./sheets/incomes/pliegos";
import { layOutBases } from "./sheets/rates-and-calendar";
import { layOutSstCharts } from "./sheets/results/charts";
import { layOutResults, outcomeOf } from "./sheets/results/results";
import { layOutSummary } from "./sheets/results/summary";
import { layOutBaseToll } from "./sheets/tolls/base-toll";
import { layOutCharge } from "./sheets/tolls/charge";
import { COSTS, PREVIOUS_BALANCES, TARIFF_INCOMES } from "./tables/cost-tables";
import { DEMAND, GROWTH } from "./tables/demand-tables";
import { FORMATO_1 } from "./tables/formats/formato1";
import { SST_PARAMETERS } from "./tables/parameters";
import { REASSIGNED, REASSIGNED_REVISIONS } from "./tables/reassigned-tables";
import { FIXED_TOLLS, TOLLS } from "./tables/toll-tables";

const STAGES = 7;

function noteEmptyTables({ data, findings }: Scope): void {
  for (const table of [data.table(TARIFF_INCOMES), data.table(PREVIOUS_BALANCES)]) {
    if (table.rows.length > 0) continue;
    findings.add(
      "TABLA_OPCIONAL",
      { sheet: table.sheet },
      `No hay filas de ${table.definition.title}: se toma cero para todos los titulares.`,
    );
  }
}

async function liquidate(scope: Scope): Promise<Outcome> {
  let stage = 0;
  const next = async <T>(work: () => T): Promise<T> => {
    await scope.task.step("Calculando la liquidación", stage++ / STAGES);
    return work();
  };
  noteEmptyTables(scope);
  const bases = layOutBases(scope);
  const demand = await next(() => layOutDemand(scope, bases.months));
  checkCompleteness(scope);
  const tolls = await next(() => layOutMonthlyTolls(scope, bases.months));
  const costs = await next(() => layOutElements(scope, bases));
  const expected = await next(() => layOutExpected(scope, bases, costs));
  const billable = await next(() => layOutBillable(scope, bases, tolls, demand));
  const incomes = { expected: expected.annual, billable: billable.annual };
  const balances = layOutBalances(scope, bases.rates, incomes, demand);
  const baseToll = await next(() => layOutBaseToll(scope, bases.rates, costs, demand));
  const charge = await next(() => layOutCharge(scope, bases, balances.accumulated, costs, demand));
  const published = layOutResults(scope, balances, baseToll, charge);
  const monthly = { expected: expected.monthly, billable: billable.monthly, tolls };
  const charts = layOutSstCharts(scope, { ...monthly, published });
  layOutSummary(scope, published);
  return { ...outcomeOf(scope, published), charts };
}

/** What a preliquidation has at hand for the cargo: the last quote before March. */
function rateBeforeMarch({ data, parameters }: Pick<Context, "data" | "parameters">): number[] {
  const march = dayOf(Number(parameters.values.year), 3, 1);
  const quotes = data.table(EXCHANGE_RATES).rows.filter(({ day }) => day < march);
  return quotes
    .sort((a, b) => b.day - a.day)
    .slice(0, 1)
    .map(({ rate }) => rate);
}

export const SST_SCT: Procedure<typeof SST_PARAMETERS> = {
  id: "SST-SCT",
  name: "SST y SCT pagados por la demanda",
  description: "Liquidación Anual por área, titular y parte (Res. 056-2020-OS/CD).",
  parameters: SST_PARAMETERS,
  tables: [
    FORMATO_1,
    TOLLS,
    COSTS,
    TARIFF_INCOMES,
    PREVIOUS_BALANCES,
    DEMAND,
    GROWTH,
    EXCHANGE_RATES,
    FIXED_TOLLS,
    HOLIDAYS,
    REASSIGNED,
    REASSIGNED_REVISIONS,
  ],
  requiredTables: [FORMATO_1, TOLLS, COSTS, EXCHANGE_RATES],
  causes: [SST_CAUSES],
  statedFigures: { chargeRate: rateBeforeMarch },
  asPublished,
  next: async (liquidated) => (await import("./next-case")).nextSst(liquidated),
  exampleNote:
    "Las áreas, los titulares, los CMA totales y los peajes base vienen de las resoluciones 061 y 062-2017; los tipos de cambio, de la SBS. La energía, las altas y bajas, los saldos y casi todos los códigos son inventados: no es un resultado de Osinergmin.",
  history: { first: SST_FIRST_LAYOUT },
  example: async () => (await import("./example")).EXAMPLE,
  async calculate(context) {
    const scope = scopeOf(context);
    return scope && liquidate(scope);
  },
};
