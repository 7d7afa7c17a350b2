import { groupBy } from "../../../core/grouping";
import type { Figure } from "../../../sheets/book/calculation-sheet";
import { BODY_ROW } from "../../../sheets/canvas";
import { filledColumns, type Position } from "./alignment";
import type { Departure } from "./departure";
import type { Pairs } from "./pairing";
import type { Compared } from "./sheets";

/** The rows and columns that someone inserted or deleted, each run of them as one departure. */
export interface Structure {
  readonly departures: readonly Departure[];
  /** Of a cell of today's sheet. */
  isDeleted(today: Position): boolean;
  /** Of a cell of the workbook's. */
  isInserted(there: Position): boolean;
}

type Axis = "row" | "column";

/** Consecutive indexes, as first and count. */
function runsOf(indexes: readonly number[]): (readonly [number, number])[] {
  const runs = groupBy(indexes.entries(), ([order, index]) => index - order);
  return [...runs.values()].map((run) => [run[0][1], run.length]);
}

/** What lies past the last paired one was not inserted: it was written beside the sheet. */
function unpaired(pairs: Pairs): number[] {
  const taken = new Set(pairs.values());
  const end = [...taken].reduce((most, index) => Math.max(most, index), 0);
  return Array.from({ length: end }, (_, index) => index).filter((index) => !taken.has(index));
}

/** In another design, only a row that parts two rows of figures can be told from a moved block. */
function insertedRows({ alignment, isCurrent, isSealed }: Compared): number[] {
  const { rows, figureRows, droppedRows } = alignment;
  const extra = new Set(unpaired(rows).filter((row) => !droppedRows.includes(row)));
  if (isCurrent) return [...extra];
  if (isSealed) return [];
  const todayOf = new Map([...rows].map(([our, their]) => [their, our]));
  return runsOf([...extra]).flatMap(([first, count]) => {
    const [above = -1, below = -1] = [todayOf.get(first - 1), todayOf.get(first + count)];
    const parts = below === above + 1 && above >= BODY_ROW && figureRows.has(below);
    return parts ? Array.from({ length: count }, (_, offset) => first + offset) : [];
  });
}

function deletedRows(sheet: Compared, mayLack: (figure: Figure) => boolean): number[] {
  const { today, alignment, isCurrent, figures } = sheet;
  const owed = new Set(figures.filter((figure) => !mayLack(figure)).map(({ row }) => row));
  return [...today.cells.keys()].filter(
    (row) => !alignment.rows.has(row) && (isCurrent || owed.has(row)),
  );
}

/** In another design a column may be later than the workbook, but not one month of a block. */
function deletedColumns(sheet: Compared, mayLack: (figure: Figure) => boolean): number[] {
  const { today, alignment, isCurrent, figures } = sheet;
  const present = new Set(figures.flatMap((one) => (alignment.find(one) ? one.meaning : [])));
  const isOwed = (one: Figure): boolean =>
    one.detail !== undefined && present.has(one.meaning) && !mayLack(one);
  const owed = isCurrent
    ? today.cells.slice(BODY_ROW).flatMap((cells) => filledColumns(cells))
    : figures.filter(isOwed).map(({ column }) => column);
  return [...new Set(owed)].filter((one) => !alignment.columns.has(one)).sort((a, b) => a - b);
}

export function structureOf(sheet: Compared, mayLack: (figure: Figure) => boolean): Structure {
  const { name, today, alignment, isCurrent } = sheet;
  const pairs = { row: alignment.rows, column: alignment.columns };
  const inserted = { row: insertedRows(sheet), column: isCurrent ? unpaired(pairs.column) : [] };
  const deleted = { row: deletedRows(sheet, mayLack), column: deletedColumns(sheet, mayLack) };
  const at = (axis: Axis, index: number): Position => ({ row: BODY_ROW, column: 0, [axis]: index });
  const departures = (["row", "column"] as const).flatMap((axis): Departure[] => [
    ...runsOf(inserted[axis]).map(([first, count]): Departure => {
      const [span, there] = [{ axis, count }, at(axis, first)];
      return { kind: "inserted", sheet: name, ...there, span, expected: null, found: null };
    }),
    ...runsOf(deleted[axis]).map(([first, count]): Departure => {
      const there = at(axis, (pairs[axis].get(first - 1) ?? first - 1) + 1);
      const [span, place] = [
        { axis, count },
        { sheet: today.name, ...at(axis, first) },
      ];
      const expected = today.cells[place.row]?.[place.column] ?? null;
      return { kind: "deleted", sheet: name, ...there, today: place, span, expected, found: null };
    }),
  ]);
  const among = (indexes: Record<Axis, number[]>): ((position: Position) => boolean) => {
    const [rows, columns] = [new Set(indexes.row), new Set(indexes.column)];
    return ({ row, column }) => rows.has(row) || columns.has(column);
  };
  return { departures, isDeleted: among(deleted), isInserted: among(inserted) };
}
