import { powerOfTen, significant } from "../../core/decimal";
import type { Column, Notation } from "../table";

/** The two ways to read a text; a way that does not fit it is left out. */
export interface Readings {
  readonly point?: number;
  readonly comma?: number;
  readonly currency?: "soles" | "usd";
  readonly isPercent?: boolean;
  /** Such as 1.72E+08, which is what a spreadsheet saves of a number too wide for its column. */
  readonly lostDigits?: boolean;
}

const WHOLE = /^-?\d{1,15}$/;
export const DASH = /^[-–—]{1,3}$/;
const CURRENCY = /S\s?\/\.?|PEN|US\s?\$|USD|\$/i;
/** 1$2 is not 12, and 3.161 250 has six decimals rather than two kinds of thousands separator. */
const SPLIT_FIGURE = /\d[\s.,]*(?:S\s?\/|PEN|US|\$)\D*\d|[.,]\d{3}\s+\d/i;
const SHAPES: Readonly<Record<Notation, RegExp>> = {
  point: /^(\d+|[1-9]\d{0,2}(?:[, '’]\d{3})+)?(?:\.(\d*))?(?:e([+-]?\d{1,3}))?$/i,
  comma: /^(\d+|[1-9]\d{0,2}(?:[. '’]\d{3})+)?(?:,(\d*))?(?:e([+-]?\d{1,3}))?$/i,
};

function splitSign(text: string): { negative: boolean; digits: string } {
  const signed = /^\((.*)\)$|^[-−–](.*)$|^(.*)-$/.exec(text);
  const digits = signed ? (signed[1] ?? signed[2] ?? signed[3] ?? "") : text.replace(/^\+/, "");
  return { negative: signed !== null, digits: digits.trim() };
}

function readIn(
  notation: Notation,
  digits: string,
  shift: number,
): { value: number; lostDigits: boolean } | undefined {
  const [, whole = "", fraction = "", exponent = "0"] = SHAPES[notation].exec(digits) ?? [];
  if (!whole && !fraction) return undefined;
  const value = Number(
    `${whole.replace(/\D/g, "") || "0"}.${fraction}0e${Number(exponent) + shift}`,
  );
  if (!Number.isFinite(value)) return undefined;
  return { value: significant(value), lostDigits: Number(exponent) > fraction.length };
}

/** Up to this long, a number has no more digits than a spreadsheet keeps. */
const LONGEST_PLAIN = 15;

/** The usual spelling, quickly: a sign, digits and at most one `mark`. Undefined for any other. */
export function plainNumber(text: string, mark: () => string | undefined): number | undefined {
  if (text.length > LONGEST_PLAIN) return undefined;
  const start = text.startsWith("-") ? 1 : 0;
  let digits = 0;
  let markAt = -1;
  for (let at = start; at < text.length; at += 1) {
    const digit = text.charCodeAt(at) - 48;
    if (digit >= 0 && digit <= 9) digits = digits * 10 + digit;
    else if (markAt < 0 && at > start && text[at] === mark()) markAt = at;
    else return undefined;
  }
  if (text.length === start) return undefined;
  // Both are exact, so their quotient is the double nearest to the decimal.
  const value = markAt < 0 ? digits : digits / powerOfTen(text.length - 1 - markAt);
  return start === 1 ? 0 - value : value;
}

export function readingsOf(text: string): Readings {
  if (WHOLE.test(text)) return { point: Number(text) + 0, comma: Number(text) + 0 };
  if (SPLIT_FIGURE.test(text)) return {};
  const symbol = CURRENCY.exec(text)?.[0];
  const currency = symbol === undefined ? undefined : /\$|USD/i.test(symbol) ? "usd" : "soles";
  const bare = text.replace(CURRENCY, "").replace(/\s+/g, " ").trim();
  // The accounting format, and Osinergmin's tables, print zero as a dash.
  if (DASH.test(bare)) return { point: 0, comma: 0, currency };
  const isPercent = bare.includes("%");
  const { negative, digits } = splitSign(bare.replace(/ ?%(?=\)?$)/, ""));
  const [point, comma] = (["point", "comma"] as const).map((notation) =>
    readIn(notation, digits, isPercent ? -2 : 0),
  );
  const signed = (value?: number): number | undefined => (value && negative ? -value : value);
  const lostDigits = (point ?? comma)?.lostDigits;
  return {
    point: signed(point?.value),
    comma: signed(comma?.value),
    currency,
    isPercent,
    lostDigits,
  };
}

export interface Evidence {
  /** The notation of most cells that fit only one. */
  readonly notation?: Notation;
  /** Where no cell settles it, those such as 1,234, which fit both and differ. */
  readonly doubtful: readonly Required<Pick<Readings, Notation>>[];
}

/** Going on could only change which cells are blamed for not following the others. */
const DECISIVE_LEAD = 200;

export function evidenceOf(cells: Column): Evidence {
  let [forPoint, forComma] = [0, 0];
  const doubtful: { point: number; comma: number }[] = [];
  for (let at = 0; at < cells.length && Math.abs(forPoint - forComma) < DECISIVE_LEAD; at += 1) {
    const cell = cells.at(at);
    if (typeof cell !== "string" || !/[.,]/.test(cell)) continue;
    const { point, comma } = readingsOf(cell);
    if (point === comma) continue;
    if (comma === undefined) forPoint += 1;
    else if (point === undefined) forComma += 1;
    else if (forPoint + forComma === 0) doubtful.push({ point, comma });
  }
  if (forPoint + forComma === 0) return { doubtful };
  return { notation: forComma > forPoint ? "comma" : "point", doubtful: [] };
}
