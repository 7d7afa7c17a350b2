import { NEWER_FUNCTIONS, SPILLING_FUNCTIONS } from "./newer-functions";
import { moveReference, parseReference } from "./references";

const ADDIN_PREFIX = "LIQ.";
const STORED_ADDIN_PREFIX = "_xldudf_LIQ_";

/** Text, quoted sheet names and table columns: they may look like anything and must not change. */
const LITERAL = String.raw`"[^"]*"|'[^']*'|\[(?:'.|[^\]])*\]?`;
const WORD = String.raw`[\p{L}\p{N}_.$\\]+`;
const NAMES = new RegExp(`${LITERAL}|(${WORD})(\\()?`, "gu");
const RANGES = new RegExp(`${LITERAL}|(${WORD})(?::(${WORD}))?([(!])?`, "gu");

/** Quick to look for, and in every call that is not stored as it is written. */
const SPECIAL_CALL = new RegExp(
  `LIQ\\.|_xldudf_|\\b(?:${[...NEWER_FUNCTIONS.keys(), ...SPILLING_FUNCTIONS].join("|")})\\(`,
  "i",
);

interface StoredFormula {
  /** Without the leading "=". */
  readonly text: string;
  /** Must be flagged as a dynamic array, as Excel does with every call to an add-in. */
  readonly dynamic: boolean;
}

export function toStoredFormula(formula: string): StoredFormula {
  const bare = formula.replace(/^=/, "");
  if (!SPECIAL_CALL.test(bare)) return { text: bare, dynamic: false };
  let dynamic = false;
  const text = renameCalls(bare, (written) => {
    const name = written.toUpperCase();
    const addin = name.startsWith(ADDIN_PREFIX);
    dynamic ||= addin || SPILLING_FUNCTIONS.has(name) || written.startsWith("_xldudf_");
    if (addin) return STORED_ADDIN_PREFIX + functionId(name.slice(ADDIN_PREFIX.length));
    return NEWER_FUNCTIONS.get(name) ?? written;
  });
  return { text, dynamic };
}

/** Ours or another's. A text that only spells a call is none. */
export function callsAddin(formula: string): boolean {
  if (!/LIQ\.|_xldudf_/i.test(formula)) return false;
  return toStoredFormula(formula).text.replace(new RegExp(LITERAL, "g"), "").includes("_xldudf_");
}

/** Prefixes that `toStoredFormula` would not put back stay, so that saving again loses nothing. */
export function fromStoredFormula(text: string, functionNames: readonly string[]): string {
  if (!text.includes("_xl")) return `=${text}`;
  const renamed = renameCalls(text, (stored) => {
    // LibreOffice saves a function that it does not know in lower case.
    if (stored.toUpperCase().startsWith(STORED_ADDIN_PREFIX.toUpperCase())) {
      const id = functionId(stored.slice(STORED_ADDIN_PREFIX.length).toUpperCase());
      return ADDIN_PREFIX + (functionNames.find((name) => functionId(name) === id) ?? id);
    }
    const bare = stored.replace(/^(_xlfn\.|_xlws\.)+/, "");
    return NEWER_FUNCTIONS.has(bare) ? bare : stored;
  });
  return `=${renamed}`;
}

function functionId(name: string): string {
  return name.replaceAll("_", "");
}

function renameCalls(formula: string, rename: (name: string) => string): string {
  return formula.replace(NAMES, (token, name: string, call?: string) =>
    call ? `${rename(name)}(` : token,
  );
}

/** The formula as it reads when copied that many rows down and columns to the right. */
export function moveFormula(formula: string, rows: number, columns: number): string {
  return formula.replace(RANGES, (token, first?: string, last?: string, suffix?: string) => {
    if (first === undefined) return token;
    if (suffix === undefined) return moveRange(first, last, rows, columns);
    // The word before "(" or "!" names a function or a sheet, even if it reads LOG10.
    if (last === undefined || suffix === "!") return token;
    return `${moveRange(first, undefined, rows, columns)}:${last}${suffix}`;
  });
}

function moveRange(first: string, last: string | undefined, rows: number, columns: number): string {
  const words = last === undefined ? [first] : [first, last];
  const references = words.map(parseReference);
  // Letters or digits alone are a name or a number, unless they come as a pair: A:C, 2:5.
  const paired = references.length === 2 && references.every((one) => one !== undefined);
  const moved = references.map((reference, index) => {
    const isCell = reference?.row !== undefined && reference.column !== undefined;
    return reference && (isCell || paired) ? moveReference(reference, rows, columns) : words[index];
  });
  return moved.includes(undefined) ? "#REF!" : moved.join(":");
}
