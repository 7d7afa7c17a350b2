import type { Area } from "../../sheets/address";
import { area, MAX_ROWS } from "../../sheets/sheet-data";
import { rangeOf } from "./sheets";

/** Excel on the web refuses an operation on more (`OperationCellsExceedLimit`): 32 whole columns. */
const MAX_CELLS = 33_554_000;
const MAX_WHOLE_COLUMNS = Math.floor(MAX_CELLS / MAX_ROWS);

/** From A1. It holds every merged cell. */
export interface Size {
  readonly rows: number;
  readonly columns: number;
}

function sizeOf(loaded: Excel.Range, leastColumns: number): Size {
  return {
    rows: loaded.rowIndex + loaded.rowCount,
    columns: Math.max(loaded.columnIndex + loaded.columnCount, leastColumns),
  };
}

/** Queues the measuring of what a sheet uses, formats included, and gives what to call after the sync. */
export function loadSize(sheet: Excel.Worksheet, leastColumns: number): () => Size {
  const used = sheet.getUsedRange();
  used.load(["rowIndex", "rowCount", "columnIndex", "columnCount"]).untrack();
  return () => sizeOf(used, leastColumns);
}

function spans(total: number, longest: number): [start: number, length: number][] {
  return Array.from({ length: Math.ceil(total / longest) }, (_, at) => [
    at * longest,
    Math.min(longest, total - at * longest),
  ]);
}

/**
 * They cover whole columns, so that their formats and drop-downs come along. A wide sheet is cut
 * into bands only below its cells, where no merged one can be split.
 */
function piecesOf({ rows, columns }: Size): Area[] {
  if (columns <= MAX_WHOLE_COLUMNS) return [area(0, 0, MAX_ROWS, columns)];
  const cells = spans(rows, Math.floor(MAX_CELLS / columns));
  const bands = rows < MAX_ROWS ? spans(columns, MAX_WHOLE_COLUMNS) : [];
  return [
    ...cells.map(([row, height]) => area(row, 0, height, columns)),
    ...bands.map(([column, width]) => area(rows, column, MAX_ROWS - rows, width)),
  ];
}

/** Onto an empty sheet. */
export function copyCells(from: Excel.Worksheet, to: Excel.Worksheet, size: Size): void {
  for (const piece of piecesOf(size))
    rangeOf(to, area(piece.row, piece.column)).copyFrom(rangeOf(from, piece), "All");
}

/** Clearing, unlike deleting, leaves other sheets' references to these cells intact. */
export function overwrite(from: Excel.Worksheet, to: Excel.Worksheet, size: Size): void {
  const all = to.getRange().untrack();
  all.unmerge();
  all.dataValidation.clear();
  all.clear("All");
  copyCells(from, to, size);
}
