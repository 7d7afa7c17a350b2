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

  /** The first columns, as many as it takes to reach a width in characters. */
  columnsWithin(wanted: number): { count: number; width: number } {
    let [count, width] = [0, 0];
    for (const column of this.columns) {
      if (width < wanted) [count, width] = [count + 1, width + column.width];
    }
    return { count, width };
  }

  /** Call it once, when all columns are known. */
  finish(options: Partial<SheetData> = {}): SheetData {
    this.drawHeading();
    const { cells, columns, styles, merges, rowHeights } = this;
    return {
      name: this.heading.name,
      cells,
      columns,
      styles,
      merges,
      rowHeights,
      hideGridlines: true,
      print: printOf({ columns, ...options }, BODY_ROW),
      ...options,
    };
  }

  private drawHeading(): void {
    const { name, title, note } = this.heading;
    const { count: span, width } = this.columnsWithin(NOTE_WIDTH);
    this.set(0, 0, title);
    this.set(1, 0, note);
    this.set(MARK_ROW, 0, ownershipMark(name));
    [STYLES.title, STYLES.note, STYLES.small, STYLES.alert].forEach((style, row) =>
      this.style(area(row, 0), style),
    );
    this.merge(area(1, 0, 1, span));
    this.rowHeights[0] = 24;
    this.rowHeights[1] = heightFor([[note, width]], STYLES.note.fontSize);
  }
}
