import { UNATTENDED, type Task } from "../../core/task";
import { NO_RESULT, type CellValue, type Grid } from "../../tables/cells";
import { CellStore } from "./read/cell-store";
import { fileKind } from "./read/file-kind";
import { readXlsValues } from "./read/legacy/xls-values";
import { XlsxFile, type SheetEntry } from "./read/xlsx-file";
import type { WorkbookValues } from "./workbook-values";

/**
 * The stored values of an .xlsx, .xlsm or .xls, hidden sheets and rows included. Dates are serials
 * and a formula saved without its result is `NO_RESULT`. Any other file rejects with a `UserError`.
 */
export async function readValues(
  bytes: Uint8Array,
  task: Task = UNATTENDED,
): Promise<WorkbookValues> {
  if (fileKind(bytes) === "xls") return readXlsValues(bytes);
  const file = await XlsxFile.open(bytes, task);
  const sheets: WorkbookValues["sheets"] = [];
  for (const sheet of file.sheets())
    sheets.push({ name: sheet.name, grid: await readGrid(file, sheet) });
  return { sheets, dateSystem: file.dateSystem };
}

async function readGrid(file: XlsxFile, sheet: SheetEntry): Promise<Grid> {
  const store = new CellStore<CellValue>(file.budget);
  const placeholders = await file.readSheet(sheet, {
    cell({ row, column, value, formula }) {
      if (value !== undefined) store.set(row, column, value);
      else if (formula) store.set(row, column, NO_RESULT);
    },
  });
  placeholders.replaceIn(store.rows, () => NO_RESULT);
  return store.rows;
}
