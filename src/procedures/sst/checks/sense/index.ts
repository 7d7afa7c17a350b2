import { groupBy } from "../../../../core/grouping";
import type { CaseSense, Sense, TableCheck } from "../../../../tables/sense/context";
import { EVERYTHING } from "../../../../tables/sense/doubts";
import { figureOf } from "../../../../tables/sense/figure";
import { checkUsual, parameterFigure, usual } from "../../../../tables/sense/peers";
import { checkStatedRates, USUAL_RATE } from "../../../common/checks/sense";
import type { Part } from "../../../common/rules/parts";
import { scheduleOf } from "../../rules/schedule";
import { ownerKey, type Owner } from "../../sheets/accounts";
import { COSTS, TARIFF_INCOMES } from "../../tables/cost-tables";
import { GROWTH } from "../../tables/demand-tables";
import { REASSIGNED } from "../../tables/reassigned-tables";
import { TOLLS } from "../../tables/toll-tables";
import { checkBalances, type Liquidated } from "./balances";
import { checkBilledTolls } from "./billed-tolls";
import { checkCosts, checkProjects, checkTariffIncomes, checkTwoHolders } from "./costs";
import { checkCutTables } from "./cut-tables";
import { checkDemandSeries, salesOf } from "./demand";
import { checkNewTolls } from "./new-tolls";
import { checkPliegoGaps, type Service } from "./pliego-gaps";
import { checkPliegoLevels } from "./pliego-levels";
import { checkBalanceShares, checkPreviousBalances } from "./previous-balances";
import { aboutProjection } from "./subjects";

export { causesOf } from "./subjects";

export const SST_SENSE: readonly TableCheck[] = [
  usual(GROWTH, "rate", ({ area }) => ({
    low: -0.12,
    high: 0.12,
    isPercent: true,
    about: aboutProjection(area),
  })),
  checkCosts,
  checkTwoHolders,
  checkProjects,
];

type ServiceOf = (owner: Owner) => Service | undefined;

/** For a case that holds only some of each area's tolls, as those of the SCT contracts do. */
export function questionAreas(sense: Sense, year: number, serviceOf: ServiceOf): void {
  checkDemandSeries(sense, salesOf(sense, year), year);
  checkPliegoGaps(sense, year, serviceOf);
  checkPliegoLevels(sense);
}

function liquidatedOf({ results }: CaseSense): Liquidated[] {
  return (results.liquidacion ?? []).map((row) => ({
    area: Number(row.area),
    holder: String(row.titular),
    part: row.parte as Part,
    expected: Number(row.iea),
    billable: Number(row.iaf),
    accumulated: Number(row.saldo_acumulado),
    toll: Number(row.peaje_recalculado),
  }));
}

function servicesOf({ rows }: Sense, isLiquidated: (owner: Owner) => boolean): ServiceOf {
  const assets = groupBy([...rows(COSTS), ...rows(REASSIGNED)].filter(isLiquidated), ownerKey);
  return (owner) => {
    const own = assets.get(ownerKey(owner));
    return (
      own && {
        start: own.reduce((first, { start }) => Math.min(first, start ?? 0), Infinity),
        end: own.reduce((last, { end }) => Math.max(last, end ?? Infinity), 0),
      }
    );
  };
}

/** From causes to effects. */
export async function questionSst(sense: CaseSense): Promise<void> {
  const { year, firstYear, holder } = sense.parameters.values;
  const schedule = scheduleOf(Number(year), Number(firstYear));
  const all = liquidatedOf(sense);
  const owners = new Set(all.map(ownerKey));
  const isLiquidated = (owner: Owner): boolean => owners.has(ownerKey(owner));
  const sales = salesOf(sense, schedule.year);
  const rates = [...sense.rows(COSTS), ...sense.rows(TARIFF_INCOMES)];
  checkUsual(sense, parameterFigure(sense, "rate"), { ...USUAL_RATE, about: [EVERYTHING] });
  checkStatedRates(
    sense,
    "chargeRate",
    rates.map((row) => figureOf(row, "rate")),
  );
  await sense.pause();
  checkCutTables(sense, schedule.year, isLiquidated);
  checkDemandSeries(sense, sales, schedule.year);
  checkPliegoGaps(sense, schedule.year, servicesOf(sense, isLiquidated));
  const billed = sales.filter(([{ area }]) => all.some((one) => one.area === area));
  // One holder's own tolls are only a share of what its area was billed.
  const isWhole = (area: number): boolean =>
    holder === null || sense.rows(TOLLS).some((row) => row.area === area && row.holder !== holder);
  const comparable = billed.filter(([{ area }]) => isWhole(area));
  checkPliegoLevels(sense, await checkBilledTolls(sense, comparable));
  checkTariffIncomes(sense, schedule, isLiquidated);
  checkPreviousBalances(sense, all, schedule.year);
  checkBalanceShares(sense, all);
  checkBalances(sense, all, schedule.year);
  checkNewTolls(sense, all, schedule);
}
