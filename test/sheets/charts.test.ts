import { liquidate } from "../../src/actions/liquidate";
import { findProcedure } from "../../src/procedures/catalog";
import { UNATTENDED } from "../../src/core/task";
import * as contracts from "../procedures/contracts/small-case";
import * as png from "../procedures/png/small-case";
import { CMA, FM, IAF, IEA, KWH, RATE, rowOf, smallCase, TOLL } from "../procedures/sst/small-case";
import { workbookOf, type Tables } from "../support/cases";

/** Each chart's values by series, having checked that a native one draws the same from formulas. */
async function chartsOf(tables: Tables) {
  const workbook = await workbookOf(tables);
  const { outcome, sheets } = await liquidate(workbook, "excel", UNATTENDED);
  const native = workbook.sheets().flatMap(({ cells, charts = [] }) =>
    charts.map(({ title, series }) => ({
      title,
      series: series.map(({ name, values: { row, rows, column } }) => ({
        name,
        values: cells.slice(row, row + rows).map((line) => (line[column] as any).value),
      })),
    })),
  );
  expect(native).toEqual(
    outcome.charts.map(({ title, series }) => ({
      title,
      series: series.map(({ name, values }) => ({ name, values: near(...values) })),
    })),
  );
  const values = outcome.charts.map(({ series }) => series.map((one) => one.values));
  return { values, sheets, results: outcome.results as any };
}

const near = (...values: number[]) => values.map((value) => expect.closeTo(value, 4));
const flat = (value: number, count = 12) => near(...Array(count).fill(value));

test("SST: months and holders add up their parts, and tolls stay by area and level", async () => {
  const tables = smallCase();
  tables.Peajes.push([1, "OTRA", "01/05/2010", 0.1, 0.2, 0.2]);
  const { values, results } = await chartsOf(tables);
  const [monthly, balances, ...tolls] = values;
  expect(monthly).toEqual([flat((CMA / 3) * FM), flat(((TOLL + 0.2) * KWH) / 100 / RATE)]);
  expect(balances).toEqual([[2 * Math.round((-IAF * 0.1) / TOLL), Math.round(IEA - IAF)]]);
  expect(tolls.map(([old]) => old[0])).toEqual([0.1, 0.2, 1.1]);
  const [one, other] = ["REP", "OTRA"].map((holder) => rowOf(results, "MT", 1, holder));
  expect(tolls[2][1]).toEqual(near(one.peaje_reajustado + other.peaje_reajustado));
});

test("SGT: the CTT in force against the next, with its balance", async () => {
  const { COST, BILLED } = contracts;
  const balance = COST - BILLED / RATE / FM;
  expect((await chartsOf(contracts.sgtCase())).values).toEqual([
    [flat(COST * FM), flat(BILLED / RATE)],
    [near(balance)],
    [near(COST), near(COST + balance * 1.12 ** (14 / 12))],
  ]);
});

test("SCT: the last pliego before May against the new toll", async () => {
  const tables = contracts.sctCase();
  tables.Peajes.push([1, "L1", "04/02/2019", 0, 0, 4], [1, "L1", "01/05/2019", 0, 0, 9]);
  const { values, results } = await chartsOf(tables);
  expect(values.at(-1)).toEqual([[4], [results.liquidacion[0].peaje_mt]]);
});

test("PNG: a review charts six months and its prices; another month, the same sheets", async () => {
  const review = await chartsOf(png.smallCase());
  const [monthly, balances, power] = review.values;
  expect(monthly).toEqual([flat(3 * 75_000 + 500, 6), flat(3 * 75_000, 6)]);
  expect(balances[0]).toEqual([9000, -6000, -1500]);
  expect(power).toEqual([[20, 20], png.column(review.results.precios, "potencia")]);
  const between = await chartsOf(png.smallCase(201905));
  expect(between.values[1]).toEqual([[3000, -2000, -500]]);
  expect(between.sheets).toEqual(review.sheets);
});

test("PLIEGOS: each area opens the year with the sum of its holders' tolls", async () => {
  const { values, results } = await chartsOf(await findProcedure("PLIEGOS").example());
  const opening = results.peajes.filter((r) => r.area === 1 && r.vigente_desde === "2017-05-01");
  expect(values[3][0]).toHaveLength(15);
  expect(values[3][0][0]).toBeCloseTo(
    opening.reduce((total, row) => total + row.mt, 0),
    8,
  );
});
