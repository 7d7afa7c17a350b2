import type { Outcome } from "../../sheets/results";
import type { Context } from "../declarations/procedure";
import type { SstScope } from "./sheets/accounts";
import { layOutDemand } from "./sheets/demand/demand";
import { checkCompleteness, scopeOf } from "./sheets/holdings";
import { layOutBalances } from "./sheets/incomes/balances";
import { layOutElements } from "./sheets/incomes/elements";
import { layOutBillable, layOutExpected } from "./sheets/incomes/incomes";
import { layOutLateActas } from "./sheets/incomes/late-actas";
import { layOutMonthlyTolls } from "./sheets/incomes/pliegos";
import { layOutBases } from "./sheets/rates-and-calendar";
import { basisOf } from "./sheets/bridge/basis";
import { layOutTollBridge } from "./sheets/bridge/bridge";
import { layOutCauses } from "./sheets/bridge/causes";
import { holdersOf } from "./sheets/bridge/holders";
import { billedEnergy } from "./sheets/results/billed";
import { layOutSstCharts } from "./sheets/results/charts";
import { layOutResults, outcomeOf } from "./sheets/results/results";
import { layOutSummary } from "./sheets/results/summary";
import { layOutBaseToll } from "./sheets/tolls/base-toll";
import { layOutCharge } from "./sheets/tolls/charge";
import { PREVIOUS_BALANCES, TARIFF_INCOMES } from "./tables/cost-tables";
import { SST_PARAMETERS } from "./tables/parameters";

const STAGES = 12;

function noteEmptyTables({ data, findings }: SstScope): void {
  for (const table of [data.table(TARIFF_INCOMES), data.table(PREVIOUS_BALANCES)]) {
    if (table.rows.length > 0) continue;
    findings.add(
      "TABLA_OPCIONAL",
      { sheet: table.sheet },
      `No hay filas de ${table.definition.title}: se toma cero para todos los titulares.`,
    );
  }
}

async function liquidate(scope: SstScope): Promise<Outcome> {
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
  const late = layOutLateActas(scope, bases, costs.detail);
  const incomes = { expected: expected.annual, billable: billable.annual, late: late.included };
  const balances = layOutBalances(scope, bases.rates, incomes, demand);
  const baseToll = await next(() => layOutBaseToll(scope, bases.rates, costs, demand));
  const charge = await next(() => layOutCharge(scope, bases, balances.accumulated, costs, demand));
  const published = await next(() => layOutResults(scope, balances, baseToll.toll, charge.toll));
  const monthly = { expected: expected.monthly, billable: billable.monthly, tolls };
  const charts = layOutSstCharts(scope, { ...monthly, published });
  const workings = { bases, demand, tolls, costs, balances, baseToll, charge };
  const causes = await next(() => layOutCauses(scope, workings));
  const bridges = await next(() => layOutTollBridge(scope, causes, baseToll, published));
  layOutSummary(scope, published, bridges.opening);
  const outcome = outcomeOf(scope, published);
  return {
    ...outcome,
    results: { ...outcome.results, ...late.results },
    charts,
    holders: await next(() =>
      holdersOf(scope, { ...monthly, published, bridges, moves: causes.moves }),
    ),
    basis: await next(() => basisOf(scope, workings, causes, published)),
    billed: billedEnergy(scope, demand),
  };
}

export async function calculateSst(
  context: Context<typeof SST_PARAMETERS>,
): Promise<Outcome | undefined> {
  const scope = scopeOf(context);
  return scope && liquidate(scope);
}
