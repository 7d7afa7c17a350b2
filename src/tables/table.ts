import type { Steps } from "../core/pausable";
import type { CellValue, DateSystem } from "./cells";
import type { Findings, Problem } from "./findings";
import { cellAt, type Rows } from "./rows";

/** Which mark is the decimal one. */
export type Notation = "point" | "comma";

/** As a user names them. */
export const NOTATIONS = { punto: "point", coma: "comma" } as const;

export type Filled = string | number | boolean;

/** An array will do; a long column is not copied into one. */
export type Column = Pick<readonly (CellValue | undefined)[], "length" | "at">;

/** What a type may look at before it reads a column: separators are decided by column. */
export interface ColumnContext {
  readonly header: string;
  readonly cells: Column;
  readonly dateSystem: DateSystem;
  /** Whether any column of the same table shows a decimal comma. */
  readonly tableUsesComma: () => boolean;
  readonly notation?: Notation;
}

export type Options = readonly (string | number)[];

export interface FieldType<T> {
  readonly kind: "text" | "code" | "choice" | "number" | "period" | "date" | "any";
  /** For the user: "número, 4 decimales". */
  readonly description: string;
  readonly numberFormat: string;
  readonly width: number;
  readonly decimals?: number;
  readonly bounds?: { readonly min?: number; readonly max?: number };
  /** What its drop-down offers. */
  readonly options?: Options;
  readonly readerFor: (column: ColumnContext) => (cell: Filled) => T | Problem;
  /** A doubt about a value that can still be used. */
  review?(value: T): Problem | undefined;
}

export type CodeList = "Empresas" | "Barras" | "Sistemas" | "UsuariosLibres";

export interface Field<T = unknown, Required extends boolean = boolean> {
  readonly header: string;
  /** Other wordings that readers accept, the norm's own among them. */
  readonly aliases?: readonly string[];
  /** Only where the header does not name it. */
  readonly unit?: string;
  readonly help: string;
  readonly type: FieldType<T>;
  readonly required: Required;
  /** A blank means something, so a header mistyped must not pass for a column left out. */
  readonly affectsResult?: true;
  /** Printed once for a block of rows, as resolutions print the area: a blank repeats the cell above. */
  readonly oncePerBlock?: true;
  /** The name of the optional table that lists this field's codes. */
  readonly codeList?: CodeList;
  /**
   * For a parameter whose default was corrected: the value that releases up to layout 1 used when
   * it was blank or did not exist. The audit checks their workbooks under it.
   */
  readonly formerly?: string | number;
  /** For a parameter that chooses a reading: the option that a blank stands for. Control records it. */
  readonly byDefault?: string | number;
}

export type Fields = Readonly<Record<string, Field>>;

/** One definition drives the template, the reader, the checks and the docs. */
export interface TableDefinition<F extends Fields = Fields> {
  /** The name of its sheet or file. */
  readonly name: string;
  readonly aliases?: readonly string[];
  readonly title: string;
  readonly description: string;
  readonly fields: F;
  /** The fields that tell one row from another; a repeat is an error. */
  readonly key?: readonly string[];
  /** Those of the key that only tell duplicates apart: formulas follow them, so Control does not. */
  readonly unguarded?: readonly string[];
  /** Optional fields that hold its figures: a header names at least one, and a row with none says nothing. */
  readonly oneOf?: readonly string[];
  /** Its norm asks for a last row of totals, which `check` looks at. */
  readonly endsWithTotal?: true;
  /** Rewrites a file as its publisher lays it out into this table's columns; undefined for any other. */
  readonly fromDownload?: (source: Source, findings: Findings) => Source | undefined;
  /** The same table while its computed columns may still be blank, which is how a file is imported. */
  readonly draft?: TableDefinition;
  /** The command of the extra action that fills the columns which `draft` lets be blank. */
  readonly completedBy?: string;
  /** For a table that may outgrow a sheet. */
  readonly sums?: Sums<F>;
  /** Its own checks on each row that could be read. */
  checkRow?(row: Row<F>, findings: Findings): void;
  /** Those that compare rows. One for a table that may be long gives its work as steps. */
  check?(rows: readonly Row<F>[], findings: Findings, table: Table<F>): Steps | void;
}

/** Fewer rows that liquidate to the same figures, and serve for nothing else. */
export interface Sums<F extends Fields> {
  /** The table, as a message calls it. */
  readonly subject: string;
  /** The summed rows, with a finding that says so. `room` is how many a sheet takes. */
  of(table: Table<F>, room: number, findings: Findings): Row<F>[];
  /** The first row that is a sum. */
  firstIn(rows: readonly Row<F>[]): Located | undefined;
}

export function defineTable<const F extends Fields>(
  definition: TableDefinition<F> & { readonly key?: readonly (keyof F)[] },
): TableDefinition<F> {
  return definition;
}

/** A sheet or a text file, as it came. */
export interface Source {
  readonly name: string;
  readonly grid: Rows;
  readonly dateSystem: DateSystem;
  /** In a text file every cell is a string, and a stray separator shifts the rest of its row. */
  readonly isText: boolean;
  /** Where a text file opens quotes that do not close properly, which may swallow later rows. */
  readonly brokenLine?: number;
  /** How many rows with figures a web page does not show. They are not in the grid. */
  readonly hiddenRows?: number;
  /** Set for one of several separate files, whose rows may be joined with the others'. */
  readonly file?: {
    readonly label: string;
    readonly tab?: string;
    readonly hasOtherTabs?: boolean;
  };
  /** The user's word on the columns that do not show their own notation. */
  readonly notation?: Notation;
  /** The table that a profile has turned it into, whatever its own name. */
  readonly holds?: string;
}

/** Where a table's fields were found in a source. */
export interface Layout {
  readonly definition: TableDefinition;
  readonly source: Source;
  /** From 0; a column that the source lacks has no entry. */
  readonly columns: Readonly<Record<string, number>>;
  readonly headerRow?: number;
  /** The columns that say where an imported row came from. */
  readonly origin?: { readonly file: number; readonly line: number };
  /** Index of the first row below the header. */
  readonly firstRow: number;
}

export interface Located {
  readonly layout: Layout;
  /** As the user sees it, from 1. */
  readonly line: number;
}

export type Values<F extends Fields> = {
  readonly [K in keyof F]: F[K] extends Field<infer T, infer Required>
    ? Required extends true
      ? T
      : T | null
    : never;
};

export type Row<F extends Fields = Fields> = Values<F> & Located;
export type RowOf<D> = D extends TableDefinition<infer F> ? Row<F> : never;

export interface Table<F extends Fields = Fields> {
  readonly definition: TableDefinition<F>;
  /** The sheet's name as the user has it, or the definition's if there is none. */
  readonly sheet: string;
  readonly layout?: Layout;
  readonly rows: readonly Row<F>[];
  /** Rows with a cell that could not be read, where each such field holds a `Problem` with its code. */
  readonly rejected: readonly Row[];
  /** Rows with something in them that is no data, such as totals. */
  readonly skipped: readonly Located[];
}

export const ORIGIN_HEADERS = { file: "Archivo de origen", line: "Fila de origen" } as const;

/** The cell as the source has it. */
export function rawCell({ layout, line }: Located, field: string): CellValue {
  return cellAt(layout.source.grid, line - 1, layout.columns[field] ?? -1) ?? null;
}
