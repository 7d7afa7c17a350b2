import * as LIQ from "../../../src";
import { serial } from "../../support/cases";
import { DATING } from "./support";

const JUNE = serial("2017-06-01");

test("look-ups give the published figure", () => {
  expect(LIQ.PEAJE_PUBLICADO(1, "at", JUNE, "ADINELSA")).toBe(0.0195);
  expect(LIQ.CARGO_PUBLICADO(7, "MT", JUNE, null, null)).toBe(-0.0825);
  expect(LIQ.PRECIO_BARRA("Aguaytía", 22.9, "PEBF", JUNE)).toBe(12.59);
  expect(LIQ.FACTOR_NODAL("Zorritos", "220 kV", "HFP", JUNE)).toBe(0.9812);
  expect(LIQ.FACTOR_PERDIDAS(4, "MAT/AT", "energia", JUNE)).toBe(1.016);
  expect(LIQ.PEAJE_UNITARIO("PTSGT", JUNE)).toBe(6.049);
  expect(LIQ.PEAJE_UNITARIO("spt de rep", JUNE)).toBe(2.282);
  expect(LIQ.PEAJE_PROPIO("SST Tacna (Los Heroes)", "BOOT", JUNE)).toBe(0.4886);
  expect(LIQ.INDICES_BASE(JUNE, 2008)).toEqual([[3.161, 191.5631, 265.9842, 2240.7204]]);
});

test("accents, case and other names are forgiven", () => {
  expect(LIQ.PEAJE_PUBLICADO(6, "MT", JUNE, "Edelnor S.A.A.")).toBe(1.6713);
  expect(LIQ.CARGO_PUBLICADO(2, "MT", JUNE, "Depolti")).toBe(-0.0366);
  expect(LIQ.CARGO_PUBLICADO(10, "MT", JUNE, "Electro Sur Este")).toBe(-0.816);
  expect(LIQ.PRECIO_BARRA("HUANUCO", 138, "PEMP", JUNE)).toBe(14.52);
  expect(LIQ.PRECIO_BARRA("Enel Distribución Perú", "mt", "PEMP", JUNE)).toBe(29.08);
  // Socabaya is part of Arequipa at 138 kV, and a bar of its own at 220.
  expect([138, 220].map((kv) => LIQ.PRECIO_BARRA("Socabaya", kv, "PEMP", JUNE))).toEqual([
    15.27, 15.25,
  ]);
});

test.each([
  [
    () => LIQ.PRECIO_BARRA("Lima", 220, "PPM", serial("2018-05-01")),
    /fecha.*01\/05\/2017 al 30\/04\/2018/,
  ],
  [() => LIQ.PRECIO_BARRA("Lima", 220, "PPM", serial("2017-04-30")), /fecha/],
  [() => LIQ.PEAJE_PUBLICADO(7, "MT", serial("2021-05-01")), /fecha.*30\/04\/2021/],
  [() => LIQ.CARGO_PUBLICADO(7, "MT", serial("2018-05-01"), "REP"), /fecha/],
  [() => LIQ.PEAJE_PUBLICADO(16, "MT", JUNE), /area/],
  [() => LIQ.PEAJE_PUBLICADO(7, "MT", JUNE, "Luz del Sol"), /titular.*LUZ DEL SUR/],
  [() => LIQ.PRECIO_BARRA("Zorritos", 138, "PPM", JUNE), /barra.*Zorritos 220/],
  [() => LIQ.PRECIO_BARRA("Lima", 220, "PPB", JUNE), /precio/],
  [() => LIQ.FACTOR_ACTUALIZACION([[0.5, 0.4]], [[1, 1]], [[1, 1]]), /suman 0\.9/],
  [() => LIQ.FACTOR_ACTUALIZACION([[0.5, 0.5]], [[1, 0]], [[1, 1]]), /indices \(valor 2\)/],
  [() => LIQ.FACTOR_ACTUALIZACION([[0.5, 0.5]], [[1]], [[1, 1]]), /mismo tamaño/],
])("refusal %# names its cause", (call, message) => {
  expect(call).toThrow(message);
});

test("FACTOR_ACTUALIZACION rounds once, to 4 decimals, half away from zero", () => {
  expect(LIQ.FACTOR_ACTUALIZACION([[0.5], [0.5]], [[200.02, 3]], [[200], [3]])).toBe(1.0001);
});

describe.each([null, 0, ""])("a loaded edition, with blanks passed as %p", (_) => {
  const table = [
    [
      ...DATING,
      "Concepto",
      "Área",
      "Titulares",
      "Acumulado en MAT",
      "Acumulado en AT",
      "Acumulado en MT",
    ],
    [
      "070-2021",
      "6.1",
      serial("2021-05-01"),
      serial("2025-04-30"),
      "Peaje",
      1,
      "ADINELSA",
      "-",
      "0,0295",
      "0,0586",
    ],
    [_, _, _, _, _, _, "REP (1)", 0, 0.2, 0.3],
    [_, _, _, _, _, _, "TOTAL ÁREA", 0, 0.2295, 0.3586],
    [
      "080-2018",
      "6.1",
      serial("2018-05-01"),
      serial("2019-04-30"),
      "Peaje",
      7,
      "REP",
      0.1,
      0.1,
      0.1,
    ],
    Array(10).fill(_),
  ];

  test("answers for its dates, and leaves 2017's as they were", () => {
    expect(LIQ.PEAJE_PUBLICADO(1, "MT", serial("2022-01-01"), null, table)).toBe(0.3586);
    expect(LIQ.PEAJE_PUBLICADO(1, "MAT", serial("2022-01-01"), "REP", table)).toBe(0);
    expect(LIQ.PEAJE_PUBLICADO(1, "MT", serial("2021-04-30"), null, table)).toBe(0.7327);
    expect(LIQ.PEAJE_PUBLICADO(7, "MT", serial("2018-06-01"), null, table)).toBe(1.7142);
  });

  test("never falls back on a toll that was replaced", () => {
    for (const holder of ["REP", null])
      expect(() => LIQ.PEAJE_PUBLICADO(7, "MT", serial("2019-06-01"), holder, table)).toThrow(
        /fecha/,
      );
  });

  test("gives no area sum that contradicts its printed total", () => {
    const slip = table.with(2, table[2].with(9, 0.03));
    expect(() => LIQ.PEAJE_PUBLICADO(1, "MT", serial("2022-01-01"), null, slip)).toThrow(
      /suman 0\.0886/,
    );
  });

  test("is refused whole if a cell is wrong, or if it is another table", () => {
    const wrong = table.with(2, table[2].with(9, "0,3x"));
    expect(() => LIQ.PEAJE_PUBLICADO(1, "MT", JUNE, null, wrong)).toThrow(
      /fila 3 del rango, Acumulado en MT/,
    );
    expect(() => LIQ.PRECIO_BARRA("Lima", 220, "PPM", JUNE, table)).toThrow(/Falta la columna/);
  });
});
