import { CAPITALIZAR, FECHA_TIPO_CAMBIO, IAF, IEA } from "../../../src";
import { fixture, serial } from "../../support/cases";

const published = (name: string) => fixture(`published-2004-2007/${name}.csv`);

function expectWithin(found: number, expected: number, tolerance: number) {
  expect(Math.abs(found - expected)).toBeLessThanOrEqual(tolerance);
}

// Twelve months printed to the cent, and carried for up to a year, leave this much doubt.
const CENTS = 0.07;

describe("nine liquidations of resolutions 190-2004, 584-2007 and 0585-2007", () => {
  const results = published("liquidaciones-boot-2004-2007-resultados");
  const monthly = published("liquidaciones-boot-2004-2007-mensual");

  function liquidated({ instalacion, liquidacion }) {
    const rows = monthly.filter(
      (row) => row.instalacion === instalacion && row.liquidacion === liquidacion,
    );
    // Cuadro 3.8-1 of 190-2004 prints the Ingreso Tarifario and leaves it out of its total.
    const countsIncome = rows[0].cuadro !== "3.8-1";
    const billed = rows.map(
      (row) => (row.peaje_soles + (countsIncome ? row.it_soles : 0)) / row.tipo_cambio,
    );
    const iae = IEA([rows.map((row) => row.esperado_usd)], null, "SGT");
    const iaf = IAF([billed], null, "SGT");
    return { iae, iaf, saldo: iae - iaf };
  }

  const [of2004, of2007] = [2004, 2007].map((year) =>
    results.filter((row) => row.liquidacion === year),
  );

  test("are all here", () => {
    expect([of2004.length, of2007.length]).toEqual([3, 6]);
  });

  test.each(of2007)("$instalacion in 2007: both annual incomes and the balance", (row) => {
    const found = liquidated(row);
    for (const figure of ["iae", "iaf", "saldo"]) expectWithin(found[figure], row[figure], CENTS);
  });

  test.each(of2007.filter((row) => row.meses))("$instalacion in 2007: carried 14 months", (row) => {
    expectWithin(CAPITALIZAR(liquidated(row).saldo, row.meses), row.saldo_capitalizado, CENTS);
  });

  test.each(of2004)("$instalacion in 2004: the balance, and carried 12 months", (row) => {
    const { saldo } = liquidated(row);
    expectWithin(saldo, row.saldo, CENTS);
    expect(Math.round(CAPITALIZAR(saldo, row.meses))).toBe(row.saldo_capitalizado);
  });
});

describe("REP's liquidation of May 2006 to April 2007", () => {
  const rows = published("liquidacion-rep-2007");

  test("its balance, carried 12 months, is the published one", () => {
    const guaranteed = 60_545_497;
    const billed = IAF([rows.map((row) => row.total_soles / row.tc)], null, "SGT");
    expect(Math.round(CAPITALIZAR(guaranteed - billed, 12))).toBe(-1_922_175);
  });

  test("each month's exchange rate is of the day that the function gives", () => {
    const days = rows.map((row) => serial(row.fecha_tc.split("/").reverse().join("-")));
    expect(rows.map((row) => FECHA_TIPO_CAMBIO(row.mes))).toEqual(days);
    expect(days).toHaveLength(12);
  });
});
