import * as LIQ from "../../../src";
import { RESOLUCION } from "../../../src/procedures/tariffs/procedures";
import { run, serial } from "../../support/cases";
import {
  calculation,
  cuadro,
  DATING,
  pliegosCase,
  resultsOf,
  round,
  steady,
  where,
} from "./support";

const JUNE = serial("2017-06-01");
const total = (values: string[]) => values.reduce((sum, value) => sum + Number(value), 0);

describe("what the published figures allow to check", () => {
  test("Lima's price times the nodal factor gives 178 of 192 prices, and the rest within 0.01", () => {
    const gaps = cuadro("FactoresNodales")
      .slice(1)
      .flatMap(([, , , , bar, kv]) =>
        [["PEMP", "HP", 14.76] as const, ["PEMF", "HFP", 13.84] as const].map(
          ([price, block, lima]) => {
            const expected = round(lima * LIQ.FACTOR_NODAL(bar, kv, block, JUNE), 2);
            return round(Math.abs(LIQ.PRECIO_BARRA(bar, kv, price, JUNE) - expected), 4);
          },
        ),
      );
    expect(gaps).toHaveLength(192);
    expect(gaps.filter((gap) => gap === 0)).toHaveLength(178);
    expect(Math.max(...gaps)).toBe(0.01);
  });

  test.each([
    ["Peaje", LIQ.PEAJE_PUBLICADO],
    ["Cargo Unitario", LIQ.CARGO_PUBLICADO],
  ])("the holders add up exactly to all 45 area totals of %s", (concept, sumOfHolders) => {
    const totals = cuadro("PeajesPublicados", 6).filter(
      (row) => row[4] === concept && row[6] === "TOTAL ÁREA",
    );
    const levels = ["MAT", "AT", "MT"];
    const printed = totals.flatMap((row) => row.slice(7).map(Number));
    expect(printed).toHaveLength(45);
    expect(
      totals.flatMap((row) => levels.map((level) => sumOfHolders(Number(row[5]), level, JUNE))),
    ).toEqual(printed);
  });

  test("the totals of Cuadro 3.1 add up within one sol", () => {
    const rows = cuadro("CMAPublicado", 6).filter((row) => row[1] === "3.1");
    const across = rows.map((row) => total(row.slice(7, 11)) - Number(row[11]));
    const down = rows
      .filter((row) => row[6] === "TOTAL ÁREA")
      .flatMap((sum) => {
        const own = rows.filter((row) => row[5] === sum[5] && row !== sum);
        return [7, 8, 9, 10, 11].map(
          (column) => total(own.map((row) => row[column])) - Number(sum[column]),
        );
      });
    expect([across.length, down.length]).toEqual([51, 75]);
    expect(Math.max(...[...across, ...down].map(Math.abs))).toBe(1);
  });

  test("each row of Cuadros 6.2 and 9.2 adds to 1, and gives 1.0000 at the base indices", () => {
    const rows = cuadro("Coeficientes").slice(1);
    expect(rows).toHaveLength(15 + 36);
    const base = [[3.249, 223.9234, 225.3333, 1627.707]];
    for (const row of rows) {
      expect(total(row.slice(5))).toBeCloseTo(1, 10);
      expect(
        LIQ.FACTOR_ACTUALIZACION(LIQ.COEFICIENTES_FA(row[4], JUNE), base, LIQ.INDICES_BASE(JUNE)),
      ).toBe(1);
    }
  });

  test("every factor of 060-2017 is 1.0000 at the base indices", async () => {
    const { book } = await calculation(pliegosCase(steady(2)));
    const factors = book.sheets
      .filter(({ plan }) => /^(Factores de|Actualización de)/.test(plan.name))
      .flatMap(({ sheet }) =>
        sheet.figures.filter(({ meaning }) => meaning.unit.name === "factor"),
      );
    expect(factors.length).toBeGreaterThan(200);
    expect(new Set(factors.map(({ term }) => term.value.toNumber()))).toEqual(new Set([1]));
  });

  test("the first pliego is the published one", async () => {
    const { precios, peajes, actualizaciones } = await resultsOf(pliegosCase(steady(1)));
    expect(actualizaciones).toEqual([]);
    expect(where(precios, { barra: "Zorritos" })).toMatchObject([
      { ppm: 20.15, pebp: 15.06, pebf: 13.58 },
    ]);
    // 0.0784 − 0.1005: the cargo of 062-2017 turns this toll negative.
    expect(where(peajes, { area: 2, titular: "ADINELSA" })).toMatchObject([
      { mat: 0, at: -0.0082, mt: -0.0221 },
    ]);
  });
});

describe("the resolution check", () => {
  async function planted(table: string, right: string, wrong: string) {
    const example = await RESOLUCION.example();
    expect(example[table]).toContain(right);
    const { findings } = await run({ ...example, [table]: example[table].replace(right, wrong) });
    return findings.filter(({ message }) => !/N° 1[23] del cuadro 4/.test(message));
  }

  test("reports rows 12 and 13 of Cuadro 4, and nothing over rounding", async () => {
    const { findings, results } = await run(await RESOLUCION.example());
    expect(findings.map(({ code, severity }) => `${code} ${severity}`)).toEqual(
      Array(2).fill("PEAJE_UNITARIO_DUDOSO advertencia"),
    );
    expect(findings[0].message).toMatch(/N° 12 del cuadro 4.* es 0\.680.* da 0\.676/);
    expect(findings[1].message).toMatch(/N° 13 del cuadro 4.* es 0\.490.* da 0\.495/);
    expect(where(results.comprobaciones, { comprobacion: "Factor nodal" })).toMatchObject([
      { cifras: 288, exactas: 96 + 178 },
    ]);
  });

  test.each([
    [
      "PeajesPublicados",
      "0.1769",
      "0.1796",
      "TARIFA_DESCUADRADA",
      /área 1, Acumulado en AT es 0\.3329.*0\.3356/,
    ],
    ["PeajesPublicados", "0.1769", "0.1768", "TOTAL_INEXACTO", /0\.3328/],
    ["PeajesPublicados", "-0.0297", "0.0297", "TARIFA_DESCUADRADA", /Cargo Unitario, área 1/],
    [
      "PreciosBarra",
      "15.06",
      "15.60",
      "TARIFA_DESCUADRADA",
      /PEMP de Zorritos 220 kV es 15\.60.*15\.06/,
    ],
    ["Coeficientes", "0.2935", "0.2953", "TARIFA_DESCUADRADA", /1\.0018/],
    ["CoeficientesEnergia", "0.9170", "0.9710", "TARIFA_DESCUADRADA", /SEIN/],
    ["ValoresBase", "3.249", "3.294", "TARIFA_DESCUADRADA", /TCo/],
    ["MontosPublicados", "609046", "609406", "TARIFA_DESCUADRADA", /76,703,973/],
    ["PeajesUnitarios", "2.057", "2.075", "PEAJE_UNITARIO_DUDOSO", /N° 11 del cuadro 4/],
    ["PeajesAnuales", "7866224", "7686224", "PEAJE_UNITARIO_DUDOSO", /Eteselva/],
  ])("finds a typo in %s: %s typed as %s", async (table, right, wrong, code, message) => {
    expect(await planted(table, right, wrong)).toMatchObject([
      { code, message: expect.stringMatching(message) },
    ]);
  });

  test("stops the pliegos too, before the slip reaches a bill", async () => {
    const typo = [
      [...DATING, "Área", "Coef. a", "Coef. b", "Coef. c", "Coef. d"],
      ["061-2017", "6.2", "01/05/2017", "30/04/2021", 1, 0.2953, 0.6147, 0.0428, 0.049],
    ];
    const { results, codes } = await run({ ...pliegosCase(steady(1)), Coeficientes: typo });
    expect(results).toBeUndefined();
    expect(codes).toContain("TARIFA_DESCUADRADA");
  });

  const Parametros = "Parámetro,Valor\nProcedimiento,RESOLUCION";
  const printed = (...rows: string[]) =>
    [
      `${DATING.join("\t")}\tConcepto\tÁREA\tTITULARES\tMAT\tMAT/AT\tAT\tAT/MT\tTOTAL`,
      ...rows,
    ].join("\n");
  const FIRST =
    "099-2021\t3.1\t01/05/2021\t30/04/2025\tSCT\t1\tELECTRONOROESTE(*)\t1 421 067\t-\t---\t150 796\t1 571 863";
  const SAME = "\t\t\t\t\t\t";

  test("reads a cuadro as printed: spaces, dashes, notes and the area once for its block", async () => {
    const CMAPublicado = printed(
      FIRST,
      `${SAME}REP\t-\t3 496 816\t-\t-\t3 496 816`,
      `${SAME}TOTAL ÁREA\t1 421 067\t3 496 816\t-\t150 797\t5 068 679`,
      "\t\t\t\t\t2\tPEOT\t-\t-\t276 628\t-\t276 628",
      `${SAME}TOTAL ÁREA\t-\t-\t276 628\t-\t276 628`,
      "(*) Corresponde a elementos por licitar.",
    );
    const { results, codes } = await run({ Parametros, CMAPublicado });
    expect(codes).toEqual(["FILA_OMITIDA"]);
    expect(results.comprobaciones).toEqual([
      { comprobacion: "Total", cifras: 15, exactas: 13, descuadres: 0 },
    ]);
  });

  test.each([
    [
      "a new edition that leaves its dates blank",
      [FIRST, FIRST.replace("01/05/2021\t30/04/2025", "\t")],
      "FILA_DUPLICADA",
    ],
    [
      "a new edition with only its start",
      [FIRST, FIRST.replace("01/05/2021\t30/04/2025", "01/05/2025\t")],
      "FECHAS_INCOHERENTES",
    ],
    ["a first row without its area", [FIRST.replace("SCT\t1", "SCT\t")], "OBLIGATORIO"],
    ["nothing loaded", [], "TABLA_VACIA"],
  ])("refuses %s", async (_, rows, code) => {
    expect((await run({ Parametros, CMAPublicado: printed(...rows) })).codes).toEqual([code]);
  });
});
