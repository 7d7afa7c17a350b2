import fc from "fast-check";
import { PEAJE_BOOT } from "../../../src";
import { fixture } from "../../support/cases";

/** The toll from year `first` on, over a horizon that ends before year `end`. */
function tollOf(name: string, first: number, end: number): number {
  const years = fixture(`published-2004-2007/peaje-boot-${name}.csv`).filter(
    ({ anio }) => anio < end,
  );
  const passed = years.filter(({ anio }) => anio < first);
  // The tables are in thousands of dollars and GWh.
  const range = (rows: any[], column: string) => rows.map((row) => [row[column] * 1000]);
  return PEAJE_BOOT(
    range(years, "ctt_kusd"),
    range(years, "it_kusd"),
    range(years, "demanda_gwh"),
    range(passed, "ingreso_kusd"),
  );
}

test.each([
  ["tacna-2007", 0.1949, 0.1018],
  ["aguaytia-2007", 0.7276, 0.4534],
  ["aguaytia-2007-reconsiderado", 0.7258, 0.4534],
])("the toll of %s is %d US cents for 15 years from 2007, and then %d", (name, toll, later) => {
  expect(tollOf(name, 2007, 2022)).toBeCloseTo(toll, 4);
  expect(tollOf(name, 2022, Infinity)).toBeCloseTo(later, 4);
});

test("charging the toll until the horizon ends recovers every CTT with its interest", () => {
  const year = fc.record({
    cost: fc.integer({ min: 1e5, max: 1e6 }),
    income: fc.integer({ min: 0, max: 1e4 }),
    demand: fc.integer({ min: 1e4, max: 1e6 }),
    collected: fc.integer({ min: 1, max: 1e6 }),
  });
  const years = fc.array(year, { minLength: 1, maxLength: 15 });
  fc.assert(
    fc.property(years, fc.nat(), fc.constantFrom(0.08, 0.12), (all, seed, rate) => {
      const passed = seed % all.length;
      const range = (key: string, rows = all) => [rows.map((row) => row[key])];
      const collected = passed > 0 ? range("collected", all.slice(0, passed)) : null;
      const toll = PEAJE_BOOT(range("cost"), range("income"), range("demand"), collected, rate);
      const owed = all.reduce((debt, row, at) => {
        const paid = at < passed ? row.collected : row.income + (toll / 100) * row.demand * 1000;
        return debt * (1 + rate) + row.cost - paid;
      }, 0);
      expect(owed).toBeCloseTo(0, 3);
    }),
    { numRuns: 50 },
  );
});

test.each([
  [[1, 1], [5], /it.*2 valores y ctt, 3/],
  [[1, 1, 1], [5, 5, 5], /cobrado.*años sin liquidar/],
  [[1, 1, 1], [5, 0], /cobrado.*años sin liquidar/],
  [[1, 1, 1], [5, null], /cobrado \(valor 2\)/],
])("an Ingreso Tarifario of %j with %j collected is refused", (income, collected, message) => {
  expect(() => PEAJE_BOOT([[9, 9, 9]], [income], [[7, 7, 7]], [collected])).toThrow(message);
});
