import { ExcelWorkbook } from "../../../src/workbook/excel/excel-workbook";
import { useOfficeJs } from "./host/in-jsdom";

const host = useOfficeJs();
const workbook = new ExcelWorkbook();

test("the selection is given whole", async () => {
  await workbook.select({ sheet: "Hoja1", row: 1, column: 2 });
  host().book.selectionSize = [1, 12];
  const expected = { sheet: "Hoja1", row: 1, column: 2, rows: 1, columns: 12 };
  expect(await workbook.selectedArea()).toEqual(expected);
});

test.each([
  [".", ",", ","],
  [".", ";", ";"],
  [",", ",", ";"],
])("with decimals by «%s» and lists by «%s», arguments take «%s»", async (decimal, list, mark) => {
  host().book.separators = { decimal, list };
  expect(await workbook.argumentSeparator()).toBe(mark);
});

test("a column is widened, and never narrowed", async () => {
  const widths = host().book.sheet("Hoja1").columnWidths;
  widths.set(1, 200);
  for (const column of [0, 1]) await workbook.widen({ sheet: "Hoja1", row: 0, column }, 15);
  // 15 digits of 7 pixels and 5 of padding, at three quarters of a point each.
  expect([widths.get(0), widths.get(1)]).toEqual([82.5, 200]);
});
