import { isCellError } from "../../tables/cells";
import { isFormula, type Cell } from "../../sheets/sheet-data";

/** What `Range.formulas` takes. Excel reads it as if it were typed. */
export type CellInput = string | number | boolean;

/** Starts with a letter and has no digit, so no locale takes it for a number, date or formula. */
const PLAIN_WORDS = /^\p{L}\P{N}*$/u;
const BOOLEAN_WORD = /^(true|false|verdadero|falso)\s*$/i;

/** The apostrophe keeps text as text whatever the cell's format, and is no part of the value. */
function textInput(text: string): string {
  const isSafe = text === "" || (PLAIN_WORDS.test(text) && !BOOLEAN_WORD.test(text));
  return isSafe ? text : `'${text}`;
}

export function cellInput(cell: Cell | undefined): CellInput {
  // Null would leave the cell as it is; "" clears it.
  if (cell === null || cell === undefined) return "";
  if (typeof cell === "string") return textInput(cell);
  if (isFormula(cell)) return cell.formula;
  if (isCellError(cell)) return cell.error.startsWith("#") ? cell.error : textInput(cell.error);
  return cell;
}
