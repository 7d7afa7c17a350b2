import fc from "fast-check";
import * as LIQ from "../../../src";
import { months, serial } from "../../support/cases";

const PERIODS = months(201801, 24);
const propose = (iso: string, count = 24, statuses?: string[]) =>
  LIQ.IPP_DEFINITIVO(
    serial(iso),
    [PERIODS.slice(0, count)],
    [PERIODS.slice(0, count).map((_, index) => 200 + index)],
    statuses && [statuses],
  )[0];

test("a month first published in November is definitive from its revision in March", () => {
  expect(propose("2019-03-05")).toEqual([208, 201809, ""]);
  expect(propose("2019-03-14")).toEqual([208, 201809, expect.stringMatching(/confírmelo/)]);
  expect(propose("2019-03-20")).toEqual([209, 201810, ""]);
});

test("without statuses, a series' last four months are preliminary however late the date", () => {
  expect(propose("2020-06-01", 12)).toEqual([207, 201808, expect.stringMatching(/Descárguela/)]);
  expect(() => propose("2020-06-01", 4)).toThrow(/ningún mes/);
});

test("a month marked preliminary is never proposed", () => {
  const marks = fc.array(fc.constantFrom("Definitivo", "P", "preliminar", ""), {
    minLength: 23,
    maxLength: 23,
  });
  fc.assert(
    fc.property(marks, fc.constantFrom("2018-09-01", "2019-04-15", "2021-01-01"), (later, iso) => {
      const statuses = ["Definitivo", ...later];
      expect(statuses[PERIODS.indexOf(propose(iso, 24, statuses)[1] as number)]).not.toMatch(/^p/i);
    }),
  );
});

test("August 2015 tells the unadjusted series", () => {
  const warning = (value: number) =>
    LIQ.IPP_DEFINITIVO(serial("2016-02-01"), [[201508, 201512, 0]], [[value, 194, 0]])[0][2];
  expect(warning(192.4)).toMatch(/WPUFD4131/);
  expect(warning(193)).toBe("");
});

test("ranges that do not pair up are refused", () => {
  const day = serial("2019-04-01");
  expect(() => LIQ.IPP_DEFINITIVO(day, [[201801, 201802]], [[200]])).toThrow(/Iguálelos/);
  expect(() => LIQ.IPP_DEFINITIVO(day, [[201801, 201801]], [[200, 201]])).toThrow(/repite/);
  expect(() => LIQ.IPP_DEFINITIVO(day, [[201801, 201802]], [[200, null]])).toThrow(/valor 2/);
});
