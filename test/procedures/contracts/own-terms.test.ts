import { calculate } from "../../../src/actions/calculate";
import { UNATTENDED } from "../../../src/core/task";
import { Findings } from "../../../src/tables/findings";
import { bridgesOf, expectToClose } from "../../support/bridges";
import { filesOf, run } from "../../support/cases";
import { carry, FM, KWH, round4, sumOver, YEAR } from "../sst/small-case";
import { BILLED, bootCase, COST, FACILITY, revision, sctCase, sgtCase, table } from "./small-case";

const resultOf = async (tables) => (await run(tables)).results.liquidacion[0];

/** With a pliego of last May, or its lack would be a doubt. */
function plausible(tables) {
  return { ...tables, Peajes: [...tables.Peajes, tables.Peajes[1].with(2, "01/05/2018")] };
}

test("demand pays only its share of an SCT contract", async () => {
  const tables = sctCase({ "Asignado a la demanda": "25%" });
  tables.Peajes[1][5] = 0.96;
  const { results, doubts } = await run(plausible(tables));
  const expected = 0.25 * COST * FM * YEAR;
  const next = 0.25 * COST + (expected - ((0.96 * KWH) / 100 / 3.2) * YEAR) * 1.12;
  expect(results.liquidacion[0]).toMatchObject({
    iea: Math.round(expected),
    cma_siguiente: Math.round(next),
    peaje_mt: round4((100 * next * 3.2 * FM) / KWH),
  });
  expect(doubts).toEqual([]);
  (await bridgesOf(tables)).forEach(expectToClose);
  expect((await run(sgtCase({ "Asignado a la demanda": 0.5 }))).codes).toContain(
    "CAMPO_CONDICIONAL",
  );
});

test("an SCT contract needs the exchange rates only of months in service or with a toll", async () => {
  const tables = sctCase({ "Fecha de POC": "01/11/2018" });
  tables.TipoCambio = tables.TipoCambio.filter(([day], index) => index === 0 || day >= "2018-12");
  tables.Peajes[1][2] = "01/11/2018";
  expect((await resultOf(tables)).iaf).toBe(Math.round((BILLED / 3.2) * (carry(11) + carry(12))));
  tables.Peajes[1][2] = "01/10/2018";
  const { findings } = await run(tables);
  expect(findings.filter(({ code }) => code === "FALTA_TIPO_CAMBIO")).toHaveLength(1);
});

describe("a contract's own monthly rate of 1 %, with which FM = 0.01 / 0.12", () => {
  const own = { "Tasa mensual": "1%" };

  test("sets its months, their interest and its toll", async () => {
    const year = sumOver(12, (k) => 1.01 ** (16 - k));
    const next = COST + (COST / 12 - BILLED / 3.2) * year * 1.01 ** 12;
    const { results, doubts } = await run(plausible(sctCase(own)));
    expect(results.liquidacion[0]).toMatchObject({
      iea: Math.round((COST / 12) * year),
      cma_siguiente: Math.round(next),
      peaje_mt: round4(
        (100 * sumOver(4, (t) => (next * 3.2) / 1.12 ** t)) / sumOver(48, (m) => KWH / 1.01 ** m),
      ),
    });
    expect(doubts).toEqual([]);
    (await bridgesOf(sctCase(own))).forEach(expectToClose);
  });

  test("values a last year by its months against all twelve", async () => {
    const result = await resultOf(bootCase({ ...own, "Fecha de fin": "01/11/2019" }));
    const part = sumOver(6, (m) => 1.01 ** -m) / sumOver(12, (m) => 1.01 ** -m);
    expect(Math.abs(result.ctt_siguiente - result.saldo_capitalizado - COST * part)).toBeLessThan(
      1,
    );
  });

  test.each([sctCase, bootCase, sgtCase])(
    "calls no function that would derive the rate, in %p",
    async (make) => {
      const { book } = await calculate(filesOf(make(own)), new Findings(), UNATTENDED);
      const rules = (term): string[] =>
        term.kind === "rule"
          ? [term.name]
          : (term.operands ?? term.args ?? []).flat().flatMap(rules);
      const names = book.sheets.flatMap(({ sheet }) =>
        sheet.figures.flatMap(({ term }) => rules(term)),
      );
      expect(names).toContain("CMA");
      expect(
        names.filter((name) => /^(IE[AM]|I[AM]F|CAPITALIZAR|PEAJE_RECALCULADO)$/.test(name)),
      ).toEqual([]);
    },
  );
});

test("a demand BOOT's next Ingreso Anual Esperado is what its toll and its IT will bring", async () => {
  // In service since January 2018, and only until April 2020: its one year left must bring all that is owed.
  const tables = bootCase({
    "Remunerada por": "Demanda",
    "Fecha de POC": "01/01/2018",
    "Fecha de fin": "01/05/2020",
  });
  tables.Revisiones = table([
    revision(2017),
    revision(2018),
    revision(2019, { "Ingreso Tarifario (Soles)": 64_000 }),
  ]);
  tables.DemandaBOOT = table([
    { [FACILITY]: "L1", "Año tarifario": 2019, "Demanda (MWh)": 120_000 },
  ]);
  const owed = (COST * FM - BILLED / 3.2) * sumOver(16, carry);
  expect((await resultOf(tables)).iae_siguiente).toBe(Math.round(COST + owed * 1.12));
  expect((await resultOf(bootCase())).iae_siguiente).toBe(0);
});
