import Holidays from "date-holidays";
import fc from "fast-check";
import { isBusinessDay } from "../../src/core/business-days";
import { dayOf, partsOf } from "../../src/core/calendar";
import { serial } from "../support/cases";

test("business days agree with date-holidays from 1990 to 2100, but for 29 July 2020", () => {
  const peru = new Holidays("PE");
  const disagreements = [];
  for (let year = 1990; year <= 2100; year += 1) {
    const holidays = peru
      .getHolidays(year)
      .filter(({ type }) => type === "public")
      .map(({ date }) => date.slice(0, 10));
    for (
      const date = new Date(Date.UTC(year, 0, 1));
      date.getUTCFullYear() === year;
      date.setUTCDate(date.getUTCDate() + 1)
    ) {
      const iso = date.toISOString().slice(0, 10);
      const expected = ![0, 6].includes(date.getUTCDay()) && !holidays.includes(iso);
      if (isBusinessDay(serial(iso)) !== expected) disagreements.push(iso);
    }
  }
  expect(disagreements).toEqual(["2020-07-29"]);
});

test("a day is Excel's serial, and its parts give it back", () => {
  expect(dayOf(2008, 1, 1)).toBe(39448);
  fc.assert(
    fc.property(fc.integer({ min: 32_874, max: 73_415 }), (day) => {
      const { year, month, dayOfMonth } = partsOf(day);
      expect(dayOf(year, month, dayOfMonth)).toBe(day);
    }),
  );
});
