import type { CellValue, Grid } from "./cells";
import { TextGrid } from "./read/text-grid";

/** A sheet's values, or a text file's. `slice` gives either as plain arrays, at a cost for text. */
export type Rows = Grid | TextGrid;

export function cellAt(rows: Rows, row: number, column: number): CellValue | undefined {
  if (column < 0) return undefined;
  return rows instanceof TextGrid ? rows.cell(row, column) : rows[row]?.[column];
}

/** Empty for a row that is not there. */
export function rowAt(rows: Rows, index: number): readonly CellValue[] {
  return rows instanceof TextGrid ? rows.row(index) : (rows[index] ?? []);
}

/** Blanks at its end included. */
export function widthAt(rows: Rows, index: number): number {
  return rows instanceof TextGrid ? rows.width(index) : (rows[index]?.length ?? 0);
}

export function someRow(rows: Rows, test: (cells: readonly CellValue[]) => boolean): boolean {
  for (let index = 0; index < rows.length; index += 1) if (test(rowAt(rows, index))) return true;
  return false;
}

/** Tells whether a row has the pattern in any of its texts. */
export function rowMatcher(rows: Rows, pattern: RegExp): (index: number) => boolean {
  if (!(rows instanceof TextGrid))
    return (index) =>
      rowAt(rows, index).some((cell) => typeof cell === "string" && pattern.test(cell));
  const found = rows.rowsMatching(new RegExp(pattern, `${pattern.flags}g`));
  return (index) => found.has(index);
}
