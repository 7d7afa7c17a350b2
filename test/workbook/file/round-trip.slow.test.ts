import fc from "fast-check";
import {
  area,
  type Cell,
  MAX_ROWS,
  type SheetData,
  type Style,
} from "../../../src/sheets/sheet-data";
import { MAX_COLUMNS } from "../../../src/core/limits";
import { readValues } from "../../../src/workbook/file/read-values";
import { readXlsx } from "../../../src/workbook/file/read-xlsx";
import { toGrid } from "../../../src/workbook/file/sheet-grid";
import { writeXlsx } from "../../../src/workbook/file/write-xlsx";
import { LISTS, sheet, STYLED } from "./samples";

// prettier-ignore
const AWKWARD = [
  "_x0041_", "_x005F_", "_x0041", "_", " ", "\t", "\n", "\r", "\0", "\x1f", "\ud800", "\udc00", "\uffff",
  "\ufeff", "😀", "&amp;", "<", "]]>", '"', "'", "=", "ñ", "1",
];
const text = fc.oneof(
  fc.string({ unit: fc.constantFrom(...AWKWARD) }),
  fc.string({ unit: "binary" }),
);
const number = fc.double({ noNaN: true, noDefaultInfinity: true }).filter((n) => !Object.is(n, -0));
const value = fc.oneof(
  text,
  number,
  fc.boolean(),
  fc.constantFrom({ error: "#N/A" }, { error: "#REF!" }),
);
const formula = fc.oneof(
  fc.constantFrom("=A1<B2", "=IFS(A1,1)", "=LIQ.ACTUALIZAR_IPP(1,2,3)*'a b'!A1"),
  text.map((literal) => `="${literal.replaceAll('"', '""')}"`),
);
const cell: fc.Arbitrary<Cell> = fc.oneof(
  value,
  fc.constant(null),
  fc.record({ formula, value }, { requiredKeys: ["formula"] }),
);
const cells = fc.array(fc.array(cell, { maxLength: 5 }), { maxLength: 5 });

const color = fc.constantFrom("#000000", "#1F3864", "#FFFFFF");
const numberFormat = fc.constantFrom("General", "@", "0.00", '"S/ "#,##0_);[<0]0');
const style: fc.Arbitrary<Style> = fc.record(
  {
    numberFormat,
    bold: fc.boolean(),
    italic: fc.boolean(),
    fontSize: fc.constantFrom(9, 11, 14.5),
    color,
    fill: color,
    align: fc.constantFrom("left", "center", "right"),
    verticalAlign: fc.constantFrom("top", "center", "bottom"),
    wrap: fc.boolean(),
    borderTop: color,
    borderBottom: color,
  },
  { requiredKeys: [] },
);
/** A start and a length; a length of 0 runs to the sheet's edge. */
const span = fc.tuple(fc.nat(5), fc.nat(4));
const someArea = fc
  .tuple(span, span)
  .map(([[row, rows], [column, columns]]) =>
    area(row, column, rows || MAX_ROWS - row, columns || MAX_COLUMNS - column),
  );
const width = fc.integer({ min: 1, max: 25_000 }).map((hundredths) => hundredths / 100);
const styledSheet: fc.Arbitrary<SheetData> = fc.record({
  name: fc.constant("Datos"),
  cells,
  columns: fc.array(fc.record({ width, numberFormat }, { requiredKeys: ["width"] }), {
    maxLength: 4,
  }),
  styles: fc.array(fc.record({ area: someArea, style }), { maxLength: 5 }),
});

/** `SheetData`'s rules applied to one cell in the plainest way, without what is the default. */
function styleAt({ columns, styles }: SheetData, row: number, column: number): Style {
  const result: Record<string, unknown> = { numberFormat: columns[column]?.numberFormat };
  for (const {
    area: a,
    style: { borderTop, borderBottom, ...rest },
  } of styles) {
    if (row < a.row || row >= a.row + a.rows || column < a.column || column >= a.column + a.columns)
      continue;
    Object.assign(result, rest);
    if (borderTop && row === a.row) result.borderTop = borderTop;
    if (borderBottom && row === a.row + a.rows - 1) result.borderBottom = borderBottom;
  }
  return Object.fromEntries(
    Object.entries(result).filter(([, v]) => v && v !== "General" && v !== 11),
  );
}

function looks(data: SheetData): Style[] {
  const indexes = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 5000];
  return indexes.flatMap((row) => indexes.map((column) => styleAt(data, row, column)));
}

function trimmed(rows: readonly (readonly Cell[])[]): Cell[][] {
  const short = rows.map((row) => row.slice(0, row.findLastIndex((one) => one !== null) + 1));
  return short.slice(0, short.findLastIndex((row) => row.length > 0) + 1);
}

async function reopen(data: SheetData): Promise<SheetData> {
  const opened = await readXlsx(writeXlsx([data]), { functionNames: ["ACTUALIZAR_IPP"] });
  expect(opened.dropped).toEqual([]);
  return opened.sheets[0] as SheetData;
}

test("any values and formulas come back as written", async () => {
  const property = fc.asyncProperty(cells, async (rows) => {
    const data = sheet("Datos", rows);
    expect((await reopen(data)).cells).toEqual(trimmed(rows));
    expect((await readValues(writeXlsx([data]))).sheets).toEqual([
      { name: "Datos", grid: toGrid(rows) },
    ]);
  });
  await fc.assert(property, { numRuns: 200 });
});

test("every cell keeps its look through two saves, however the styles overlap", async () => {
  const property = fc.asyncProperty(styledSheet, async (data) => {
    const once = await reopen(data);
    expect(looks(once)).toEqual(looks(data));
    expect(once.columns.map((column) => column.width)).toEqual(
      data.columns.map((column) => column.width),
    );
    expect(looks(await reopen(once))).toEqual(looks(data));
  });
  await fc.assert(property, { numRuns: 200 });
});

test.each([1900, 1904] as const)(
  "a full layout in the %d system saves again to the same bytes",
  async (dateSystem) => {
    const bytes = writeXlsx([LISTS, STYLED], { dateSystem });
    const opened = await readXlsx(bytes);
    expect(opened).toEqual({
      sheets: [LISTS, { ...STYLED, styles: expect.any(Array) }],
      dateSystem,
      dropped: [],
    });
    expect(writeXlsx(opened.sheets, opened)).toEqual(bytes);
  },
);

test("a long sheet keeps characters that straddle the pieces it is read in", async () => {
  const rows = Array.from({ length: 30_000 }, (_, row) => [`ñ😀&${row * 7919}`, row / 7]);
  expect((await readValues(writeXlsx([sheet("A&B <'1'>", rows)]))).sheets).toEqual([
    { name: "A&B <'1'>", grid: rows },
  ]);
});
