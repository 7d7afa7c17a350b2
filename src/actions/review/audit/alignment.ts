import { keyOf } from "../../../core/grouping";
import type { Figure } from "../../../sheets/book/calculation-sheet";
import { BODY_ROW } from "../../../sheets/canvas";
import { isFormula, type Cell } from "../../../sheets/sheet-data";
import { isCellError, type CellValue } from "../../../tables/cells";
import { pair, type Pairs, type Strip } from "./pairing";

// A figure is known by its row's key and its column's heading. This finds where a workbook has
// each cell of today's sheet, whatever a release or a user has inserted or moved.

export type Cells = readonly (readonly Cell[])[];

export interface Position {
  readonly row: number;
  readonly column: number;
}

export function valueOf(cell: Cell | undefined): CellValue {
  return isFormula(cell) ? (cell.value ?? null) : (cell ?? null);
}

export function isFilled(cell: Cell | undefined): boolean {
  return (cell ?? "") !== "";
}

export function filledColumns(cells: readonly Cell[] = []): number[] {
  return [...cells.keys()].filter((column) => isFilled(cells[column]));
}

function textOf(cell: Cell | undefined): string {
  const value = valueOf(cell);
  if (typeof value === "number") return value.toPrecision(9);
  return isCellError(value) ? value.error : String(value ?? "");
}

function widthOf(cells: Cells): number {
  return cells.slice(BODY_ROW).reduce((most, row) => Math.max(most, row.length), 0);
}

function rowStrips(cells: Cells, keyColumns: number): Strip[] {
  return cells.map((row) => {
    const texts = row.map(textOf);
    const [values, key] = [texts.filter(Boolean), texts.slice(0, keyColumns).filter(Boolean)];
    return { values, keys: [keyOf(...values), keyOf(...key)] };
  });
}

/** A block's label stands over its first column only, and names them all. */
function headingsOf(cells: Cells, rows: readonly number[]): string[][] {
  let block = "";
  return Array.from({ length: widthOf(cells) }, (_, column) => {
    const [label = "", detail = ""] = rows.map((row) => textOf(cells[row]?.[column]));
    block = label || (detail && block);
    return [block, detail];
  });
}

function columnStrips(cells: Cells, headings: string[][], body: readonly number[]): Strip[] {
  return headings.map((heading, column) => {
    const texts = body.map((row) => textOf(cells[row]?.[column]));
    const values = texts.flatMap((text, index) => (text ? keyOf(index, text) : []));
    const name = keyOf(...heading.filter(Boolean));
    return { values, keys: [name && keyOf(name, ...values), name, keyOf(...values)] };
  });
}

function inPlace(count: number): Pairs {
  return new Map(Array.from({ length: count }, (_, index) => [index, index]));
}

function isInOrder(pairs: Pairs): boolean {
  const theirs = [...pairs].sort(([a], [b]) => a - b).map(([, their]) => their);
  return theirs.every((their, index) => their > (theirs[index - 1] ?? -1));
}

export interface Sides {
  readonly ours: Cells;
  readonly theirs: Cells;
  readonly figures: readonly Figure[];
  /** Laid out as today, so that nothing in it has rightly moved. */
  readonly isCurrent: boolean;
  readonly dropped: readonly string[];
}

export class Alignment {
  readonly rows: Pairs;
  readonly columns: Pairs;
  readonly figureRows: ReadonlySet<number>;
  readonly droppedRows: readonly number[];
  readonly droppedColumns: readonly number[];
  private readonly ownColumns = new Map<number, Pairs>();

  constructor(private readonly sides: Sides) {
    const { ours, theirs, figures, isCurrent, dropped } = sides;
    this.figureRows = new Set(figures.map(({ row }) => row));
    this.droppedRows = [...theirs.keys()].filter(
      (row) => row > BODY_ROW && dropped.includes(textOf(theirs[row]?.[0])),
    );
    this.rows = this.pairRows();
    const top = figures.reduce((least, { row }) => Math.min(least, row), ours.length);
    const paired = [...ours.keys()].filter((row) => row >= BODY_ROW && this.rows.has(row));
    const head = paired.filter((row) => row < top && filledColumns(ours[row]).length > 1);
    const body = paired.filter((row) => row >= top);
    const there = (rows: number[]): number[] => rows.map((row) => this.rows.get(row) ?? row);
    const headRows = paired.filter((row) => row >= (head[0] ?? top) && row < top);
    const headings = headingsOf(theirs, there(headRows));
    this.droppedColumns = [...headings.keys()].filter((column) =>
      dropped.includes(headings[column]?.[0] ?? ""),
    );
    const columns = pair(
      columnStrips(ours, headingsOf(ours, headRows), body),
      columnStrips(theirs, headings, there(body)),
      0,
      this.droppedColumns,
    );
    const stays = isCurrent && (widthOf(ours) === widthOf(theirs) || !isInOrder(columns));
    this.columns = stays ? inPlace(widthOf(ours)) : columns;
    if (!isCurrent) this.pairLooseRows();
  }

  /** Every row and column is there, and where today's sheet has it. */
  get isInPlace(): boolean {
    const { ours } = this.sides;
    const isWhole = this.rows.size === ours.length && this.columns.size === widthOf(ours);
    const pairs = [this.rows, this.columns, ...this.ownColumns.values()];
    return isWhole && pairs.every((one) => [...one].every(([our, their]) => our === their));
  }

  /** Where the workbook has one of today's cells. */
  find({ row, column }: Position): Position | undefined {
    if (row < BODY_ROW) return { row, column };
    const [down, across] = [this.rows.get(row), this.columnsIn(row).get(column)];
    return down === undefined || across === undefined ? undefined : { row: down, column: across };
  }

  private columnsIn(row: number): Pairs {
    return this.ownColumns.get(row) ?? this.columns;
  }

  private pairRows(): Pairs {
    const { ours, theirs, figures, isCurrent } = this.sides;
    const keys = figures.reduce((least, { column }) => Math.min(least, column), Infinity);
    const rows = pair(rowStrips(ours, keys), rowStrips(theirs, keys), BODY_ROW, this.droppedRows);
    // Two names that changed places are two edits, and no move.
    const stays = isCurrent
      ? !isInOrder(rows)
      : ours.length === theirs.length && [...this.figureRows].every((row) => rows.get(row) === row);
    return stays ? inPlace(ours.length) : rows;
  }

  /** A row outside the sheet's table does not follow its columns. */
  private pairLooseRows(): void {
    const { ours, theirs, figures } = this.sides;
    const keyed = new Set(figures.flatMap(({ row, subject }) => (subject ? row : [])));
    for (const [our, their] of this.rows) {
      const [a, b] = [filledColumns(ours[our]), filledColumns(theirs[their])];
      const follows = a.every((column) => b.includes(this.columns.get(column) ?? -1));
      const isHeading = !this.figureRows.has(our) && a.length > 1;
      if (!follows && !isHeading && !keyed.has(our) && a.length === b.length)
        this.ownColumns.set(our, new Map(a.map((column, index) => [column, b[index] ?? column])));
    }
  }
}
