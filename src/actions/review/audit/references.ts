import { columnOf } from "../../../sheets/address";
import type { Place } from "../../../core/term";
import { formulaKey, tokensOf, unquoted } from "../../../sheets/review/formula-text";
import { MAX_ROWS } from "../../../sheets/sheet-data";

/** A cell or a range. Its sheet is in capitals, as sheet names match in any case. */
export interface Reference {
  readonly first: Place;
  readonly last: Place;
}

/** A token of a formula, or one of its references. */
export type Piece = string | Reference;

const BROKEN = "#REF!";

function cornerOf(sheet: string, token = "", wholeRow?: number): Place | undefined {
  const [, letters, digits] = /^([A-Z]{1,3})(\d*)$/.exec(token.toUpperCase()) ?? [];
  const row = digits ? Number(digits) - 1 : wholeRow;
  if (!letters || row === undefined) return undefined;
  return { sheet: sheet.toUpperCase(), row, column: columnOf(letters) };
}

export function piecesOf(formula: string, ownSheet: string): Piece[] {
  const tokens = tokensOf(formula);
  const pieces: Piece[] = [];
  for (let index = 0; index < tokens.length; index += 1) {
    const token = tokens[index] ?? "";
    const isNamed = tokens[index + 1] === "!";
    const [sheet, start] = isNamed ? [unquoted(token), index + 2] : [ownSheet, index];
    const isRange = tokens[start + 1] === ":";
    const first = cornerOf(sheet, tokens[start], isRange ? 0 : undefined);
    const last = isRange ? cornerOf(sheet, tokens[start + 2], MAX_ROWS - 1) : first;
    if (tokens.slice(start, start + 3).join("") === BROKEN) {
      pieces.push(BROKEN);
      index = start + 2;
    } else if (first && last && tokens[start + 1] !== "(") {
      pieces.push({ first, last });
      index = start + (isRange ? 2 : 0);
    } else pieces.push(token);
  }
  return pieces;
}

export function referencesIn(pieces: readonly Piece[]): Reference[] {
  return pieces.filter((piece) => typeof piece !== "string");
}

/** Equal for two formulas that do the same with the same cells. `name` says which cell a place is. */
export function meaningOf(pieces: readonly Piece[], name: (place: Place) => string): string {
  const spelt = pieces.map((piece) =>
    typeof piece === "string" ? piece : `"@${name(piece.first)}:${name(piece.last)}"`,
  );
  return formulaKey(spelt.join(" "));
}

/** Equal for two formulas that differ only in where they point. */
export function shapeOf(pieces: readonly Piece[]): string {
  return formulaKey(pieces.map((piece) => (typeof piece === "string" ? piece : BROKEN)).join(" "));
}

/** The cells of a range, down to row `rows` at most. */
export function placesIn({ first, last }: Reference, rows: number): Place[] {
  const places: Place[] = [];
  for (let row = first.row; row <= Math.min(last.row, Math.max(first.row, rows - 1)); row += 1)
    for (let column = first.column; column <= last.column; column += 1)
      places.push({ sheet: first.sheet, row, column });
  return places;
}
