import type { CellValue } from "../tables/cells";
import { rawCell, type Located } from "../tables/table";
import { cellFor } from "./template";

/** A change to one of the user's own cells. */
export interface Change {
  readonly sheet: string;
  /** From 0. */
  readonly row: number;
  readonly column: number;
  readonly header: string;
  readonly before: CellValue;
  readonly after: CellValue;
  readonly numberFormat?: string;
}

/** The change that makes a row's cell hold `value`. */
export function cellChange(row: Located, key: string, value: unknown): Change[] {
  const { source, columns, definition } = row.layout;
  const [field, column] = [definition.fields[key], columns[key]];
  if (!field || column === undefined) return [];
  const [before, after] = [rawCell(row, key), cellFor(field, value, source.dateSystem)];
  return [
    {
      sheet: source.name,
      row: row.line - 1,
      column,
      header: field.header,
      before,
      after,
      numberFormat: field.type.numberFormat,
    },
  ];
}
