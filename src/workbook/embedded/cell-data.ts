import { ERROR_TYPE_SET, type ErrorType } from "@univerjs/preset-sheets-core";
import { CellValueType, type ICellData, type Nullable } from "@univerjs/presets";
import { isCellError, type CellValue } from "../../tables/cells";
import { isFormula, type Cell } from "../../sheets/sheet-data";

export const TEXT_FORMAT = "@";

/** Text that Univer would take for a formula, a number, a date or a boolean once it is edited. */
const LOOKS_TYPED = /^\s*([=+\-'.(]|\d|(true|false)\s*$)/i;

function isErrorText(text: string): boolean {
  return ERROR_TYPE_SET.has(text as ErrorType);
}

/** Univer holds an error as plain text; only forced text, Excel's leading apostrophe, is never one. */
function textType(text: string, numberFormat: string | undefined): CellValueType {
  const isAmbiguous = numberFormat !== TEXT_FORMAT && LOOKS_TYPED.test(text);
  return isAmbiguous || isErrorText(text) ? CellValueType.FORCE_STRING : CellValueType.STRING;
}

/** A formula goes without its stored result, so that whatever is read back was calculated here. */
export function toCellData(cell: Cell, numberFormat: string | undefined): ICellData {
  // Empty text is read back as a blank, so formulas must see a blank too.
  if (cell === null || cell === "") return {};
  if (isFormula(cell)) return { f: cell.formula };
  if (isCellError(cell)) return { v: cell.error, t: CellValueType.STRING };
  if (typeof cell === "number") return { v: cell, t: CellValueType.NUMBER };
  if (typeof cell === "boolean") return { v: Number(cell), t: CellValueType.BOOLEAN };
  return { v: cell, t: textType(cell, numberFormat) };
}

/**
 * The format to store with a cell. Univer shows a number in a text cell as text, and would make it
 * text at the next edit.
 */
export function formatFor(cell: Cell, numberFormat: string | undefined): string | undefined {
  const mayBeNumber = typeof cell === "number" || isFormula(cell);
  return mayBeNumber && numberFormat === TEXT_FORMAT ? "General" : numberFormat;
}

export function valueOf(data: Nullable<ICellData>): CellValue {
  if (!data) return null;
  // Text with line breaks or mixed fonts is a small document, whose paragraphs end in "\r".
  const document = data.p?.body?.dataStream;
  if (document) return document.replace(/\r\n$/, "").replaceAll("\r", "\n") || null;
  const { v: value, t: type } = data;
  if (value === null || value === undefined) return null;
  if (type === CellValueType.BOOLEAN) return /^(1|true)$/i.test(String(value));
  if (type === CellValueType.FORCE_STRING) return String(value);
  if (typeof value === "string" && isErrorText(value)) return { error: value };
  if (value === "" && !hasFormula(data)) return null;
  if (type === CellValueType.NUMBER) return Number(value);
  return type === CellValueType.STRING ? String(value) : value;
}

/** A filled-down formula holds only `si`, the id of the one it was copied from. */
export function hasFormula(data: Nullable<ICellData>): boolean {
  return Boolean(data && (data.f || data.si));
}
