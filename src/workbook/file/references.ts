import { MAX_COLUMNS } from "../../core/limits";
import { columnLetters, columnOf, type Area } from "../../sheets/address";
import { area, MAX_ROWS } from "../../sheets/sheet-data";

const REFERENCE = /^(?:(\$?)([A-Z]{1,3}))?(?:(\$?)(\d{1,7}))?$/;

/** A cell, a whole column or a whole row. Indexes start at 0. */
interface Reference {
  readonly row: number | undefined;
  readonly column: number | undefined;
  readonly fixedRow: boolean;
  readonly fixedColumn: boolean;
}

export function parseReference(text: string): Reference | undefined {
  const [, columnMark, letters, rowMark, digits] = REFERENCE.exec(text.toUpperCase()) ?? [];
  if (!letters && !digits) return undefined;
  const reference = {
    row: digits ? Number(digits) - 1 : undefined,
    column: letters ? columnOf(letters) : undefined,
    fixedRow: rowMark === "$",
    fixedColumn: columnMark === "$",
  };
  return isOnSheet(reference) ? reference : undefined;
}

/** The reference as it reads once its formula is copied that far; undefined if off the sheet. */
export function moveReference(from: Reference, rows: number, columns: number): string | undefined {
  const { fixedRow, fixedColumn } = from;
  const row = from.row === undefined || fixedRow ? from.row : from.row + rows;
  const column = from.column === undefined || fixedColumn ? from.column : from.column + columns;
  if (!isOnSheet({ ...from, row, column })) return undefined;
  const letters = column === undefined ? "" : `${fixedColumn ? "$" : ""}${columnLetters(column)}`;
  return row === undefined ? letters : `${letters}${fixedRow ? "$" : ""}${row + 1}`;
}

function isOnSheet({ row = 0, column = 0 }: Reference): boolean {
  return row >= 0 && row < MAX_ROWS && column >= 0 && column < MAX_COLUMNS;
}

/** `B2`, `B2:C5`, `B:C` or `2:5`, with or without dollar signs. */
export function parseArea(text: string): Area | undefined {
  const [start = "", end = start] = text.split(":");
  const first = parseReference(start);
  const last = parseReference(end);
  if (!first || !last) return undefined;
  const { row = 0, column = 0 } = first;
  const rows = (last.row ?? MAX_ROWS - 1) - row + 1;
  const columns = (last.column ?? MAX_COLUMNS - 1) - column + 1;
  return rows > 0 && columns > 0 ? area(row, column, rows, columns) : undefined;
}
