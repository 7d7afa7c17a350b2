import { bridgesOf, expectToClose } from "../../support/bridges";
import { run } from "../../support/cases";
import { legsOf } from "../../../src/sheets/bridge/bridge";
import { actaCase, LINE } from "./acta-case";
import { carry, CMA, FM, IAF, IEA, IM, KWH, RATE, round4, rowOf } from "./small-case";

// The line costs USD 100 000 a year. The liquidation is that of 2019, which takes Actas up to 21/03/2019.
const MONTH = (LINE / 3) * FM;
/** Half of November and all December of 2017, 17 and 16 months before May 2019. */
const [PLAIN, CARRIED] = [MONTH * 1.5, MONTH * (0.5 * (1 + IM) ** 17 + (1 + IM) ** 16)];
const WITH_LINE = IEA * (1 + LINE / CMA);
const LATE_ALTA = ["16/11/2017", "", "22/03/2018", ""];

test("an alta counts with an Acta of 21 March, and not with one of the 22nd", async () => {
  const inTime = await run(actaCase(["01/12/2018", "", "21/03/2019", ""]));
  expect(rowOf(inTime.results).iea).toBe(Math.round(IEA + MONTH * carry(12)));
  expect(inTime.codes).not.toContain("ACTA_FUERA_DE_PLAZO");
  const { results, codes } = await run(actaCase(["01/12/2018", "", "22/03/2019", ""]));
  expect(rowOf(results)).toMatchObject({
    iea: Math.round(IEA),
    peaje_recalculado: round4((100 * CMA * FM) / KWH),
  });
  expect(codes).toContain("ACTA_FUERA_DE_PLAZO");
});

test("an element is paid until the Acta of its baja arrives", async () => {
  const { results } = await run(actaCase(["", "01/07/2018", "", "22/03/2019"]));
  expect(rowOf(results).iea).toBe(Math.round(WITH_LINE));
});

test.each([
  [undefined, 0],
  ["Incluir sin intereses", PLAIN],
  ["Incluir con intereses", CARRIED],
])("the months before a late Acta are shown, and under %s add %d", async (reading, added) => {
  const tables = actaCase(LATE_ALTA, reading);
  const { results, codes, doubts } = await run(tables);
  expect(results.actas_tardias).toMatchObject([
    {
      sin_intereses: Math.round(PLAIN),
      con_intereses: Math.round(CARRIED),
      incluido: Math.round(added),
    },
  ]);
  expect(rowOf(results).saldo_acumulado).toBe(Math.round(WITH_LINE - IAF + added));
  expect(codes).toContain("ACTA_TARDIA");
  expect(doubts).toEqual([]);
  const bridges = await bridgesOf(tables);
  bridges.forEach(expectToClose);
  const cause = (key: string) =>
    legsOf(bridges.at(-1))[0].causes.find((one) => one.key === key).value;
  // It enters the liquidations now: its year's IEA, its earlier months and its toll are all an alta.
  const soles = (WITH_LINE - IEA) * 3 + added * RATE;
  expect(cause("por_altas_y_bajas")).toBeCloseTo((100 * (soles / 12 + LINE * FM)) / KWH, 3);
  expect(cause("por_saldo_anterior")).toBe(0);
});

test("a late Acta de Baja gives the months back", async () => {
  const { results } = await run(
    actaCase(["", "16/11/2017", "", "01/06/2018"], "Incluir sin intereses"),
  );
  expect(rowOf(results).saldo_acumulado).toBe(Math.round(IEA - IAF - PLAIN));
});

test("an Acta that reached an earlier liquidation adds nothing again", async () => {
  const { results } = await run(
    actaCase(["16/11/2016", "", "21/03/2018", ""], "Incluir con intereses"),
  );
  expect(results.actas_tardias).toBeUndefined();
});

test("an earlier year's CMA is required only to include its months", async () => {
  const codesUnder = async (reading?: string) => {
    const tables = actaCase(["01/03/2017", "", "01/06/2018", ""], reading);
    const line = tables.CMA.pop();
    tables.CMA.push(...[2017, 2018, 2019, 2020].map((year) => line.with(4, year)));
    return (await run(tables)).codes;
  };
  expect(await codesUnder()).toContain("ACTA_TARDIA");
  expect(await codesUnder()).not.toContain("FALTA_CMA");
  expect(await codesUnder("Incluir sin intereses")).toContain("FALTA_CMA");
});

test("an Acta needs its alta", async () => {
  expect((await run(actaCase(["", "", "01/06/2018", ""]))).codes).toContain("CAMPO_CONDICIONAL");
});

test("an Acta dated before its alta is questioned, and one of that same day is not", async () => {
  const codesWith = async (acta: string) =>
    (await run(actaCase(["16/11/2017", "", acta, ""]))).codes;
  expect(await codesWith("22/03/2017")).toContain("ACTA_ANTICIPADA");
  expect(await codesWith("16/11/2017")).not.toContain("ACTA_ANTICIPADA");
});
