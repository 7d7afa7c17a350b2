import { distance } from "fastest-levenshtein";
import { withoutAccents, plain } from "../../core/plain-text";

/** Words that name a unit, by the quantity they measure, each with its canonical spelling. */
const UNITS: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  electricity: { wh: "wh", kwh: "kwh", mwh: "mwh", gwh: "gwh", kw: "kw", mw: "mw", gw: "gw" },
  voltage: { kv: "kv", voltios: "v" },
  currency: {
    s: "soles",
    sol: "soles",
    soles: "soles",
    pen: "soles",
    usd: "usd",
    us: "usd",
    dolares: "usd",
  },
  fraction: { ctm: "ctm", ctms: "ctm", ctv: "ctm", cent: "ctm", centimos: "ctm" },
  scale: { miles: "miles", mil: "miles", millones: "millones", mm: "millones" },
};

const UNIT_WORDS = new Set(Object.values(UNITS).flatMap((family) => Object.keys(family)));
const FILLERS = new Set(["de", "del", "la", "el", "en", "por", "a", "al"]);

/** Well past the norms' longest wording. A longer cell is prose, and slow to take apart. */
const LONGEST_HEADER = 1000;

function words(text: string): string[] {
  const spaced = withoutAccents(text)
    .replace(/\$/g, " usd ")
    .replace(/\b([kmg])[ _-](wh?|v)\b/gi, "$1$2")
    .replace(/([kmg]w)[ ._·*-]+(?:h|horas?)\b/gi, "$1h")
    .replace(/[kmg]wh?\b|kv\b/gi, (unit) => ` ${unit.toLowerCase()}`)
    .replace(/dd\W?mm\W?[ay]+|[ay]{4}\W?mm(\W?dd)?/gi, " ")
    .replace(/([a-z])([A-Z])/g, "$1 $2");
  return spaced.toLowerCase().match(/[a-z0-9]+/g) ?? [];
}

/** Those that say what a column is: no units, notes or small words. */
export function headerWords(header: string): string[] {
  return words(header.slice(0, LONGEST_HEADER).replace(/\([^)]*\)|\[[^\]]*\]/g, " ")).filter(
    (word) => !FILLERS.has(word) && !UNIT_WORDS.has(word),
  );
}

/** Each table's headers are tried on the first rows of every sheet, so the same texts keep coming. */
const knownKeys = new Map<string, string>();
const MOST_KNOWN_KEYS = 10_000;

/** What is left of a header without case, accents, units, notes such as "(1) *" and small words. */
export function headerKey(header: string): string {
  if (header.length > LONGEST_HEADER) return header.trim();
  const known = knownKeys.get(header);
  if (known !== undefined) return known;
  const key = headerWords(header).join("");
  if (knownKeys.size >= MOST_KNOWN_KEYS) knownKeys.clear();
  knownKeys.set(header, key);
  return key;
}

export function unitOf(header: string, quantity: string): string | undefined {
  return words(header)
    .map((word) => UNITS[quantity]?.[word])
    .find((unit) => typeof unit === "string");
}

/** Headers match without their units, so "Energía (MWh)" has to be caught here. */
export function namesAnotherUnit(given: string, expected: string): boolean {
  const differs = (quantity: string): boolean => {
    const [theirs, ours] = [unitOf(given, quantity), unitOf(expected, quantity)];
    return theirs !== undefined && theirs !== ours && (ours !== undefined || quantity === "scale");
  };
  const solesForCentimos =
    unitOf(expected, "fraction") && unitOf(given, "currency") && !unitOf(given, "fraction");
  return Object.keys(UNITS).some(differs) || Boolean(solesForCentimos);
}

/** The candidate that `text` is most likely a slip for, if any is close. */
export function nearest(text: string, candidates: Iterable<string>): string | undefined {
  const wanted = plain(text);
  let best: string | undefined;
  let limit = Math.max(1, Math.floor(wanted.length / 3));
  for (const candidate of candidates) {
    const gap = distance(wanted, plain(candidate));
    if (gap <= limit) [best, limit] = [candidate, gap - 1];
  }
  return best;
}
