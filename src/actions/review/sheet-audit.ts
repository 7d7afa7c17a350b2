import { isCellError, type CellValue, type Grid } from "../../formats/cells";
import { STATUS_ROW } from "../../sheets/canvas";
import { formulaKey } from "../../sheets/review/formula-text";
import { isFormula, type Cell, type SheetData } from "../../sheets/sheet-data";
import { agrees } from "../verify";

export interface Received {
  readonly grid: Grid;
  readonly formulas: readonly (readonly (string | null)[])[];
}

export interface Departure {
  readonly kind: "replaced" | "edited" | "figure" | "label" | "added" | "uncalculated";
  readonly row: number;
  readonly column: number;
  readonly expected: Cell;
  readonly value: CellValue;
  readonly formula: string | null;
}

/** A file saved by a program that does not calculate, or that lacks the LIQ functions. */
function isUncalculated(value: CellValue): boolean {
  return isCellError(value) && ["#SIN_CALCULAR", "#NAME?", "#¿NOMBRE?"].includes(value.error);
}

/** `twin` is the same cell in the other kind of formula, which is no tampering. */
function kindOf(
  expected: Cell,
  twin: Cell | undefined,
  value: CellValue,
  formula: string | null,
): Departure["kind"] | undefined {
  if (!isFormula(expected)) {
    if (expected === null) return formula || (value ?? "") !== "" ? "added" : undefined;
    return formula ? "edited" : agrees(expected, value) ? undefined : "label";
  }
  if (!formula) return "replaced";
  const isOurs = (cell: Cell | undefined): boolean =>
    isFormula(cell) &&
    (cell.formula === formula || formulaKey(cell.formula) === formulaKey(formula));
  if (!isOurs(expected) && !isOurs(twin)) return "edited";
  if (isUncalculated(value)) return "uncalculated";
  return agrees(expected.value ?? null, value) ? undefined : "figure";
}

/** The title, note and mark are wording, which may differ between versions; the rest is compared. */
export function departuresOf(
  expected: SheetData,
  { grid, formulas }: Received,
  twin?: SheetData,
): Departure[] {
  const found: Departure[] = [];
  for (let row = STATUS_ROW; row < Math.max(expected.cells.length, grid.length); row += 1) {
    const cells = expected.cells[row] ?? [];
    for (let column = 0; column < Math.max(cells.length, grid[row]?.length ?? 0); column += 1) {
      const cell = cells[column] ?? null;
      const value = grid[row]?.[column] ?? null;
      const formula = formulas[row]?.[column] ?? null;
      const kind = kindOf(cell, twin?.cells[row]?.[column], value, formula);
      if (kind) found.push({ kind, row, column, expected: cell, value, formula });
    }
  }
  return found;
}
