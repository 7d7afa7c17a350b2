import fc from "fast-check";
import { CONTRACTS } from "../../src/procedures/contracts/tables/contracts";
import {
  day,
  period as periodArgument,
} from "../../src/procedures/declarations/functions/arguments";
import { Findings } from "../../src/tables/findings";
import { dayFromText, periodFromText } from "../../src/tables/read/date-text";
import { findLayout } from "../../src/tables/read/layout";
import { date, period } from "../../src/tables/types/date";
import { quarterHour } from "../../src/tables/types/quarter-hour";
import { serial } from "../support/cases";

describe("a date", () => {
  test.each([
    "martes, 1 de mayo de 2018",
    "Mar. 1 May 2018",
    "1° de mayo del 2018",
    "1.º de mayo de 2 018",
    "1ro de Mayo del año 2018",
    "primero de mayo de 2018",
    "01/05/2018 (martes)",
    "1-V-2018",
    "Tuesday, May 1st, 2018",
    "1 de mayo de 2018 a las 10:30 hrs.",
    "1/05/2018, 12:00:00\u202fa.\u00a0m.",
    "01MAY2018:00:00:00",
    "Tue May 01 00:00:00 PET 2018",
    "Tue May 01 2018 00:00:00 GMT-0500 (hora estándar de Perú)",
  ])("«%s» is 1 May 2018", (text) => {
    expect([dayFromText(text), periodFromText(text)]).toEqual([serial("2018-05-01"), 201805]);
  });

  test("is read as the platform spells it in full", () => {
    const formats = ["es-PE", "es-ES", "en-US", "en-GB"].map(
      (locale) => new Intl.DateTimeFormat(locale, { dateStyle: "full", timeZone: "UTC" }),
    );
    fc.assert(
      fc.property(
        fc.integer({ min: 33_000, max: 73_000 }),
        fc.constantFrom(...formats),
        (one, format) => {
          expect(dayFromText(format.format((one - 25_569) * 86_400_000))).toBe(one);
        },
      ),
    );
  });

  test("that is not on its day of the week is refused for that", () => {
    expect(date.readerFor(column)("lunes, 1 de mayo de 2018")).toMatchObject({
      message: expect.stringContaining("día de la semana"),
    });
  });

  const column = { header: "", cells: [], dateSystem: 1900, tableUsesComma: () => false } as const;

  test.each([43220.9999999998, "43220,9999999998"])(
    "%s is 1 May in every kind of field",
    (cell) => {
      const values = [date, period, quarterHour].map((type) => type.readerFor(column)(cell));
      expect(values).toEqual([43221, 201805, 201805010000]);
    },
  );

  test("is shown to the second, for a function too", () => {
    expect([day.read(43220.9999999998, ""), periodArgument.read(43220.9999999998, "")]).toEqual([
      43221, 201805,
    ]);
    expect(date.readerFor(column)(43220 + 86_399 / 86_400)).toBe(43220);
  });
});

describe("a column that Contratos does not have", () => {
  function findingsWith(extra: string) {
    const required = Object.values(CONTRACTS.fields).filter((field) => field.required);
    const grid = [[...required.map(({ header }) => header), extra]];
    const findings = new Findings();
    findLayout(CONTRACTS, { name: "Contratos", grid, dateSystem: 1900, isText: false }, findings);
    return findings.list();
  }

  test.each([
    "Observaciones",
    "N°",
    "Fecha de firma",
    "Tipo de contrato",
    "Revisado por",
    "Nota sobre la tasa",
    "Código SAP",
    "Concesionaria",
    "Año de fabricación",
  ])("is passed over if headed «%s»", (header) => expect(findingsWith(header)).toEqual([]));

  test.each([
    ["Tsaa", "Tasa"],
    ["Tasa de actualización", "Tasa"],
    ["Vida útil", "Plazo"],
    ["F. término", "Fecha de fin"],
    ["% COyM anual", "Porcentaje de COyM"],
    ["Costo de O&M", "COyM (USD)"],
    ["Día TC", "Día del tipo de cambio"],
    ["1ra revisión", "Primera revisión"],
  ])("headed «%s» is questioned once, as «%s»", (given, header) => {
    expect(findingsWith(given)).toMatchObject([
      { code: "COLUMNA_FALTANTE", header, message: expect.stringContaining(given) },
    ]);
  });
});
