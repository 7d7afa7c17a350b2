import * as SheetJS from "@e965/xlsx";
import { unzipSync } from "fflate";
import { JSDOM } from "jsdom";
import { Cancelled } from "../../../src/core/task";
import { UserError } from "../../../src/core/user-error";
import { area, MAX_ROWS, type SheetData } from "../../../src/sheets/sheet-data";
import { bytesOf } from "../../../src/workbook/file/export-bytes";
import { readValues } from "../../../src/workbook/file/read-values";
import { writeXlsx, writeXlsxInSteps } from "../../../src/workbook/file/write-xlsx";
import { LISTS, part, sheet, STYLED } from "./samples";

const SHEET = "xl/worksheets/sheet1.xml";
const ADDIN = sheet("Datos", [
  [{ formula: "=LIQ.TASA_MENSUAL(0.12)", value: 0.0095 }, "\0\ud800\uffff<&"],
]);

/** Throws on XML that is not well formed. */
function childNames(xml: string): string[] {
  const { document } = new JSDOM(xml, { contentType: "text/xml" }).window;
  return [...document.documentElement.children].map((child) => child.tagName);
}

test("an independent reader sees the values, formulas and layout", () => {
  const book = SheetJS.read(writeXlsx([STYLED, LISTS], { dateSystem: 1904 }), {
    cellNF: true,
    cellStyles: true,
  });
  const first = book.Sheets[STYLED.name];
  expect(book.SheetNames).toEqual([STYLED.name, LISTS.name]);
  expect(book.Workbook?.WBProps?.date1904).toBe(true);
  expect(book.Workbook?.Names?.map(({ Ref }) => Ref)).toEqual([
    "'Liquidación 2019'!$A$2:$D$4",
    "'Liquidación 2019'!$1:$2",
  ]);
  expect(first).toMatchObject({
    "!ref": "A1:D5",
    "!autofilter": { ref: "A2:D4" },
    "!merges": [{ s: { r: 0, c: 0 }, e: { r: 0, c: 3 } }],
    A2: { s: { fgColor: { rgb: "1F3864" } } },
    A3: { t: "s", v: "007" },
    A4: { t: "s", v: "=1+1" },
    C3: { t: "n", v: 43132, z: "dd/mm/yyyy" },
    D5: { f: "SUM(D3:D4)", v: 1234547.391, w: "S/ 1,234,547.39" },
  });
  expect(first?.["!rows"]?.[1]?.hpt).toBe(32);
});

test("elements come in the schema's order", () => {
  const bytes = writeXlsx([STYLED, LISTS]);
  expect(childNames(part(bytes, SHEET)).join(" ")).toBe(
    "sheetPr dimension sheetViews sheetFormatPr cols sheetData autoFilter mergeCells " +
      "dataValidations pageMargins pageSetup headerFooter",
  );
  expect(childNames(part(bytes, "xl/workbook.xml")).join(" ")).toBe(
    "workbookPr bookViews sheets definedNames calcPr",
  );
  expect(childNames(part(bytes, "xl/styles.xml")).join(" ")).toBe(
    "numFmts fonts fills borders cellStyleXfs cellXfs cellStyles",
  );
  expect(part(bytes, "xl/workbook.xml")).toContain('fullCalcOnLoad="1"');
});

test.each([
  [2, 1, '<pane xSplit="1" ySplit="2" topLeftCell="B3" activePane="bottomRight" state="frozen"/>'],
  [2, 0, '<pane ySplit="2" topLeftCell="A3" activePane="bottomLeft" state="frozen"/>'],
  [0, 1, '<pane xSplit="1" topLeftCell="B1" activePane="topRight" state="frozen"/>'],
])("freezes %d rows and %d columns", (rows, columns, pane) => {
  expect(part(writeXlsx([sheet("Datos", [], { frozen: { rows, columns } })]), SHEET)).toContain(
    pane,
  );
});

test("a bare sheet has none of the lists that may not be empty", () => {
  const bare = sheet("Datos", [], { merges: [area(0, 0)], dropDowns: [] });
  expect(childNames(part(writeXlsx([bare]), SHEET)).join(" ")).toBe(
    "sheetPr dimension sheetViews sheetFormatPr sheetData",
  );
});

test("every part is well formed and has its content type", () => {
  const bytes = writeXlsx([ADDIN, STYLED, LISTS]);
  for (const path of Object.keys(unzipSync(bytes))) {
    expect(childNames(part(bytes, path)).length).toBeGreaterThan(0);
    if (/^xl.*xml$/.test(path)) expect(part(bytes, "[Content_Types].xml")).toContain(`"/${path}"`);
  }
});

test("an add-in call is stored by id as a dynamic array", () => {
  const bytes = writeXlsx([ADDIN]);
  expect(part(bytes, SHEET)).toContain(
    '<c r="A1" cm="1"><f t="array" ref="A1">_xldudf_LIQ_TASAMENSUAL(0.12)</f><v>0.0095</v></c>',
  );
  expect(part(bytes, "xl/metadata.xml")).toContain('fDynamic="1"');
});

test("a style down to the last row writes no empty cells", () => {
  const styles = [{ area: area(1, 0, MAX_ROWS - 1, 3), style: { fill: "#FFFFCC" } }];
  expect(
    part(writeXlsx([sheet("Datos", [["a"]], { styles })]), SHEET).match(/<row /g),
  ).toHaveLength(1);
});

test("the bytes do not depend on the clock", () => {
  const before = writeXlsx([STYLED, LISTS]);
  const clock = jest.spyOn(Date, "now").mockReturnValue(Date.UTC(2040, 5, 5));
  const later = writeXlsx([STYLED, LISTS]);
  clock.mockRestore();
  expect(later).toEqual(before);
});

test("what a cell cannot store becomes an error that it can", async () => {
  const { sheets } = await readValues(
    writeXlsx([sheet("Datos", [[NaN, Infinity, { error: "#SPILL!" }]])]),
  );
  expect(sheets[0]?.grid).toEqual([[{ error: "#NUM!" }, { error: "#NUM!" }, { error: "#VALUE!" }]]);
});

test.each<[string, SheetData[]]>([
  ["no tiene hojas", []],
  ["dos hojas llamadas", [sheet("Datos", []), sheet("DATOS", [])]],
  ["no cabe en Excel", [sheet("Datos", new Array(MAX_ROWS + 1).fill([]))]],
  ["La celda B1", [sheet("Datos", [[1, "x".repeat(32_768)]])]],
  ["La celda A1", [sheet("Datos", [[{ formula: `=1${"+1".repeat(4096)}` }]])]],
  ["B2:C2 se cruzan", [sheet("Datos", [], { merges: [area(1, 1, 1, 2), area(0, 0, 2, 2)] })]],
])("refuses what Excel would not open: %s", (message, sheets) => {
  expect(() => writeXlsx(sheets)).toThrow(UserError);
  expect(() => writeXlsx(sheets)).toThrow(message);
});

describe("a file that takes many steps", () => {
  // Characters of two, three and four bytes fall on the edges of the batches.
  const lines = Array.from({ length: 3000 }, (_, row) => `${row} ${"ñ€😀".repeat(row % 50)}`);
  const large = sheet(
    "Datos",
    lines.map((line, row) => [row, line, { formula: "=B1", value: line }]),
  );

  test("has the same bytes and values, and reports its progress", async () => {
    const progress: number[] = [];
    const step = async (message: string, done = 0) => {
      if (message.includes("«Datos»")) progress.push(done);
    };
    const bytes = await writeXlsxInSteps([large], { step });
    expect(Buffer.compare(bytes, writeXlsx([large]))).toBe(0);
    expect(progress.length).toBeGreaterThan(5);
    expect(progress).toEqual(progress.toSorted((a, b) => a - b));
    expect(progress.at(-1)).toBe(1);
    const { grid } = (await readValues(bytes)).sheets[0];
    expect(grid).toEqual(lines.map((line, row) => [row, line, line]));
  });

  test("loses no character as text", async () => {
    const bytes = await bytesOf({ name: "a.txt", content: { mark: "\uFEFF", lines } });
    expect(Buffer.from(bytes).toString()).toBe(`\uFEFF${lines.join("\r\n")}\r\n`);
  });

  test.each([
    { name: "a.xlsx", content: large },
    { name: "a.txt", content: { mark: "", lines } },
  ])("can be cancelled as $name", async (file) => {
    const step = () => Promise.reject(new Cancelled());
    await expect(bytesOf(file, { step })).rejects.toBeInstanceOf(Cancelled);
  });
});
