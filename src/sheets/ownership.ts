import { cellAt, type Rows } from "../tables/rows";
import { LAYOUT_VERSION, PRODUCT_VERSION } from "./version";

// The mark is a visible cell because that survives every spreadsheet program. It names its own
// sheet, so a copy or a renamed sheet becomes the user's and is never replaced.

export const MARK_ROW = 2;

function markStart(sheet: string): string {
  return `Hoja «${sheet}» generada por Liquida `;
}

export function ownershipMark(sheet: string): string {
  return `${markStart(sheet)}${PRODUCT_VERSION} (diseño ${LAYOUT_VERSION}). Liquida la reemplaza: no escriba en ella.`;
}

export function isOwnSheet(sheet: string, grid: Rows): boolean {
  const mark = cellAt(grid, MARK_ROW, 0);
  return typeof mark === "string" && mark.startsWith(markStart(sheet));
}

/** True also for a copy, which must not be mistaken for an input table. */
export function wasGenerated(grid: Rows): boolean {
  const mark = cellAt(grid, MARK_ROW, 0);
  return typeof mark === "string" && /^Hoja «.*» generada por Liquida /.test(mark);
}
