import { decimal } from "../../core/decimal";
import type { Place } from "../../core/term";
import { columnLetters, placeKey, placeText } from "../../sheets/address";
import { BODY_ROW } from "../../sheets/canvas";
import { wasGenerated } from "../../sheets/ownership";
import { known, type Explanation, type Operand } from "../../sheets/review/explanation";
import { exactText } from "../../sheets/review/figures";
import { MAX_ROWS } from "../../sheets/sheet-data";
import type { CellValue, Grid } from "../../tables/cells";
import { shown } from "../verify";
import { piecesOf, placesIn, referencesIn, type Reference } from "./audit/references";

/** A workbook's cells, as they are written. */
export interface Written {
  readonly names: readonly string[];
  values(sheet: string): Promise<Grid>;
  formulas(sheet: string): Promise<readonly (readonly (string | null)[])[]>;
}

function isText(cell: CellValue | undefined): cell is string {
  return typeof cell === "string" && cell !== "";
}

/** A generated sheet names a figure over its column or, if its rows are concepts, at their start. */
function labelOf(grid: Grid, { row, column }: Place): string {
  if (!wasGenerated(grid)) return "Dato";
  const headings = grid[BODY_ROW] ?? [];
  const label =
    headings[0] === "Concepto" ? grid[row]?.[0] : headings.slice(0, column + 1).findLast(isText);
  return isText(label) ? label : "Celda";
}

function cellOperand(grid: Grid, place: Place): Operand {
  const value = grid[place.row]?.[place.column] ?? null;
  return {
    label: labelOf(grid, place),
    whose: placeText(place),
    value: typeof value === "number" ? exactText(decimal(value)) : shown(value),
    place,
  };
}

async function operandsOf(written: Written, reference: Reference): Promise<Operand[]> {
  const { first, last } = reference;
  const sheet = written.names.find((name) => name.toUpperCase() === first.sheet);
  if (sheet === undefined) return [];
  if (last.row === MAX_ROWS - 1) {
    const label = `Columna ${columnLetters(first.column)}`;
    return [{ label, whose: sheet, value: "", place: { ...first, sheet }, isInput: true }];
  }
  const grid = await written.values(sheet);
  return placesIn(reference, grid.length).map((place) => cellOperand(grid, { ...place, sheet }));
}

/** A cell by its own formula and the cells that it names. It needs no liquidation. */
export async function explainWritten(written: Written, place: Place): Promise<Explanation> {
  const { label, value } = cellOperand(await written.values(place.sheet), place);
  const formula = (await written.formulas(place.sheet))[place.row]?.[place.column] ?? undefined;
  const operands = new Map<string, Operand>();
  for (const reference of referencesIn(piecesOf(formula ?? "", place.sheet)))
    for (const operand of await operandsOf(written, reference))
      operands.set(placeKey(operand.place ?? place), operand);
  return {
    title: label,
    whose: "",
    value,
    place,
    facts: known([["Fórmula de la celda", formula]]),
    operands: [...operands.values()],
  };
}
