import * as LIQ from "../../../src";
import { UNATTENDED } from "../../../src/core/task";
import { nextPng } from "../../../src/procedures/png/next-case";
import { planPrices } from "../../../src/procedures/png/pliego-prices";
import { PLIEGOS } from "../../../src/procedures/tariffs";
import { Findings } from "../../../src/tables/findings";
import { parseText } from "../../../src/tables/read/text-file";
import { subject } from "../../actions/review/liquidated";
import { bridgesOf, expectToClose } from "../../support/bridges";
import { run, serial } from "../../support/cases";
import { derivedCase } from "./derived-case";
import { smallCase } from "./small-case";

const cents = (value: number) => Number(value.toFixed(2));

test("the optional tables change no balance, and raise no finding of their own", async () => {
  const [plain, full] = [await run(smallCase()), await run(derivedCase())];
  expect(full.results.saldos).toEqual(plain.results.saldos);
  expect([full.codes, full.doubts.length]).toEqual([plain.codes, plain.doubts.length]);
  (await bridgesOf(derivedCase())).forEach(expectToClose);
});

test("blank Precios en Barra are those of month t+1, weighted by days", async () => {
  // (3 × 18 + 28 × 19) / 31 = 18.903, and (3 × 14 + 28 × 14.5) / 31 = 14.452.
  const stated = smallCase();
  [stated.Parametros[3][1], stated.Parametros[4][1]] = [18.9, 14.45];
  expect((await run(derivedCase())).results.precios).toEqual((await run(stated)).results.precios);
});

test("a stated Precio en Barra prevails, with a warning", async () => {
  const { results, codes } = await run({ ...derivedCase(), Parametros: smallCase().Parametros });
  expect(results.precios).toEqual((await run(smallCase())).results.precios);
  expect(codes.filter((code) => code === "PRECIO_DERIVADO_DISTINTO")).toHaveLength(2);
});

test("a contract's price is its amount over its quantity, to two decimals", async () => {
  const tables = derivedCase();
  // 23.00499 rounds down and 14.995 up.
  expect((await run(tables)).results.precios_contrato).toMatchObject([
    { potencia: 23, punta: 15, fuera_punta: 10 },
  ]);
  tables.MontosFacturados[1][6] = 23_005;
  const { findings } = await run(tables);
  expect(findings.find(({ code }) => code === "PRECIO_DERIVADO_DISTINTO").message).toMatch("23.01");
  expect(LIQ.PRECIO_DE_CONTRATO(23_005, 1000, "potencia")).toBe(23.01);
  expect(LIQ.PRECIO_DE_CONTRATO(14_764.5, 100_000, "energía")).toBe(14.76);
});

test("each price is readjusted by its own terms and the common ones", async () => {
  const tables = derivedCase();
  // Factors 1.013333, 1.053333 and 0.973333, on 20, 15 and 10.
  expect((await run(tables)).results.reajuste[0]).toEqual({
    periodo: "201903",
    barra: "B1",
    potencia: 20.27,
    punta: 15.8,
    fuera_punta: 9.73,
  });
  tables.Parametros.push(["Decimales del factor de reajuste", 2]);
  expect((await run(tables)).results.reajuste[0]).toMatchObject({
    potencia: 20.2,
    punta: 15.75,
    fuera_punta: 9.7,
  });
});

test("a late transfer bears interest from the first day, and mora after the days free of it", async () => {
  const [interest, mora] = [
    cents(1e5 * (1.1 ** (30 / 360) - 1)),
    cents(1e5 * (1.015 ** (21 / 360) - 1)),
  ];
  expect((await run(derivedCase())).results.intereses).toMatchObject([
    { compensatorio: interest, mora, total: cents(1e5 + interest + mora) },
    { compensatorio: cents(5e4 * (1.1 ** (5 / 360) - 1)), mora: 0 },
  ]);
});

test.each<[string, (tables) => unknown]>([
  ["PARAMETRO_FALTANTE", (tables) => (tables.PreciosLima[1][0] = "30/04/2019")],
  ["PRECIO_DUDOSO", (tables) => (tables.PreciosLima[2][2] = 145)],
  ["MONTO_SIN_COMPRA", (tables) => (tables.MontosFacturados[1][3] = "B2")],
  ["COEFICIENTES_DEL_REAJUSTE", (tables) => tables.Reajuste.pop()],
  ["INDICADOR_DEL_REAJUSTE", (tables) => (tables.Reajuste[1][6] = 160)],
  ["INDICADOR_DEL_REAJUSTE", (tables) => (tables.Reajuste[1][5] = 150)],
  ["FALTA_PNG_BASE", (tables) => tables.Reajuste.slice(1).forEach((row) => (row[1] = 201802))],
  ["FECHAS_INCOHERENTES", (tables) => (tables.Atrasos[1][4] = "15/03/2019")],
])("%s", async (code, change) => {
  const tables = derivedCase();
  change(tables);
  expect((await run(tables)).codes).toContain(code);
});

// The billings are 23 009.20, 15 000.45 and 40 000.40: 78 010.05, or 78 009 if each is rounded first.
test.each([
  [78_010, false],
  [78_009, false],
  [78_011, true],
  [78_010.3, true],
])("an MRE of %d in Tabla 5 is an error: %s", async (mre, isWrong) => {
  const tables = smallCase();
  tables.Tabla5[1].splice(7, 3, 1000.4, 100_003, 400_004);
  tables.Tabla5[1].splice(-2, 2, 75_009, mre);
  expect((await run(tables)).codes.includes("ARITMETICA")).toBe(isWrong);
});

test("the next case keeps the rows that it can still use", async () => {
  const { tables } = nextPng(await subject(derivedCase()));
  const counts = Object.fromEntries(
    tables.map(({ definition, rows }) => [definition.name, rows.length]),
  );
  expect(counts).toMatchObject({ PreciosLima: 1, MontosFacturados: 0, Reajuste: 4, Atrasos: 1 });
});

test("the pliegos give Lima's prices on the 1st of each month and at each change", async () => {
  const { results } = await run(await PLIEGOS.example());
  const plan = async (existing?: string) => {
    const findings = new Findings();
    const load = async () => (existing ? parseText("PreciosLima", existing) : undefined);
    const edits = await planPrices({
      load,
      results: async () => results,
      option: false,
      findings,
      task: UNATTENDED,
    });
    return {
      rows: edits.additions[0].rows as any[],
      codes: findings.list().map(({ code }) => code),
    };
  };
  const { rows } = await plan();
  // Cuadro 1 of Resolución 060-2017.
  expect(rows[0]).toEqual({
    start: serial("2017-05-01"),
    power: 20.15,
    peak: 14.76,
    offPeak: 13.84,
  });
  expect(rows.length).toBeGreaterThan(results.mensual.length);
  for (const { periodo, ppm } of results.mensual)
    expect(
      LIQ.PEAJE_PONDERADO(
        Number(periodo),
        [rows.map(({ start }) => start)],
        [rows.map(({ power }) => power)],
        2,
      ),
    ).toBe(ppm);
  const header = "Vigente desde,Potencia,Energía HP,Energía HFP";
  expect((await plan(`${header}\n15/05/2017,1,1,1\n`)).codes).toContain("PRECIO_EN_CONFLICTO");
});
