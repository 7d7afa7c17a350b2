import fc from "fast-check";
import * as LIQ from "../../src";

const MONTHS = [910.5, 920, 930, 940, 950, 960, 970, 980, 990, 1000, 1010, 1020];
const ELEVEN = MONTHS.slice(0, 11);
const total = (amounts: number[]) => amounts.reduce((sum, one) => sum + one);
/** Res. 056-2020, numeral 5.6: month k is carried 16 − k months at 12 % a year. */
const carried = (amounts: number[]) =>
  total(amounts.map((one, index) => one * 1.12 ** ((15 - index) / 12)));

test("a header and trailing blanks change nothing, however the host passes a blank", () => {
  const cents = fc.integer({ min: 0, max: 5e8 }).map((more) => (1e8 + more) / 100);
  fc.assert(
    fc.property(
      fc.array(cents, { minLength: 12, maxLength: 12 }),
      fc.subarray(["Área 7", "IEM 2019 (USD)"]),
      fc.array(fc.constantFrom(0, null, ""), { maxLength: 30 }),
      (amounts, header, blanks) => {
        const cells = [...header, ...amounts, ...blanks];
        expect(LIQ.IEA([cells])).toBeCloseTo(carried(amounts), 4);
        expect(LIQ.IAF(cells.map((cell) => [cell]))).toBeCloseTo(carried(amounts), 4);
      },
    ),
  );
});

test("exactly twelve cells are the months, zeros and year-like amounts included", () => {
  const amounts = [2019, ...ELEVEN.slice(1), 0];
  expect(LIQ.IEA([amounts])).toBeCloseTo(carried(amounts), 6);
});

test.each([
  ["a year on top", [2019, ...MONTHS], /tiene 13\. .*como un año/],
  ["a total after", ["IEM", ...MONTHS, total(MONTHS)], /13 después del texto.*total/],
  ["a year, and December blank", [2019, ...ELEVEN, 0], /2019, puede ser un encabezado/],
  ["a month as header", [201901, ...ELEVEN.map((one) => one * 200), null], /encabezado/],
  ["an area as header", [7, ...ELEVEN, 0], /7, puede ser un encabezado/],
  ["a blank on top", [0, ...ELEVEN, 0], /primer mes es 0/],
  ["a header and eleven", ["IEM", ...ELEVEN], /tiene 11 después del texto/],
  ["eleven and a desktop blank", ["IEM", ...ELEVEN, 0], /último mes es 0/],
  ["eleven and a web blank", ["IEM", ...ELEVEN, null], /valor 13.*vacío/],
  ["eleven and their total", ["IEM", ...ELEVEN, total(ELEVEN)], /parece el total/],
  ["January stored as text", ["USD 1,200", ...ELEVEN, 0], /valor 1\).*texto/],
  ["a gap in the middle", ["IEM", 1, null, ...ELEVEN.slice(1), null], /valor 3.*vacío/],
  ["a note after", [...MONTHS, "USD"], /tiene 13/],
])("a range with %s is refused", (_, cells, message) => {
  expect(() => LIQ.IEA([cells])).toThrow(message);
});

test("a date typed as text, or as a division, is told so", () => {
  expect(() => LIQ.PEAJE_PONDERADO(201809, [["01/05/2018"]], [[1]])).toThrow(
    /^vigencias \(valor 1\): «01\/05\/2018» es texto, no una fecha\. Use FECHA/,
  );
  expect(() => LIQ.FECHA_TIPO_CAMBIO("2018-03-01")).toThrow(/es texto, no una fecha/);
  expect(() => LIQ.FRACCION_EN_SERVICIO(201805, 24 / 5 / 2018)).toThrow(/es una división/);
});
