import fc from "fast-check";
import { exchangeRate } from "../../src/procedures/common/tables/fields";
import { Problem } from "../../src/tables/findings";
import { date, period } from "../../src/tables/types/date";
import { number } from "../../src/tables/types/number";
import { serial } from "../support/cases";

/** Reads a column, giving each cell's value or the code of its problem. */
function read(type, cells, context = {}) {
  const reader = type.readerFor({
    header: "Monto (Soles)",
    cells,
    dateSystem: 1900,
    tableUsesComma: () => false,
    ...context,
  });
  return cells.map(reader).map((value) => (value instanceof Problem ? value.code : value));
}

describe("numbers", () => {
  test.each([
    [
      ["1234.5", "1,234.50", "1 234.50", " 12 ", "+3", ".5"],
      [1234.5, 1234.5, 1234.5, 12, 3, 0.5],
    ],
    [
      ["1234,5", "1.234,50", "1\u00a0234,50"],
      [1234.5, 1234.5, 1234.5],
    ],
    [
      ["S/ 10.50", "S/. 10.50", "-S/ 10.50", "(10.50)", "10.50-", "−10.50", "S/ -"],
      [10.5, 10.5, -10.5, -10.5, -10.5, -10.5, 0],
    ],
    [
      ["1,234", "1,234,567"],
      [1234, 1234567],
    ],
    [
      ["1,234", "0,5"],
      [1.234, 0.5],
    ],
    [
      ["1,234", "12"],
      ["NUMERO_AMBIGUO", 12],
    ],
    [
      ["664.876", "713.034"],
      ["NUMERO_AMBIGUO", "NUMERO_AMBIGUO"],
    ],
    [
      ["1.5", "2.5", "3,5"],
      [1.5, 2.5, "NOTACION_MIXTA"],
    ],
    [
      ["1.72401518E+08", "1.72E+08", "5E-05"],
      [172401518, "NUMERO_INVALIDO", 0.00005],
    ],
    [
      ["US$ 5", "5%", "1,23,4", "12 34", "n/d", true, "0x10", "Infinity"],
      Array(8).fill("NUMERO_INVALIDO"),
    ],
    [[0.1 + 0.2], [0.3]],
  ])("%j", (cells, values) => expect(read(number(), cells)).toEqual(values));

  test("a field's bounds settle what the column does not", () => {
    expect(read(exchangeRate, ["3.161", "3.249"])).toEqual([3.161, 3.249]);
    expect(read(exchangeRate, ["3,161", "3,249"])).toEqual([3.161, 3.249]);
  });

  test("a lone point is decimal in a three-decimal field, unless the table uses commas", () => {
    expect(read(number({ decimals: 3 }), ["54.211"])).toEqual([54.211]);
    expect(read(number({ decimals: 3 }), ["54.211"], { tableUsesComma: () => true })).toEqual([
      "NUMERO_AMBIGUO",
    ]);
  });

  test("a column in any locale reads right or asks, and never reads wrong", () => {
    const amounts = fc.array(fc.integer({ min: -2e9, max: 2e9 }), { minLength: 1, maxLength: 5 });
    const locale = fc.constantFrom("en-US", "de-DE", "fr-FR", "de-CH");
    fc.assert(
      fc.property(
        amounts,
        fc.integer({ min: 0, max: 4 }),
        locale,
        fc.boolean(),
        (units, places, name, useGrouping) => {
          const values = units.map((unit) => unit / 10 ** places);
          const texts = values.map((value) =>
            value.toLocaleString(name, { useGrouping, maximumFractionDigits: places }),
          );
          read(number(), texts).forEach((got, index) =>
            expect([values[index], "NUMERO_AMBIGUO"]).toContain(got),
          );
        },
      ),
      { numRuns: 1000 },
    );
  });
});

describe("dates and months", () => {
  const day = serial("2018-09-04");

  test.each([
    "04/09/2018",
    "4/9/18",
    "04-09-2018",
    "04.09.2018",
    "2018-09-04",
    "2018-09-04T00:00:00",
    "20180904",
    "04Set18",
    "4-sep-2018",
    "4 de setiembre de 2018",
    "04/09/2018 12:00 a. m.",
    String(day),
    day,
    day + 0.5,
  ])("%j is 4 September 2018", (cell) => expect(read(date, [cell])).toEqual([day]));

  test.each(["31/02/2018", "09/31/2018", "2018", 2018, "mañana", "04/09", 201809])(
    "%j is no date",
    (cell) => expect(read(date, [cell])).toEqual(["FECHA_INVALIDA"]),
  );

  test("a date written month first says so", () => {
    expect(read(date, ["05/13/2018"])).toEqual(["FECHA_INVERTIDA"]);
  });

  test("serials follow the workbook's date system", () => {
    expect(read(date, [day - 1462], { dateSystem: 1904 })).toEqual([day]);
  });

  test.each([
    201809,
    "201809",
    " 201809 ",
    "2018-09",
    "09/2018",
    "Set-2018",
    "Sep-18",
    "septiembre de 2018",
    "201,809",
    "01/09/2018",
    day,
  ])("%j is September 2018", (cell) => expect(read(period, [cell])).toEqual([201809]));

  test.each([201813, 2018.1, 42018, 2018, "09-18", "20189"])("%j is no month", (cell) =>
    expect(read(period, [cell])).toEqual(["PERIODO_INVALIDO"]),
  );

  test("months saved month first do not all become January", () => {
    expect(read(period, ["01/01/2018", "02/01/2018"])).toEqual([
      "PERIODO_INVALIDO",
      "PERIODO_INVALIDO",
    ]);
  });
});
