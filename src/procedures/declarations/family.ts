import type { Period } from "../../core/calendar";
import type { Cell } from "../../sheets/sheet-data";
import type { Row, TableDefinition } from "../../tables/table";

export type FileKind = "xlsx" | "xls" | "txt";

/** How a norm wants its formats handed in. */
export interface Filing {
  /** The usual one first. */
  readonly kinds: readonly [FileKind, ...FileKind[]];
  /** Said after each export. */
  readonly note?: string;
  /** A text file has no header, and nothing but separators between its fields. */
  readonly isBare?: true;
  /** In a workbook, months and dates are text: AAAA-MM and AAAA-MM-DD. */
  readonly hasTextDates?: true;
  /** Goes under a workbook's rows. */
  readonly totalRow?: (rows: readonly Row[]) => Cell[];
  /** Where the file bears the company's code and not the table's name. */
  readonly nameByCompany?: (company: string, lastMonth: Period) => string;
}

/** The official formats of one norm. */
export interface Family {
  readonly name: string;
  readonly formats: readonly TableDefinition[];
  /** Tables that are not submitted, but that the formats are filled from and checked against. */
  readonly support: readonly TableDefinition[];
  readonly filing: Filing;
  /** Made-up formats that agree with one another, as CSV text by name. */
  example(): Promise<Readonly<Record<string, string>>>;
}
