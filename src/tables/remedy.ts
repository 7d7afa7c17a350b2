import { decimal } from "../core/decimal";
import { dayText, numberText, quoted } from "../core/wording";
import type { CellValue } from "./cells";
import type { Described, Locatable } from "./location";
import { TextGrid } from "./read/text-grid";
import { cellAt } from "./rows";

// What would mend a finding, as plain data. A check only states it; `actions/` previews and applies it.

/** A value for one cell, which need not be the finding's own. Made by `setCell`. */
export interface CellRemedy {
  readonly kind: "cell";
  /** The names in the table's definition. */
  readonly table: string;
  readonly field: string;
  readonly sheet: string;
  /** As the user sees it, from 1. */
  readonly line: number;
  /** From 0. */
  readonly column: number;
  readonly header: string;
  readonly before: CellValue;
  /** Without one, the user types or picks it. */
  readonly value?: string | number;
  readonly options?: readonly (string | number)[];
  /** A date, or a figure's decimals. */
  readonly shownAs?: "date" | number;
  /** The row as it was checked: the remedy is for no other. A file's row has none. */
  readonly rowWas?: readonly CellValue[];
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
interface ActionRemedy {
  readonly kind: "action";
  /** The action's `command.name`. */
  readonly command: string;
}

export type Remedy = CellRemedy | RowsRemedy | ActionRemedy;

/**
 * `value` is as the reader would give it. Undefined when the source has no such column.
 * `readAs` is the parameter whose value the cell holds.
 */
export function setCell(
  { layout, line }: Locatable,
  field: string,
  value?: string | number,
  readAs: Described | undefined = layout.definition.fields[field],
): CellRemedy | undefined {
  const { source, columns, definition } = layout;
  const { name: sheet, grid } = source;
  const column = columns[field];
  if (column === undefined || !readAs) return undefined;
  const { options, decimals, kind } = readAs.type;
  return {
    kind: "cell",
    table: definition.name,
    field,
    sheet,
    line,
    column,
    header: readAs.header,
    before: cellAt(grid, line - 1, column) ?? null,
    rowWas: source.file || grid instanceof TextGrid ? undefined : grid[line - 1],
    value,
    options,
    shownAs: kind === "number" ? (decimals ?? 0) : kind === "date" ? "date" : undefined,
  };
}

export function addRows(table: { readonly name: string }, rows: RowsRemedy["rows"]): RowsRemedy {
  return { kind: "rows", table: table.name, rows };
}

export function runCommand(command: string): ActionRemedy {
  return { kind: "action", command };
}

/** Whether it can be applied to a workbook. A cell of a file is mended in that file. */
export function isOffered(remedy: Remedy | undefined): remedy is Remedy {
  return remedy !== undefined && (remedy.kind !== "cell" || remedy.rowWas !== undefined);
}

/** Whether it says what to write, without asking the user or running an action. */
export function isKnown(remedy: Remedy): boolean {
  return remedy.kind === "cell" ? remedy.value !== undefined : remedy.kind === "rows";
}

export function valueText({ value = "", shownAs }: CellRemedy): string {
  if (typeof value === "string") return quoted(value);
  if (shownAs === "date") return dayText(value);
  const places = decimal(value).decimalPlaces();
  // A year or a code takes no thousands mark.
  if (shownAs === undefined || (shownAs === 0 && Math.abs(value) < 10_000)) return String(value);
  return numberText(value, Math.min(20, Math.max(shownAs, places)));
}
