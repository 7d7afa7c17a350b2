import { NO_RESULT, type CellValue, type Grid } from "../../tables/cells";
import { type Cell, isFormula } from "../../sheets/sheet-data";

/** The values that the cells show, from A1 to the last cell that holds something. */
export function toGrid(cells: readonly (readonly Cell[])[], maxRows = Infinity): Grid {
  const height = cells.findLastIndex((row) => row.some((cell) => cell !== null)) + 1;
  return cells.slice(0, Math.min(height, maxRows)).map(rowValues);
}

function rowValues(row: readonly Cell[]): readonly CellValue[] {
  // Most rows are plain data; sharing them spares a copy of a national year.
  const filled =
    row.at(-1) === null ? row.slice(0, row.findLastIndex((cell) => cell !== null) + 1) : row;
  return filled.some(isFormula) ? filled.map(cellValue) : (filled as readonly CellValue[]);
}

function cellValue(cell: Cell): CellValue {
  if (!isFormula(cell)) return cell;
  return cell.value === undefined ? NO_RESULT : cell.value;
}

export function formulasOf(cells: readonly (readonly Cell[])[]): (string | null)[][] {
  return cells.map((row) =>
    row.some(isFormula) ? row.map((cell) => (isFormula(cell) ? cell.formula : null)) : [],
  );
}
