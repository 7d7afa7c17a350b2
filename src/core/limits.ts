import { UserError } from "./user-error";

const MEGABYTE = 1024 * 1024;

// Excel's own limits: it refuses a file that passes them.
export const MAX_COLUMNS = 16_384;
export const MAX_TEXT_LENGTH = 32_767;
export const MAX_FORMULA_LENGTH = 8_192;
export const MAX_SHEET_NAME_LENGTH = 31;

// What we agree to read. For scale, 200 000 rows of 14 columns make 2.8 million cells, a file of
// about 20 MB, 115 MB of XML and 40 MB in memory; a sheet filled to its last row, five times that.
export const MAX_FILE_BYTES = 256 * MEGABYTE;
export const MAX_UNZIPPED_BYTES = 1024 * MEGABYTE;
/** Of one text file. A national year of Tabla 4 has three million. */
export const MAX_TEXT_ROWS = 5_000_000;
export const MAX_ZIP_ENTRIES = 50_000;
export const MAX_SHEETS = 2_000;
/** In the whole workbook, counting the blanks to the left of a value. */
export const MAX_CELLS = 30_000_000;
/** What a workbook's cells, texts, formulas and formats may take once read. */
export const MAX_CONTENT_BYTES = 600 * MEGABYTE;
export const MAX_XML_DEPTH = 100;
/** Bytes from one tag to the next. */
export const MAX_XML_RUN = 4 * MEGABYTE;

// For an .xls or a web page, of which the parser takes some 500 bytes a cell. An .xls sheet has at most
// 65 536 rows: at 14 columns, 0.9 million cells and about 15 MB.
export const MAX_LEGACY_BYTES = 32 * MEGABYTE;
export const MAX_LEGACY_CELLS = 1_200_000;

export function inMegabytes(bytes: number): string {
  return `${Math.ceil(bytes / MEGABYTE)} MB`;
}

/** To be asked before the file is loaded. Without its name, the caller says which file it is. */
export function checkFileSize(size: number, name?: string): void {
  if (size <= MAX_FILE_BYTES) return;
  throw new UserError(
    `${name ? `${name}: ` : ""}El archivo pesa ${inMegabytes(size)} y el límite es ${inMegabytes(MAX_FILE_BYTES)}. Divídalo en varios.`,
  );
}
