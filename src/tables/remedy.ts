import type { CellValue } from "./cells";
import type { Locatable } from "./location";
import { cellAt } from "./rows";

// What would mend a finding, as plain data. A check only states it; `actions/` previews and applies it.

/** A value for one cell, which need not be the finding's own. Made by `setCell`. */
export interface CellRemedy {
  readonly kind: "cell";
  readonly sheet: string;
  /** As the user sees it, from 1. */
  readonly line: number;
  /** From 0. */
  readonly column: number;
  readonly header: string;
  readonly before: CellValue;
  /** Without one, the user types or picks it. */
  readonly value?: string | number;
}

/** Rows that a table lacks. Made by `addRows`. */
export interface RowsRemedy {
  readonly kind: "rows";
  /** The name in the table's definition. */
  readonly table: string;
  /** By field, as the reader gives values: keys always, figures where they are known. */
  readonly rows: readonly Readonly<Record<string, unknown>>[];
}

/** An extra action to run. Made by `runCommand`. */
export interface ActionRemedy {
  readonly kind: "action";
  /** The action's `command.name`. */
  readonly command: string;
}

export type Remedy = CellRemedy | RowsRemedy | ActionRemedy;

/** `value` is as the reader would give it. Undefined when the source has no such column. */
export function setCell(
  { layout, line }: Locatable,
  field: string,
  value?: string | number,
): CellRemedy | undefined {
  const { source, columns, definition } = layout;
  const [column, header] = [columns[field], definition.fields[field]?.header];
  if (column === undefined || header === undefined) return undefined;
  const before = cellAt(source.grid, line - 1, column) ?? null;
  return { kind: "cell", sheet: source.name, line, column, header, before, value };
}

export function addRows(table: { readonly name: string }, rows: RowsRemedy["rows"]): RowsRemedy {
  return { kind: "rows", table: table.name, rows };
}

export function runCommand(command: string): ActionRemedy {
  return { kind: "action", command };
}
