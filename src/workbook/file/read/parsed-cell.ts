import type { CellValue } from "../../../tables/cells";
import type { RawAttributes } from "./xml-stream";

export interface ParsedFormula {
  /** Empty where it shares another cell's. */
  text: string;
  readonly attributes: RawAttributes;
}

export interface ParsedCell {
  readonly row: number;
  readonly column: number;
  /** An index into the workbook's cell formats. */
  readonly format: number;
  /** How its value is stored: "s" for a shared string, none or "n" for a number, and so on. */
  readonly type: string | undefined;
  /** Undefined for a blank, and for a formula saved without its result. */
  value: CellValue | undefined;
  formula: ParsedFormula | undefined;
}

export function blankCell(
  row: number,
  column: number,
  format: number,
  type: string | undefined,
): ParsedCell {
  return { row, column, format, type, value: undefined, formula: undefined };
}
