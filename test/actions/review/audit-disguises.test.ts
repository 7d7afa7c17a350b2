import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { audit } from "../../../src/actions/review/audit";
import { disguises, disguisesText } from "../../../src/actions/review/audit/disguises";
import { UNATTENDED } from "../../../src/core/task";
import { UNITS } from "../../../src/sheets/book/meaning";
import { area } from "../../../src/sheets/sheet-data";
import { MemoryWorkbook } from "../../../src/workbook/file/memory-workbook";
import { readXlsx } from "../../../src/workbook/file/read-xlsx";
import { writeXlsx } from "../../../src/workbook/file/write-xlsx";
import { smallCase } from "../../procedures/sst/small-case";
import { sheetOf } from "../../support/sheets";
import { liquidated } from "./liquidated";

test.each([
  [";;;", 1234.5, true],
  ['"9,999.00"', 1234.5, true],
  ["\\1#,##0", 1234.5, true],
  ["#,##0,", 1234.5, true],
  ["#,##0;#,##0", -1234.5, true],
  ["-#,##0", 1234.5, true],
  ["#,##0;;", -1234.5, true],
  ['[>1000]"poco";0', 1234.5, true],
  ["[White]0.00", 1234.5, true],
  ["dd/mm/yyyy", 1234.5, true],
  ["0", 0.37, true],
  ["0.0%", 0.622, true],
  ["0", 1234.5, false],
  ["General", -1234.5, false],
  ["#,##0.0000", -1234.5, false],
  ["#,##0.00;[Red](#,##0.00)", -1234.5, false],
  ['[$S/-280A]\\ #,##0.00;\\-[$S/-280A]\\ #,##0.00;"–"', -1234.5, false],
  ['_-* #,##0.00_-;\\-* #,##0.00_-;_-* "-"??_-;_-@_-', 1234.5, false],
  ['#,##0.00;-#,##0.00;"–"', 0, false],
])("the format %s disguises %d: %s", (format, value, expected) => {
  expect(disguises(format, value, UNITS.soles)).toBe(expected);
});

test("a share may be shown as a percentage", () => {
  expect(disguises("0.00%", 0.6667, UNITS.share)).toBe(false);
});

test.each([
  [';;;"SUR"', true],
  [";;;", true],
  ['@" y SUR"', true],
  ["@", false],
  ["General", false],
  ["dd/mm/yyyy;;", false],
  ["dd/mm/yyyy;@", false],
  ['_-* #,##0.00_-;\\-* #,##0.00_-;_-* "-"??_-;_-@_-', false],
])("the format %s disguises a name: %s", (format, expected) => {
  expect(disguisesText(format)).toBe(expected);
});

test("a name shown as another is reported", async () => {
  const { workbook } = await liquidated(smallCase());
  const cell = sheetOf(workbook, "Resumen").cells[7][1];
  const edit = { row: 7, column: 1, cell, numberFormat: ';;;"OTRA"' };
  await workbook.edit("Resumen", [edit], UNATTENDED);
  expect((await audit(workbook, UNATTENDED)).findings).toMatchObject([
    { code: "FORMATO_ENGANOSO", sheet: "Resumen", line: 8, column: 1 },
  ]);
});

test("hidden calculation sheets are one warning, and a hidden input is none", async () => {
  const { workbook } = await liquidated(smallCase());
  const parts = unzipSync(writeXlsx(workbook.sheets()));
  parts["xl/workbook.xml"] = strToU8(
    strFromU8(parts["xl/workbook.xml"])
      .replace(/<sheet name="(Resumen|CMA)"/g, '$& state="hidden"')
      .replace('<sheet name="Control"', '$& state="veryHidden"'),
  );
  const { sheets } = await readXlsx(zipSync(parts));
  expect((await audit(new MemoryWorkbook(sheets), UNATTENDED)).findings).toMatchObject([
    { code: "CIFRA_OCULTA", message: expect.stringContaining("hojas «Resumen» y «Control»:") },
  ]);
});

test.each([
  [{ color: "#FFFFFF", fill: "#FFFFFF" }, 1],
  [{ color: "#1F3A5F", fill: "#203B60" }, 1],
  [{ color: "#B3261E", fill: "#FFFF00" }, 0],
])("a result in %j gives %d warnings", async (style, count) => {
  const { workbook } = await liquidated(smallCase());
  const summary = sheetOf(workbook, "Resumen");
  const styles = [...summary.styles, { area: area(7, 3), style }];
  await workbook.write([{ ...summary, styles }], UNATTENDED);
  const { sheets } = await readXlsx(writeXlsx(workbook.sheets()));
  expect((await audit(new MemoryWorkbook(sheets), UNATTENDED)).findings).toMatchObject(
    Array(count).fill({ code: "CIFRA_OCULTA", sheet: "Resumen", line: 8, column: 3 }),
  );
});

test("a file's hidden row, hidden column and misleading format are each reported", async () => {
  const { workbook } = await liquidated(smallCase());
  const cell = sheetOf(workbook, "Resumen").cells[7][3];
  await workbook.edit("Resumen", [{ row: 7, column: 3, cell, numberFormat: '"1"' }], UNATTENDED);
  const parts = unzipSync(writeXlsx(workbook.sheets()));
  const part = `xl/worksheets/sheet${(await workbook.sheetNames()).indexOf("Resumen") + 1}.xml`;
  const xml = strFromU8(parts[part]);
  parts[part] = strToU8(
    xml.replace('<row r="8"', '$& hidden="1"').replace('<col min="1"', '$& hidden="1"'),
  );
  const { sheets } = await readXlsx(zipSync(parts), { functionNames: [] });
  expect((await audit(new MemoryWorkbook(sheets), UNATTENDED)).findings).toMatchObject([
    { code: "FORMATO_ENGANOSO", severity: "error", sheet: "Resumen", line: 8, column: 3 },
    { code: "CIFRA_OCULTA", column: 0 },
    { code: "CIFRA_OCULTA", line: 8 },
  ]);
});
