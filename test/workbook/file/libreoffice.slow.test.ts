import { readValues } from "../../../src/workbook/file/read-values";
import { readXlsx } from "../../../src/workbook/file/read-xlsx";
import { toGrid } from "../../../src/workbook/file/sheet-grid";
import { writeXlsx } from "../../../src/workbook/file/write-xlsx";
import { convert, recalculate } from "../../support/libreoffice";
import { LISTS, sheet, STYLED } from "./samples";

const KINDS = sheet("Tipos", [
  [],
  [null, " año ", "_x0041_", "dos\nlíneas", "😀<&>", 0.000123456789],
  [
    { formula: "=1/0", value: { error: "#DIV/0!" } },
    { formula: '="a"&"b"', value: "ab" },
    { formula: "=1<2", value: true },
  ],
]);
const SHEETS = [STYLED, LISTS, KINDS];

test("LibreOffice recomputes formulas instead of trusting their stored results", async () => {
  const row = [
    20,
    { formula: "=A1+1", value: -1 },
    { formula: '=IFS(A1>1,CONCAT("s","í"))', value: "no" },
    { formula: "=A1/0", value: 0 },
    { formula: "=COUNTA(Listas!A:A)" },
  ];
  const grids = await recalculate([sheet("Datos", [row]), LISTS]);
  expect(grids.get("Datos")).toEqual([[20, 21, "sí", { error: "#DIV/0!" }, 2]]);
});

test.each([
  ["xlsx", 1900],
  ["xlsx", 1904],
  ["xls", 1900],
  ["xls", 1904],
] as const)(
  "an .%s saved by LibreOffice in the %d system gives the same values",
  async (extension, dateSystem) => {
    const saved = await convert(writeXlsx(SHEETS, { dateSystem }), extension);
    const sheets = SHEETS.map(({ name, cells }) => ({ name, grid: toGrid(cells) }));
    expect(await readValues(saved)).toEqual({ sheets, dateSystem });
    const opened = await readXlsx(saved);
    expect(opened.sheets.map(({ cells }) => toGrid(cells))).toEqual(sheets.map(({ grid }) => grid));
    expect(opened.dropped.some((phrase) => phrase.includes(".xls"))).toBe(extension === "xls");
  },
);

test("LibreOffice understands the layout, and we understand how it saves it", async () => {
  const [opened] = (await readXlsx(await convert(writeXlsx(SHEETS), "xlsx"))).sheets;
  // Headless LibreOffice saves no view, so frozen panes and gridlines cannot be checked this way.
  const { name, cells, merges, filter, tabColor, print } = STYLED;
  expect(opened).toMatchObject({ name, cells, merges, filter, tabColor, print });
  expect(opened?.dropDowns).toMatchObject([
    { area: { row: 2, column: 1 }, source: "Listas!$A$1:$A$2" },
  ]);
  expect(opened?.columns[0]?.width).toBeCloseTo(24, 0);
  expect(opened?.styles.map(({ style }) => style)).toContainEqual(
    expect.objectContaining({ color: "#FFFFFF", fill: "#1F3864", wrap: true }),
  );
});
