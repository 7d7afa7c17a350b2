/** What a procedure had in layout 1, whose workbooks do not record it. It never changes. */
export interface FirstLayout {
  /** Headers, in their order. */
  readonly parameters: readonly string[];
  /** The keys of each table's fields, between spaces. Tables and fields are in their order. */
  readonly tables: Readonly<Record<string, string>>;
  readonly sheets: readonly string[];
}

/** Labels of figures as they are today, or all those of the sheet. */
type Labels = readonly string[] | "all";

/** A change to a released sheet that the audit cannot tell from tampering by itself. */
export interface SheetChange {
  /** Its name today. */
  readonly sheet: string;
  /** Figures with another formula and the same value. */
  readonly rewritten?: Labels;
  /** Figures in rows, or in cells of an older column, that were not written before. */
  readonly added?: Labels;
  /** The old labels of columns or rows that are no longer written. */
  readonly dropped?: readonly string[];
  /** Keys of rows, or of the columns of a block, that are spelt otherwise, as old and new. */
  readonly rekeyed?: Readonly<Record<string, string>>;
  /** The sheet's old name. */
  readonly was?: string;
}

/** What it takes to audit the workbooks that earlier releases of a procedure wrote. */
export interface History {
  readonly first?: FirstLayout;
  readonly changes?: readonly SheetChange[];
}
