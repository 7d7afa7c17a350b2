import type { SheetData } from "./sheet-data";
import { COLORS } from "./theme";

/** The index of the sheet that a workbook opens on: its results, or else its first with content. */
export function openingSheet(sheets: readonly SheetData[]): number {
  const results = sheets.findIndex(({ tabColor }) => tabColor === COLORS.resultTab);
  return results >= 0
    ? results
    : Math.max(
        0,
        sheets.findIndex(({ cells }) => cells.length > 0),
      );
}
