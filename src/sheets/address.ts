import type { Place } from "../core/term";

/** 0 is A, 26 is AA. */
export function columnLetters(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : columnLetters(Math.floor(column / 26) - 1) + last;
}

/** The index of the letters that an address starts with; -1 if it has none. */
export function columnOf(address: string): number {
  let column = 0;
  for (let at = 0; at < address.length; at++) {
    const code = address.charCodeAt(at) & ~32;
    if (code < 65 || code > 90) break;
    column = column * 26 + code - 64;
  }
  return column - 1;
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
