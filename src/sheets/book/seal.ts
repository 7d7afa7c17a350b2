import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils";
import { STATUS_ROW } from "../canvas";
import { isFormula, type Cell } from "../sheet-data";

const SEAL_DIGITS = 16;

/** Workbooks store what comes of this, so it never changes. Spreadsheets keep 15 digits. */
function spelling(cell: Cell): string {
  if (typeof cell === "number") return cell.toPrecision(12);
  if (!isFormula(cell)) return JSON.stringify(cell);
  return cell.formula
    .toUpperCase()
    .replace(/[$' ]/g, "")
    .replace(/\b([A-Z]+)1:\1(?:1048576|65536)\b/g, "$1:$1")
    .replace(/\d[\d.]{15,}/g, (digits) => String(Number(Number(digits).toPrecision(15))));
}

function digest(rows: readonly (readonly Cell[])[]): string {
  let text = "";
  rows.forEach((cells, row) =>
    cells.forEach((cell, column) => {
      if ((cell ?? "") !== "") text += `${row},${column} ${spelling(cell)}\n`;
    }),
  );
  return bytesToHex(sha256(utf8ToBytes(text))).slice(0, SEAL_DIGITS);
}

/**
 * A digest of a sheet's labels and formulas, however a spreadsheet program spells them. It tells a
 * later release's audit whether a difference is the release's own. Anyone can forge one, so it
 * never vouches for a figure.
 */
export function sealOf(cells: readonly (readonly Cell[])[]): string {
  return digest(cells.slice(STATUS_ROW));
}

/** Control holds the seals, so its own covers only its guards. */
export function sealOfGuards(formulas: readonly Cell[]): string {
  return digest([formulas]);
}
