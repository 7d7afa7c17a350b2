import { cellAt, type Rows } from "./rows";

export interface Location {
  readonly sheet: string;
  /** As the user sees it, from 1. */
  readonly line?: number;
  readonly header?: string;
  /** From 0. */
  readonly column?: number;
  /** The file and line that an imported row came from. */
  readonly origin?: string;
}

/** What a finding and its remedy take from a field. */
export interface Described {
  readonly header: string;
  readonly type: {
    readonly kind: string;
    readonly decimals?: number;
    readonly options?: readonly (string | number)[];
  };
}

/** What a row must carry to tell where it is. */
export interface Locatable {
  readonly line: number;
  readonly layout: {
    readonly definition: {
      readonly name: string;
      readonly fields: Readonly<Record<string, Described>>;
    };
    readonly source: { readonly name: string; readonly grid: Rows; readonly file?: object };
    readonly columns: Readonly<Record<string, number>>;
    readonly origin?: { readonly file: number; readonly line: number };
  };
}

export function originOf({ layout, line }: Locatable): { file: string; line: number } | undefined {
  const { source, origin } = layout;
  const file = origin && cellAt(source.grid, line - 1, origin.file);
  return origin && typeof file === "string" && file
    ? { file, line: Number(cellAt(source.grid, line - 1, origin.line)) }
    : undefined;
}

export function locate(row: Locatable, field?: string): Location {
  const { source, definition, columns } = row.layout;
  const origin = originOf(row);
  return {
    sheet: source.name,
    line: row.line,
    origin: origin && `${origin.file}, fila ${origin.line}`,
    header: field === undefined ? undefined : definition.fields[field]?.header,
    column: field === undefined ? undefined : columns[field],
  };
}
