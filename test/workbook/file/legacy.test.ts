import { UserError } from "../../../src/core/user-error";
import { MAX_LEGACY_BYTES, MAX_LEGACY_CELLS } from "../../../src/core/limits";
import { readPage } from "../../../src/workbook/file/read-page";
import { readValues } from "../../../src/workbook/file/read-values";
import { record, sheetJsFile, startRecord, xlsOf } from "./xls-samples";

const table = (rows: string) => `<html><table>${rows}</table></html>`;

/** At A1, with 2.5 as its result. */
function formula(tokens: number[]): Buffer {
  const data = Buffer.from([...new Array(20).fill(0), tokens.length, 0, ...tokens]);
  data.writeDoubleLE(2.5, 6);
  return record(0x06, data);
}

describe("an .xls", () => {
  test.each(["biff8", "biff5"] as const)("in %s gives every value", async (kind) => {
    // Enough texts for their table to continue over several records.
    const rows = Array.from({ length: 1000 }, (_, row) => [row / 8, `Fila ${row} de mil`, row < 5]);
    expect((await readValues(sheetJsFile(kind, rows))).sheets[0].grid).toEqual(rows);
  });

  test("gives a formula's result whatever its tokens are", async () => {
    expect((await readValues(xlsOf(formula([0xff, 0xff])))).sheets[0].grid).toEqual([[2.5]]);
  });

  test.each([
    ["a formula cut short", record(0x206, new Array(14).fill(0))],
    ["a sheet that never ends", startRecord("sheet")],
  ])("with %s is refused", async (_, broken) => {
    await expect(readValues(xlsOf(broken))).rejects.toThrow("dañado");
  });
});

describe("a web page", () => {
  test("gives its cells as text, in their columns", async () => {
    const rows =
      '<tr><td colspan="2">D&oacute;lar</td><td>007</td></tr>' +
      "<tr><td colspan=0 rowspan=2>a</td><td>1,5</td></tr><tr><td>b</td></tr>";
    expect((await readPage(table(rows))).sheets[0].grid).toEqual([
      ["Dólar", null, "007"],
      ["a", "1,5"],
      ["a", "b"],
    ]);
  });

  test("in Excel 2003's XML keeps its types and its date system", async () => {
    const cell = (type: string, text: string) =>
      `<Cell><Data ss:Type="${type}">${text}</Data></Cell>`;
    const cells = cell("String", "007") + cell("DateTime", "2018-02-01T00:00:00.000");
    const xml =
      '<?xml version="1.0"?><Workbook><ExcelWorkbook><Date1904/></ExcelWorkbook>' +
      `<Worksheet ss:Name="A"><Table><Row>${cells}</Row></Table></Worksheet></Workbook>`;
    expect(await readPage(xml)).toEqual({
      sheets: [{ name: "A", grid: [["007", 43132 - 1462]] }],
      dateSystem: 1904,
    });
  });

  test.each<[string, () => string]>([
    ["dañado", () => `${table("<tr><td>1</td></tr>")}<table><tr><td>2</td>`],
    ["16,384 columnas", () => table("<td colspan=90000000>a".repeat(17))],
    ["más de 1,200,000 celdas", () => table("<td>".repeat(MAX_LEGACY_CELLS + 1))],
    ["el límite es 32 MB", () => table(" ".repeat(MAX_LEGACY_BYTES))],
  ])("is refused with «%s»", async (message, make) => {
    const failure = await readPage(make()).catch((error: unknown) => error);
    expect(failure).toBeInstanceOf(UserError);
    expect((failure as UserError).message).toContain(message);
  });
});
