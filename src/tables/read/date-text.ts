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

/** From Saturday, as serials count. */
const WEEKDAYS = [
  "sabado domingo lunes martes miercoles jueves viernes",
  "saturday sunday monday tuesday wednesday thursday friday",
].flatMap((names) => names.split(" "));

const ROMAN_MONTHS = "i ii iii iv v vi vii viii ix x xi xii".split(" ");

/** Well past any way of writing a date. */
const LONGEST_DATE = 100;

/** With its zone, as programs print it. Java puts it before the year. */
const TIME =
  /(?:[ t:]| a las? )\d{1,2}:\d{2}(:\d{2}([.,]\d+)?)?\s*([ap]\.? ?m\.?|h(rs?|oras)?\.?)?\s*(z|utc|gmt|pet)?([+-]\d{2}(:?\d{2})?)?( \(.*\))?(?=$| \d{4}$)/;
const ORDINAL = /(?<=\b\d{1,2})(\.?°|\.?o\b|(e?ro|er|do|to|mo|vo|st|nd|rd|th)\b)/;
const FILLERS = new Set(["de", "del", "of", "el", "ano", "mes"]);

function monthNumber(piece: string): number {
  if (/^\d{1,2}$/.test(piece)) return Number(piece);
  if (ROMAN_MONTHS.includes(piece)) return ROMAN_MONTHS.indexOf(piece) + 1;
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
  const spaced = text.trim().replace(/\s+/g, " ");
  if (spaced.length > LONGEST_DATE) return [];
  const bare = withoutAccents(spaced)
    .toLowerCase()
    .replace(TIME, "")
    .replace(ORDINAL, " ")
    .replace(/\bprimero\b/, "1")
    .replace(/(?<=\bdel? [12])[ .,](?=\d{3}\b)/, "")
    .replace(/(?<=^\d{4})m(?=\d\d?$)/, " ")
    .replace(/[‐–]/g, "-");
  if (/[^a-z0-9 ./,_'’()-]|^[-(]/.test(bare)) return [];
  return (bare.match(/\d+|[a-z]+/g) ?? []).filter((piece) => !FILLERS.has(piece));
}

/** A date's three pieces, and the day of the week if one is named before or after them. */
function datePiecesOf(text: string): { pieces: string[]; weekday?: number } {
  const pieces = piecesOf(text);
  for (const at of pieces.length === 4 ? [0, 3] : []) {
    const piece = pieces[at] ?? "";
    const found = WEEKDAYS.findIndex((name) => piece.length > 1 && name.startsWith(piece));
    if (found >= 0)
      return { pieces: pieces.filter((_, other) => other !== at), weekday: found % 7 };
  }
  return { pieces };
}

function realDay(year: number, month: number, dayOfMonth: number): Day | undefined {
  const day = dayOf(year, month, dayOfMonth);
  const parts = partsOf(day);
  return isDay(day) && parts.month === month && parts.dayOfMonth === dayOfMonth ? day : undefined;
}

/** Day first, as the norms write it, unless the text starts with its year or its month's name. */
function dayFromPieces(pieces: readonly string[]): Day | undefined {
  const [first = "", second = "", third = ""] = pieces;
  if (pieces.length !== 3) return undefined;
  if (/^\d{4}$/.test(first)) return realDay(Number(first), monthNumber(second), Number(third));
  if (/^\D/.test(first)) return realDay(yearNumber(third), monthNumber(first), Number(second));
  return realDay(yearNumber(third), monthNumber(second), Number(first));
}

/** A date that does not fall on the day of the week that it names is no date. */
export function dayFromText(text: string): Day | undefined {
  const { pieces, weekday } = datePiecesOf(
    text.trim().replace(/^(\d{4})(\d{2})(\d{2})$/, "$1-$2-$3"),
  );
  const day = dayFromPieces(pieces);
  return day !== undefined && (weekday ?? day % 7) === day % 7 ? day : undefined;
}

export function hasWrongWeekday(text: string): boolean {
  return dayFromPieces(datePiecesOf(text).pieces) !== undefined && dayFromText(text) === undefined;
}

/** Such as 05/31/2018, which gives away a column written month first. */
export function isMonthFirst(text: string): boolean {
  const [month = "", day = "", year = ""] = datePiecesOf(text).pieces;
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
