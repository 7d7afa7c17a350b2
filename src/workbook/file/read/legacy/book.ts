import type { CellObject, WorkBook, WorkSheet } from "@e965/xlsx";
import {
  inMegabytes,
  MAX_LEGACY_BYTES,
  MAX_LEGACY_CELLS,
  MAX_TEXT_LENGTH,
} from "../../../../core/limits";
import { numberText } from "../../../../core/wording";
import type { CellValue, Grid } from "../../../../tables/cells";
import type { WorkbookValues } from "../../workbook-values";
import { Budget } from "../budget";
import { CellStore } from "../cell-store";
import { checkPosition, damaged, textTooLong, tooLargeForItsFormat } from "../refusals";

const ERRORS: Readonly<Record<number, string>> = {
  0x00: "#NULL!",
  0x07: "#DIV/0!",
  0x0f: "#VALUE!",
  0x17: "#REF!",
  0x1d: "#NAME?",
  0x24: "#NUM!",
  0x2a: "#N/A",
};

/** Values only, in arrays. Dates stay serials. */
export const VALUES_ONLY = { dense: true, cellFormula: false, cellText: false, cellHTML: false };

// SheetJS reads a file in one go, so these two checks must come before it.
export function checkLegacySize(bytes: number): void {
  if (bytes > MAX_LEGACY_BYTES) {
    throw tooLargeForItsFormat(
      `pesa ${inMegabytes(bytes)} y el límite es ${inMegabytes(MAX_LEGACY_BYTES)}`,
    );
  }
}

export function checkLegacyCells(cells: number): void {
  if (cells > MAX_LEGACY_CELLS)
    throw tooLargeForItsFormat(`tiene más de ${numberText(MAX_LEGACY_CELLS)} celdas`);
}

/** Of what SheetJS read with `VALUES_ONLY`. */
export function valuesOf(book: WorkBook): WorkbookValues {
  const budget = new Budget();
  const sheets = book.SheetNames.map((name) => {
    const sheet = book.Sheets[name];
    if (!sheet) throw damaged();
    return { name, grid: gridOf(name, sheet, budget) };
  });
  if (sheets.length === 0) throw damaged();
  return { sheets, dateSystem: book.Workbook?.WBProps?.date1904 ? 1904 : 1900 };
}

function gridOf(name: string, sheet: WorkSheet, budget: Budget): Grid {
  const store = new CellStore<CellValue>(budget);
  const rows = (sheet["!data"] ?? []) as (readonly (CellObject | undefined)[] | undefined)[];
  // Checked before each loop, which would visit every hole.
  checkPosition(name, rows.length - 1, 0);
  rows.forEach((cells = [], row) => {
    checkPosition(name, row, cells.length - 1);
    cells.forEach((cell, column) => {
      const value = cell && valueOf(cell);
      if (typeof value === "string" && value.length > MAX_TEXT_LENGTH)
        throw textTooLong({ sheet: name, row, column });
      if (value !== undefined) store.set(row, column, value);
    });
  });
  return store.rows;
}

function valueOf({ t: type, v: value }: CellObject): CellValue | undefined {
  if (type === "e") return { error: ERRORS[Number(value)] ?? "#VALUE!" };
  return type === "z" ? undefined : (value as CellValue | undefined);
}
