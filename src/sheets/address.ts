import type { Place } from "../core/term";

/** 0 is A, 26 is AA. */
export function columnLetters(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : columnLetters(Math.floor(column / 26) - 1) + last;
}

/** Row 0, column 0 is A1. */
export function cellAddress(row: number, column: number): string {
  return `${columnLetters(column)}${row + 1}`;
}

export function areaAddress({ row, column, rows, columns }: Area): string {
  const first = cellAddress(row, column);
  if (rows === 1 && columns === 1) return first;
  return `${first}:${cellAddress(row + rows - 1, column + columns - 1)}`;
}

export function absoluteAddress(area: Area): string {
  return areaAddress(area).replace(/([A-Z]+)(\d+)/g, "$$$1$$$2");
}

/** A sheet's name as a formula writes it, with its "!". Names that look like addresses need quotes. */
export function sheetPrefix(name: string): string {
  const bare = /^[A-Za-z]{4,}\d*$/.test(name) && !/^(true|false)$/i.test(name);
  return bare ? `${name}!` : `'${name.replaceAll("'", "''")}'!`;
}

/** "Resumen!C8", for reading. */
export function placeText({ sheet, row, column }: Place): string {
  return `${sheet}!${cellAddress(row, column)}`;
}

export function placeKey({ sheet, row, column }: Place): string {
  return `${row},${column},${sheet}`;
}

/** A rectangle of cells. Indexes start at 0. */
export interface Area {
  readonly row: number;
  readonly column: number;
  readonly rows: number;
  readonly columns: number;
}
