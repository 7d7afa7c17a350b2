import {
  dayOf,
  isDay,
  isPeriod,
  partsOf,
  periodOf,
  periodOfDay,
  type Day,
  type Period,
} from "../../core/calendar";
import { withoutAccents } from "../../core/plain-text";
import { MONTH_NAMES } from "../../core/wording";

const ENGLISH_MONTHS =
  "january february march april may june july august september october november december".split(
    " ",
  );

const TIME = /[ t]\d{1,2}:\d{2}(:\d{2}(\.\d+)?)?\s*(z|[+-]\d{2}:?\d{2}|[ap]\.? ?m\.?)?$/;

function monthNumber(piece: string): number {
  if (/^\d{1,2}$/.test(piece)) return Number(piece);
  if (piece.length < 3) return NaN;
  if ("septiembre".startsWith(piece)) return 9;
  const among = (names: readonly string[]): number =>
    names.findIndex((name) => name.startsWith(piece)) + 1;
  return among(MONTH_NAMES) || among(ENGLISH_MONTHS) || NaN;
}

function yearNumber(piece: string): number {
  if (/^\d{4}$/.test(piece)) return Number(piece);
  if (!/^\d{2}$/.test(piece)) return NaN;
  return Number(piece) + (Number(piece) >= 90 ? 1900 : 2000);
}

/** Runs of digits and of letters: "1 de mayo de 2018 00:00" gives 1, mayo, 2018. */
function piecesOf(text: string): string[] {
  const bare = withoutAccents(text).toLowerCase().trim().replace(TIME, "");
  if (/[^a-z0-9 ./,_-]|^-/.test(bare)) return [];
  return (bare.match(/\d+|[a-z]+/g) ?? []).filter((piece) => piece !== "de" && piece !== "del");
}

function realDay(year: number, month: number, dayOfMonth: number): Day | undefined {
  const day = dayOf(year, month, dayOfMonth);
  const parts = partsOf(day);
  return isDay(day) && parts.month === month && parts.dayOfMonth === dayOfMonth ? day : undefined;
}

/** Day first, as the norms write it, unless the text starts with its year or its month's name. */
export function dayFromText(text: string): Day | undefined {
  const pieces = piecesOf(text.trim().replace(/^(\d{4})(\d{2})(\d{2})$/, "$1-$2-$3"));
  const [first = "", second = "", third = ""] = pieces;
  if (pieces.length !== 3) return undefined;
  if (/^\d{4}$/.test(first)) return realDay(Number(first), monthNumber(second), Number(third));
  if (/^\D/.test(first)) return realDay(yearNumber(third), monthNumber(first), Number(second));
  return realDay(yearNumber(third), monthNumber(second), Number(first));
}

/** Such as 05/31/2018, which gives away a column written month first. */
export function isMonthFirst(text: string): boolean {
  const [month = "", day = "", year = ""] = piecesOf(text);
  return Number(day) > 12 && realDay(yearNumber(year), Number(month), Number(day)) !== undefined;
}

export function periodFromText(text: string): Period | undefined {
  const pieces = piecesOf(text.trim().replace(/^(\d{3})[\s,.](\d)(\d{2})$/, "$1$2-$3"));
  if (pieces.length !== 2) {
    const day = dayFromText(text);
    return day === undefined ? undefined : periodOfDay(day);
  }
  const [first = "", second = ""] = pieces;
  const [year, month] = /^\d{4}$/.test(first) ? [first, second] : [second, first];
  // 02-18 could be either way round; Feb-18 cannot.
  if (year.length !== 4 && /^\d/.test(month)) return undefined;
  const period = periodOf(yearNumber(year), monthNumber(month));
  return isPeriod(period) ? period : undefined;
}
