import { area, type Cell } from "../../sheets/sheet-data";
import { cellInput, type CellInput } from "./cell-input";
import { answered, isFormulaText } from "./read";
import { rangeOf } from "./sheets";

const TEXT_FORMAT = "@";

/** Cells of one column that travel as one range, from the top down. */
export interface Strip {
  readonly row: number;
  readonly column: number;
  readonly cells: Cell[];
  /** A null leaves that cell's format alone. */
  readonly formats: (string | null)[];
}

export function stripRange(sheet: Excel.Worksheet, { row, column, cells }: Strip): Excel.Range {
  return rangeOf(sheet, area(row, column, cells.length));
}

function cellOf(entered: CellInput, value: unknown, type: string | undefined): Cell {
  if (entered === "") return null;
  if (isFormulaText(entered, value)) return { formula: entered };
  return type === "Error" ? { error: String(entered) } : entered;
}

/** Queues the reading of what is now in the strip's place, and gives what to call after the sync. */
export function loadStrip(sheet: Excel.Worksheet, strip: Strip): () => Strip {
  const range = stripRange(sheet, strip);
  range.load(["formulas", "values", "valueTypes", "numberFormat"]);
  return () => {
    const { values, valueTypes } = range;
    return {
      ...strip,
      cells: answered<CellInput>(range.formulas).map(([entered = ""], at) =>
        cellOf(entered, values[at]?.[0], valueTypes[at]?.[0]),
      ),
      formats: answered<string>(range.numberFormat).map(([format = null]) => format),
    };
  };
}

function setFormats(range: Excel.Range, formats: readonly (string | null)[]): void {
  if (formats.some((format) => format !== null)) range.numberFormat = formats.map((each) => [each]);
}

/** A cell formatted as text would store a number or a formula as text too. */
export function writeStrip(range: Excel.Range, { cells, formats }: Strip, current: Strip): void {
  const isTrapped = (cell: Cell, at: number): boolean =>
    current.formats[at] === TEXT_FORMAT && cell !== null && typeof cell !== "string";
  setFormats(
    range,
    cells.map((cell, at) => (isTrapped(cell, at) ? "General" : null)),
  );
  range.formulas = cells.map((cell) => [cellInput(cell)]);
  setFormats(range, formats);
}
