import { textOf } from "../tables/cells";
import { cellAt, rowAt, type Rows } from "../tables/rows";
import type { Area } from "./address";
import { MARK_ROW, ownershipMark } from "./ownership";
import { printOf, widthOf } from "./print";
import {
  area,
  type Cell,
  type ColumnLayout,
  type SheetData,
  type Style,
  type StyledArea,
} from "./sheet-data";
import { heightFor, STYLES } from "./theme";

export interface SheetHeading {
  readonly name: string;
  readonly title: string;
  /** What the sheet computes, and any reading of the norm that it rests on. */
  readonly note: string;
}

/** Title, note, mark and the line that warns of stale results come first. */
export const STATUS_ROW = 3;
export const BODY_ROW = 4;

/** In characters. */
const NOTE_WIDTH = 115;
/** Of a bold character, in plain ones. */
const BOLD_WIDTH = 1.1;

/** Under the title or, in a sheet that prints on several pages across, beside it. */
export function noteIn(grid: Rows): string {
  return textOf(cellAt(grid, 1, 0)) || rowAt(grid, 0).slice(1).map(textOf).join("");
}

/** A generated sheet while it is being drawn. */
export class Canvas {
  readonly columns: ColumnLayout[] = [];
  readonly rowHeights: Record<number, number> = {};
  private readonly cells: Cell[][] = [];
  private readonly styles: StyledArea[] = [];
  private readonly merges: Area[] = [];

  constructor(readonly heading: SheetHeading) {}

  /** In characters. */
  get width(): number {
    return widthOf(this.columns);
  }

  set(row: number, column: number, cell: Cell): void {
    while (this.cells.length <= row) this.cells.push([]);
    const cells = this.cells[row] ?? [];
    while (cells.length < column) cells.push(null);
    cells[column] = cell;
  }

  setRow(row: number, cells: readonly Cell[]): void {
    cells.forEach((cell, column) => this.set(row, column, cell));
  }

  setHeader(row: number, labels: readonly string[]): void {
    this.setRow(row, labels);
    this.style(area(row, 0, 1, labels.length), { ...STYLES.header, align: "left" });
  }

  style(where: Area, style: Style): void {
    if (where.rows > 0 && where.columns > 0) this.styles.push({ area: where, style });
  }

  merge(where: Area): void {
    if (where.rows * where.columns > 1) this.merges.push(where);
  }

  /** The columns from `first` on, as many as it takes to reach a width in characters. */
  columnsWithin(wanted: number, first = 0): { count: number; width: number } {
    let [count, width] = [0, 0];
    for (const column of this.columns.slice(first)) {
      if (width < wanted) [count, width] = [count + 1, width + column.width];
    }
    return { count, width };
  }

  /** Call it once, when all columns are known. */
  finish(options: Partial<SheetData> = {}): SheetData {
    const { cells, columns, styles, merges, rowHeights } = this;
    const print = printOf({ columns, ...options }, BODY_ROW);
    if (print.titleColumns) this.drawTitleAside(print.titleColumns);
    else this.drawTitleAbove();
    this.set(MARK_ROW, 0, ownershipMark(this.heading.name));
    this.style(area(MARK_ROW, 0), STYLES.small);
    this.style(area(STATUS_ROW, 0), STYLES.alert);
    return {
      name: this.heading.name,
      cells,
      columns,
      styles,
      merges,
      rowHeights,
      hideGridlines: true,
      print,
      ...options,
    };
  }

  private drawTitleAbove(): void {
    const { title, note } = this.heading;
    const { count: span, width } = this.columnsWithin(NOTE_WIDTH);
    this.set(0, 0, title);
    this.set(1, 0, note);
    this.style(area(0, 0), STYLES.title);
    this.style(area(1, 0), STYLES.note);
    this.merge(area(1, 0, 1, span));
    this.rowHeights[0] = 24;
    this.rowHeights[1] = heightFor([[note, width]], STYLES.note.fontSize);
  }

  /** Each page across repeats the first columns, and would cut whatever runs past them. */
  private drawTitleAside(repeated: number): void {
    const { title, note } = this.heading;
    const { count: span, width } = this.columnsWithin(NOTE_WIDTH, repeated);
    this.set(0, 0, title);
    this.set(0, repeated, note);
    this.style(area(0, 0), { ...STYLES.title, ...STYLES.note });
    this.style(area(0, repeated), STYLES.note);
    this.merge(area(0, 0, 2, repeated));
    this.merge(area(0, repeated, 2, span));
    const titleWidth = widthOf(this.columns.slice(0, repeated)) / BOLD_WIDTH;
    const height = heightFor(
      [
        [title, titleWidth],
        [note, width],
      ],
      STYLES.note.fontSize,
    );
    this.rowHeights[0] = this.rowHeights[1] = Math.ceil(height / 2);
  }
}
