import fc from "fast-check";
import { regionAt } from "../../../src/workbook/embedded/recalculation/cell-map";
import { inOrder, reachedBy } from "../../../src/workbook/embedded/recalculation/propagation";

const cell = (row, column = 0, sheetId = "a") => regionAt({ sheetId, row, column });
const formula = (row, reads, isVolatile = false) => ({
  sheetId: "a",
  row,
  column: 0,
  reads,
  isVolatile,
});
const rowsOf = (formulas) => [...formulas].map(({ row }) => row);
const wholeColumn = (sheetId) => ({
  sheetId,
  range: { startRow: NaN, endRow: NaN, startColumn: 0, endColumn: 0 },
});

test("formulas that read each other, or a column that holds them, have no order", () => {
  expect(
    inOrder([formula(0, [cell(1)]), formula(1, [cell(2)]), formula(2, [cell(0)])]),
  ).toBeUndefined();
  expect(inOrder([formula(5, [wholeColumn("a")])])).toBeUndefined();
  expect(inOrder([formula(5, [wholeColumn("b")])])).toHaveLength(1);
});

test("a chain of 50 000 formulas is ordered from its far end", () => {
  const chain = Array.from({ length: 50_000 }, (_, row) => formula(row, [cell(row + 1)]));
  expect(rowsOf(inOrder(chain))).toEqual(rowsOf(chain).reverse());
});

test("an edit stops at a result that stays the same, and always reaches a volatile formula", () => {
  const ordered = [
    formula(1, [wholeColumn("b")]),
    formula(2, [cell(1)]),
    formula(3, [cell(2)]),
    formula(4, [], true),
    formula(5, [cell(9)]),
  ];
  expect(rowsOf(reachedBy([cell(70, 0, "b")], ordered, ({ row }) => row === 1))).toEqual([1, 2, 4]);
  expect(rowsOf(reachedBy([cell(5)], ordered, () => false))).toEqual([4, 5]);
});

describe("on any sheet without cycles", () => {
  const SIDE = 5;
  const side = fc.nat(SIDE - 1);
  const bounds = fc.oneof(
    fc.tuple(side, side).map((pair) => pair.sort()),
    side.map((at) => [at, at]),
    fc.constant([NaN, NaN]),
  );
  const region = fc
    .tuple(fc.constantFrom("a", "b"), bounds, bounds)
    .map(([sheetId, [startRow, endRow], [startColumn, endColumn]]) => ({
      sheetId,
      range: { startRow, endRow, startColumn, endColumn },
    }));
  const PLACES = ["a", "b"].flatMap((sheetId) =>
    Array.from({ length: SIDE * SIDE }, (_, at) => ({
      sheetId,
      row: at % SIDE,
      column: Math.floor(at / SIDE),
    })),
  );
  const between = (at, first, last) => Number.isNaN(first) || (first <= at && at <= last);
  const holds = ({ sheetId, range }, place) =>
    sheetId === place.sheetId &&
    between(place.row, range.startRow, range.endRow) &&
    between(place.column, range.startColumn, range.endColumn);
  const keyOf = ({ sheetId, row, column }) => `${sheetId}${row}${column}`;
  // A sum's remainder often stays the same when a term changes.
  const evaluate = ({ reads }, values) =>
    PLACES.filter((place) => reads.some((read) => holds(read, place))).reduce(
      (sum, place) => sum + (values.get(keyOf(place)) ?? 0),
      1,
    ) % 3;

  test("evaluating what an edit reaches gives what evaluating everything does", () => {
    const sheet = fc.tuple(
      fc.shuffledSubarray(PLACES, { minLength: 5, maxLength: 25 }),
      fc.array(fc.array(region, { maxLength: 4 }), { minLength: 25, maxLength: 25 }),
    );
    fc.assert(
      fc.property(sheet, region, fc.nat(5), ([places, regions], edit, typed) => {
        // None reads itself or a later one, so this is one valid order.
        const formulas = places.map((place, at) => ({
          ...place,
          isVolatile: false,
          reads: regions[at].filter(
            (read) => !places.slice(at).some((other) => holds(read, other)),
          ),
        }));
        const calculated = (values) => {
          for (const one of formulas) values.set(keyOf(one), evaluate(one, values));
          return values;
        };
        const values = calculated(new Map());
        for (const place of PLACES.filter((one) => holds(edit, one) && !places.includes(one)))
          values.set(keyOf(place), typed);
        const expected = calculated(new Map(values));

        const byPlace = formulas.toSorted((a, b) => keyOf(a).localeCompare(keyOf(b)));
        let before;
        const hasChanged = (one) => values.get(keyOf(one)) !== before;
        for (const one of reachedBy([edit], inOrder(byPlace), hasChanged)) {
          before = values.get(keyOf(one));
          values.set(keyOf(one), evaluate(one, values));
        }
        expect(values).toEqual(expected);
      }),
      { numRuns: 300 },
    );
  });
});
