import { newSheets, procedureExample } from "../../src/actions/case-sheets";
import { liquidate } from "../../src/actions/liquidate";
import { UNATTENDED } from "../../src/core/task";
import { findProcedure } from "../../src/procedures/catalog";
import { pageHeader } from "../../src/sheets/print";
import { MemoryWorkbook } from "../../src/workbook/file/memory-workbook";
import { readXlsx } from "../../src/workbook/file/read-xlsx";
import { writeXlsx } from "../../src/workbook/file/write-xlsx";
import { convert } from "../support/libreoffice";

jest.setTimeout(240_000);

test("the SST example prints on under 100 pages, and a saved file keeps how", async () => {
  const workbook = new MemoryWorkbook(
    newSheets(await procedureExample(findProcedure("SST-SCT"), UNATTENDED)),
  );
  await liquidate(workbook, "excel", UNATTENDED);
  const sheets = workbook.sheets();
  const bytes = writeXlsx(sheets);
  const pdf = Buffer.from(await convert(bytes, "pdf")).toString("latin1");
  const pages = pdf.match(/\/Type\s*\/Page\b/g).length;
  expect(pages).toBeGreaterThanOrEqual(sheets.length);
  expect(pages).toBeLessThan(100);

  const printOf = (name: string) => sheets.find((sheet) => sheet.name === name).print;
  expect(printOf("Gráfico de saldos").onePage).toBe(true);
  // Área, level and type of user.
  expect(printOf("Proyección")).toMatchObject({ titleColumns: 3, pagesWide: 4 });
  const headerOf = (name: string) => pageHeader(sheets.find((sheet) => sheet.name === name));
  expect(headerOf("Proyección")).toMatch(/^Demanda registrada y proyectada \| Energía .*, kWh/);
  expect(headerOf("Resumen")).toBeUndefined();
  expect(
    sheets
      .filter(({ print }) => print.rows)
      .map(({ name }) => name)
      .sort(),
  ).toEqual(["Control", "Demanda", "Formato1"]);
  const opened = await readXlsx(bytes);
  expect(opened.sheets.map(({ print }) => print)).toEqual(sheets.map(({ print }) => print));
  expect(opened.dropped).toEqual([]);
});
