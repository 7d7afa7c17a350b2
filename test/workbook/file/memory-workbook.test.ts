import { UNATTENDED } from "../../../src/core/task";
import { UserError } from "../../../src/core/user-error";
import { area, type SheetData } from "../../../src/sheets/sheet-data";
import { NO_RESULT } from "../../../src/tables/cells";
import { MemoryWorkbook } from "../../../src/workbook/file/memory-workbook";
import { describeWorkbookContract } from "../contract";

const blank = (name: string): SheetData => ({ name, cells: [], columns: [], styles: [] });

describeWorkbookContract("MemoryWorkbook", async () => new MemoryWorkbook());

test("a formula without a result reads as an error", async () => {
  const book = new MemoryWorkbook([{ ...blank("Datos"), cells: [[{ formula: "=1+1" }]] }]);
  expect(await book.read("Datos", UNATTENDED)).toEqual([[NO_RESULT]]);
});

test("an edit's number format is kept for saving", async () => {
  const book = new MemoryWorkbook([blank("Datos")], 1904);
  await book.edit("Datos", [{ row: 2, column: 1, cell: 5, numberFormat: "0.00" }], UNATTENDED);
  expect(book.sheets()[0]?.styles).toEqual([{ area: area(2, 1), style: { numberFormat: "0.00" } }]);
  expect(await book.dateSystem()).toBe(1904);
});

test.each(["", "a/b", "'a", "x".repeat(32), "BUENA"])(
  "refuses a sheet named «%s»",
  async (name) => {
    const book = new MemoryWorkbook();
    await expect(book.write([blank("Buena"), blank(name)], UNATTENDED)).rejects.toThrow(UserError);
    expect(book.sheets()).toEqual([]);
  },
);
