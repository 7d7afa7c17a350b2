import type { CellValue } from "../tables/cells";
import type { Area } from "./address";
import type { SheetChart } from "./chart";

export const MAX_ROWS = 1_048_576;

export interface FormulaCell {
  /** US English, starting with "=". Add-in functions are written `LIQ.NAME(...)`. */
  readonly formula: string;
  /** The result, for hosts that do not calculate. */
  readonly value?: CellValue;
}

/** A string is always text, whatever it looks like: "=1+1", "007" and "2018-02-01" stay as typed. */
export type Cell = CellValue | FormulaCell;

/** Colours are "#RRGGBB". What a style leaves out stays as it was. */
export interface Style {
  readonly numberFormat?: string;
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly fontSize?: number;
  readonly color?: string;
  readonly fill?: string;
  readonly align?: "left" | "center" | "right";
  readonly verticalAlign?: "top" | "center" | "bottom";
  readonly wrap?: boolean;
  /** Colour of a thin line above the area's first row. */
  readonly borderTop?: string;
  /** Colour of a thin line below the area's last row. */
  readonly borderBottom?: string;
}

export interface StyledArea {
  readonly area: Area;
  readonly style: Style;
}

export interface ColumnLayout {
  /** In characters, as Excel shows it. */
  readonly width: number;
  /** For the whole column, so that rows typed later get it too. */
  readonly numberFormat?: string;
}

export interface DropDown {
  /** May run down to `MAX_ROWS`. */
  readonly area: Area;
  /** A range such as `Listas!$A$5:$A$7`: Excel splits inline lists on commas in any locale. */
  readonly source: string;
}

/** A4, with numbered pages. */
export interface PrintSetup {
  readonly landscape: boolean;
  /** How many rows, and columns, from the first are repeated on every page. */
  readonly titleRows: number;
  readonly titleColumns?: number;
  /** Left out, one. */
  readonly pagesWide?: number;
  /** Shrinks it to one page tall too. */
  readonly onePage?: true;
  /** Prints only so many rows from the first, under a header that says so. */
  readonly rows?: number;
}

/** A whole sheet as plain data, ready to be written to any host. */
export interface SheetData {
  readonly name: string;
  /** By row from A1. Rows may be short or empty, never missing. */
  readonly cells: readonly (readonly Cell[])[];
  readonly columns: readonly ColumnLayout[];
  /** Applied in order over the columns' formats; later ones win. */
  readonly styles: readonly StyledArea[];
  /** Points, by row index. */
  readonly rowHeights?: Readonly<Record<number, number>>;
  /** As a file had them. Nothing is written hidden. */
  readonly hidden?: { readonly rows: readonly number[]; readonly columns: readonly number[] };
  /** The whole sheet, likewise. */
  readonly isHidden?: true;
  readonly merges?: readonly Area[];
  readonly frozen?: { readonly rows: number; readonly columns: number };
  readonly dropDowns?: readonly DropDown[];
  /** Filter buttons on the area's first row. */
  readonly filter?: Area;
  readonly charts?: readonly SheetChart[];
  readonly tabColor?: string;
  readonly hideGridlines?: boolean;
  readonly print?: PrintSetup;
}

export function isFormula(cell: Cell | undefined): cell is FormulaCell {
  return typeof cell === "object" && cell !== null && "formula" in cell;
}

export function area(row: number, column: number, rows = 1, columns = 1): Area {
  return { row, column, rows, columns };
}
