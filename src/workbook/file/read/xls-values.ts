import type { CellObject, WorkBook } from "@e965/xlsx";
import type { CellValue, Grid } from "../../../formats/cells";
import type { UserError } from "../../../formats/user-error";
import type { WorkbookValues } from "../read-values";
import { MAX_XLS_BYTES } from "../limits";
import { Budget } from "./budget";
import { CellStore } from "./cell-store";
import { checkSize, damaged, encrypted, notAWorkbook } from "./refusals";

const ERRORS: Readonly<Record<number, string>> = {
  0x00: "#NULL!",
  0x07: "#DIV/0!",
  0x0f: "#VALUE!",
  0x17: "#REF!",
  0x1d: "#NAME?",
  0x24: "#NUM!",
  0x2a: "#N/A",
};

/** Excel 97-2003 files, through SheetJS. It is large, so only whoever opens one loads it. */
export async function readXlsValues(bytes: Uint8Array): Promise<WorkbookValues> {
  checkSize("es un .xls o tiene contraseña, pesa", bytes.length, MAX_XLS_BYTES);
  const { read } = await import("@e965/xlsx");
  let book: WorkBook;
  try {
    book = read(bytes, { type: "array", dense: true, cellFormula: false, cellText: false });
  } catch (error) {
    throw refusal(error);
  }
  const budget = new Budget();
  const sheets = book.SheetNames.map((name) => {
    const sheet = book.Sheets[name];
    if (!sheet) throw damaged();
    return { name, grid: toValues(sheet["!data"] ?? [], budget) };
  });
  if (sheets.length === 0) throw damaged();
  return { sheets, dateSystem: book.Workbook?.WBProps?.date1904 ? 1904 : 1900 };
}

function toValues(
  data: readonly (readonly (CellObject | undefined)[] | undefined)[],
  budget: Budget,
): Grid {
  const store = new CellStore<CellValue>(budget);
  data.forEach((cells, row) => {
    cells?.forEach((cell, column) => {
      const value = cell && toValue(cell);
      if (value !== undefined) store.set(row, column, value);
    });
  });
  return store.rows;
}

function toValue({ t: type, v: value }: CellObject): CellValue | undefined {
  if (type === "e") return { error: ERRORS[Number(value)] ?? "#VALUE!" };
  // Dates stay serials, since `cellDates` is off.
  return type === "z" ? undefined : (value as CellValue | undefined);
}

/** An encrypted .xlsx comes in the same container as an .xls, so it is refused here too. */
function refusal(error: unknown): UserError {
  const message = error instanceof Error ? error.message : String(error);
  if (/password|encrypt/i.test(message)) return encrypted();
  if (/cannot find workbook/i.test(message)) return notAWorkbook("es otro tipo de documento");
  return damaged(error);
}
