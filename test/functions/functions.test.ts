import fc from "fast-check";
import * as LIQ from "../../src";
import { FUNCTIONS } from "../../src/functions/catalog";
import { fixture, serial } from "../support/cases";

const IM = 0.009488792934583;
const row = (...values) => [values];
const column = (...values) => values.map((value) => [value]);
const twelve = (value) => Array(12).fill(value);

test("FA reproduces the four CMA of Cuadro 4.1 of Resolución 061-2017", () => {
  const contracts = fixture("061-cuadro-4.1-contratos-sct.csv");
  expect(contracts).toHaveLength(4);
  for (const { inversion_usd, coym_usd, cma_usd } of contracts) {
    expect(Math.round(LIQ.FA(0.12, 30) * inversion_usd + coym_usd)).toBe(cma_usd);
    expect(Math.round(LIQ.CMA(inversion_usd, coym_usd, 30, null))).toBe(cma_usd);
  }
});

test("the legal rate is the default", () => {
  expect(LIQ.TASA_MENSUAL(null)).toBeCloseTo(IM, 15);
  expect(LIQ.FM()).toBeCloseTo(IM / 0.12, 14);
  expect(LIQ.FACTOR_MENSUALIZACION([[null]])).toBeCloseTo(IM / 0.12, 14);
  expect(LIQ.FACTOR_ANUALIZACION(0.12, 30)).toBeCloseTo(0.124143657551943, 14);
  expect(LIQ.IEM(1000, null)).toBeCloseTo((1000 * IM) / 0.12, 10);
  expect(LIQ.SALDO_ACUMULADO(100, -50, null)).toBe(44);
});

test("IEA and IAF carry each month as their regime says, from a row or a column", () => {
  const amounts = fc.array(fc.integer({ min: -1e7, max: 1e7 }), { minLength: 12, maxLength: 12 });
  fc.assert(
    fc.property(amounts, fc.integer({ min: 1, max: 30 }), (values, percent) => {
      const carried = (end) =>
        values.reduce(
          (total, value, index) => total + value * (1 + percent / 100) ** ((end - index - 1) / 12),
          0,
        );
      expect(LIQ.IEA(row(...values), percent / 100, null)).toBeCloseTo(carried(16), 5);
      expect(LIQ.IAF(column(...values), percent / 100, " sgt")).toBeCloseTo(carried(12), 5);
    }),
  );
});

test("twelve IEM are worth their CMA at the end of the year", () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 1e8 }), (cost) => {
      expect(LIQ.IEA(row(...twelve(LIQ.IEM(cost))), null, "SGT")).toBeCloseTo(cost, 4);
    }),
  );
});

test("ACTUALIZAR_IPP rounds the factor only when asked, half away from zero", () => {
  expect(LIQ.ACTUALIZAR_IPP(1_000_000, 205.1, 183.7, null)).toBeCloseTo((1e6 * 205.1) / 183.7, 6);
  expect(LIQ.ACTUALIZAR_IPP(1_000_000, 205.1, 183.7, 4)).toBe(1_116_500);
  expect(LIQ.ACTUALIZAR_IPP(1_000_000, 200.01, 200, 4)).toBe(1_000_100);
  expect(LIQ.ACTUALIZAR_IPP(0.1 + 0.2, 10, 1, null)).toBe(3);
});

describe("PEAJE_PONDERADO", () => {
  const starts = column(serial("2018-05-01"), serial("2018-09-04"));

  test("takes a month or a date, and pliegos in any order with spare rows", () => {
    // (3 × 0.5443 + 27 × 0.5768) / 30 = 0.57355, an exact half.
    expect(LIQ.PEAJE_PONDERADO(201809, starts, column(0.5443, 0.5768), null)).toBe(0.5736);
    expect(LIQ.PEAJE_PONDERADO("201809", starts, column(-0.5443, -0.5768), null)).toBe(-0.5736);
    const shuffled = row(serial("2018-09-04"), serial("2018-05-01"), 0, null);
    expect(
      LIQ.PEAJE_PONDERADO(serial("2018-09-20"), shuffled, row(0.5768, 0.5443, 0, null), 6),
    ).toBe(0.57355);
  });

  test("is the mean of each day's toll", () => {
    const pliegos = fc.uniqueArray(
      fc.tuple(fc.integer({ min: 2, max: 40 }), fc.integer({ min: 0, max: 50_000 })),
      { selector: ([day]) => day, maxLength: 5 },
    );
    fc.assert(
      fc.property(pliegos, (later) => {
        const all = [[-20, 1234], ...later];
        const tollOn = (day) =>
          all.filter(([start]) => start <= day).sort((a, b) => b[0] - a[0])[0][1];
        const total = Array.from({ length: 29 }, (_, index) => tollOn(index + 1)).reduce(
          (a, b) => a + b,
        );
        const got = LIQ.PEAJE_PONDERADO(
          202002,
          [all.map(([day]) => serial("2020-01-31") + day)],
          [all.map(([, toll]) => toll / 1e4)],
        );
        expect(got).toBe(Math.round(total / 29) / 1e4);
      }),
    );
  });
});

test("the toll functions, worked out", () => {
  expect(LIQ.IMF(0.5, 1_000_000, 3.2, null, null)).toBe(1562.5);
  expect(LIQ.IMF(0.5, 1_000_000, 3.2, 1200, null)).toBeCloseTo(1562.5 + (1200 * IM) / 0.12, 9);
  expect(LIQ.CARGO_UNITARIO(30_000, 3.2, row(...twelve(1e6)))).toBe(0.8);
  expect(LIQ.CARGO_UNITARIO(-30_000, 3.2, 12e6)).toBe(-0.8);
  expect(LIQ.PEAJE_REAJUSTADO(0.17305, 0.00385)).toBe(0.177);
  const flat = LIQ.PEAJE_RECALCULADO(
    row(1e6, 1e6, 1e6, 1e6),
    [Array(48).fill(1e7)],
    row(2e5, 2e5, 2e5, 2e5),
    null,
  );
  expect(flat).toBeCloseTo((100 * 8e5 * (IM / 0.12)) / 1e7, 12);
  expect(LIQ.FRACCION_EN_SERVICIO(202002, serial("2020-02-20"), 0)).toBeCloseTo(10 / 29, 15);
});

test.each([
  [201801, "2018-02-14"],
  [201803, "2018-04-13"],
  [201703, "2017-04-12"],
  [202203, "2022-04-13"],
  [201812, "2019-01-14"],
])("the billing of %d converts on %s", (period, day) => {
  expect(LIQ.FECHA_TIPO_CAMBIO(period, null, null)).toBe(serial(day));
});

test("the user's own holidays and working days count", () => {
  expect(LIQ.FECHA_TIPO_CAMBIO(201801, column(serial("2018-02-14"), null))).toBe(
    serial("2018-02-13"),
  );
  expect(LIQ.ULTIMO_DIA_HABIL(201803)).toBe(serial("2018-03-28"));
  expect(LIQ.ULTIMO_DIA_HABIL(201803, null, serial("2018-03-29"))).toBe(serial("2018-03-29"));
});

const may = serial("2018-05-01");

test.each([
  ["IEA", [row(...Array(11).fill(1))], /12 valores.*11/],
  ["IEA", [[Array(6).fill(1), Array(6).fill(1)]], /una sola fila/],
  ["IEA", [row(...Array(11).fill(1), "1,5")], /valor 12.*texto/],
  ["IAF", [row(null, ...Array(11).fill(1))], /valor 1.*vacío/],
  ["IAF", [row(true, ...Array(11).fill(1))], /no es un número/],
  ["IAF", [row({ code: "#N/A" }, ...Array(11).fill(1))], /error/],
  ["IEA", [row(...twelve(1)), 12], /0\.12/],
  ["IEA", [row(...twelve(1)), null, "BOOT"], /"SST" o "SGT"/],
  ["FA", [0, 30], /mayor que 0/],
  ["FA", [0.12, 0], /plazo/],
  ["FA", [30, 0.12], /tasa/],
  ["FA", [null, 30], /vacío/],
  ["FM", [row(0.1, 0.12)], /un solo valor/],
  ["FM", [0.1, 12], /como máximo/],
  ["ACTUALIZAR_IPP", [100, 200, 0], /ipp_0.*mayor que cero/],
  ["ACTUALIZAR_IPP", [100, 2.6, 200], /variación porcentual/],
  ["ACTUALIZAR_IPP", [100, 205.1, 1.837], /misma base/],
  ["ACTUALIZAR_IPP", [100, 0, 200], /ipp_t/],
  ["ACTUALIZAR_IPP", [100, 200, 190, 1.5], /entero/],
  ["ACTUALIZAR_IPP", [1e308, 400, 200], /no tiene resultado/],
  ["PEAJE_PONDERADO", [201813, may, 1], /AAAAMM/],
  ["PEAJE_PONDERADO", [201804, may, 1], /ningún pliego.*abril de 2018/],
  ["PEAJE_PONDERADO", [201806, row(may, may), row(1, 2)], /se repite/],
  ["PEAJE_PONDERADO", [201806, row(may, may + 1), row(1)], /Iguale/],
  ["PEAJE_PONDERADO", [201806, row(may, null), row(1, 2)], /falta la fecha/],
  ["PEAJE_PONDERADO", [201806, row(may, may + 1), row(1, null)], /falta el peaje/],
  ["IMF", [1, 1, 0.31], /soles por dólar/],
  ["CARGO_UNITARIO", [1, 3.2, 0], /demanda.*cero/],
  ["PEAJE_RECALCULADO", [row(1, 1, 1, 1), [Array(48).fill(0)]], /demanda.*cero/],
  ["FRACCION_EN_SERVICIO", [201805, may, may - 1], /anterior al alta/],
  ["FECHA_TIPO_CAMBIO", [201805, may, may], /una sola lista/],
])("%s refuses %j", (name, args, message) => {
  expect(() => LIQ[name](...args)).toThrow(LIQ.ArgumentError);
  expect(() => LIQ[name](...args)).toThrow(message);
});

test("whatever it is given, a function gives a finite number or says what is wrong", () => {
  const cell = fc.oneof(
    fc.double(),
    fc.integer({ min: 0, max: 40 }),
    fc.string(),
    fc.boolean(),
    fc.constantFrom(null, 0.12, 201802, may),
  );
  const argument = fc.oneof(cell, fc.array(fc.array(cell, { maxLength: 12 }), { maxLength: 2 }));
  fc.assert(
    fc.property(
      fc.constantFrom(...FUNCTIONS),
      fc.array(argument, { maxLength: 4 }),
      ({ call }, args) => {
        try {
          const cells = [call(...args)].flat(2);
          return cells.every((cell) => typeof cell === "string" || Number.isFinite(cell));
        } catch (error) {
          return error instanceof LIQ.ArgumentError;
        }
      },
    ),
    { numRuns: 3000 },
  );
});

test("the package exports every function, and each help names its numeral", () => {
  for (const { name, call, description, id } of FUNCTIONS) {
    expect(LIQ[name]).toBe(call);
    expect(id).toMatch(/^[A-Z0-9]+$/);
    expect(description).toMatch(/(numeral|artículo|cuadro|anexo)(e?s)? \d/);
  }
});
