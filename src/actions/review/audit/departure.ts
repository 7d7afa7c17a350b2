import { isCellError, type CellValue } from "../../../tables/cells";
import type { Place } from "../../../core/term";
import type { Cell } from "../../../sheets/sheet-data";

/** Something that the workbook has otherwise than Liquida writes it. Its place is the workbook's. */
export interface Departure extends Place {
  readonly kind:
    | "replaced"
    | "edited"
    | "figure"
    | "label"
    | "added"
    | "uncalculated"
    | "inserted"
    | "deleted"
    | "missing";
  /** Where today's sheets have the cell, or the first one of a deleted row or column. */
  readonly today?: Place;
  readonly expected: Cell;
  readonly found: Cell;
  /** For rows or columns that were inserted or deleted together. */
  readonly span?: { readonly axis: "row" | "column"; readonly count: number };
}

/** What could not be checked because the workbook is of another design, by sheet. */
export interface Unchecked {
  readonly kind: "formula" | "wording" | "absent" | "dropped" | "guards";
  readonly sheet: string;
  readonly what: string;
}

export interface Differences {
  readonly departures: Departure[];
  readonly unchecked: Unchecked[];
}

/** A file saved by a program that does not calculate, or that lacks the LIQ functions. */
export function isUncalculated(value: CellValue): boolean {
  return isCellError(value) && ["#SIN_CALCULAR", "#NAME?", "#¿NOMBRE?"].includes(value.error);
}
