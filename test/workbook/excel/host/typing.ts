import { dateOffset } from "../../../../src/tables/cells";
import { parseFormula } from "./formula";
import type { Book, Content } from "./model";

const NUMBER = /^\s*([-+]?(?:\d[\d,]*\.?\d*|\.\d+)(?:e[-+]?\d+)?)\s*(%?)\s*$/i;
const ERROR = /^#(N\/A|DIV\/0!|VALUE!|REF!|NAME\?|NUM!|NULL!)$/;
const MONTHS = "ene feb mar abr may jun jul ago set oct nov dic".split(" ");

export function serialOf(book: Book, year: number, month: number, day: number): number {
  return Date.UTC(year, month - 1, day) / 86_400_000 + 25_569 - dateOffset(book.dateSystem);
}

function dateIn(text: string, book: Book): number | undefined {
  const iso = /^(\d{4})-(\d\d)(?:-(\d\d))?$/.exec(text);
  if (iso) return serialOf(book, Number(iso[1]), Number(iso[2]), Number(iso[3] ?? 1));
  const slashed = /^(\d\d?)\/(\d\d?)\/(\d{4})$/.exec(text);
  if (slashed) return serialOf(book, Number(slashed[3]), Number(slashed[1]), Number(slashed[2]));
  const [, name = "", year] = /^(\w{3})[- ](\d{4})$/.exec(text) ?? [];
  const month = MONTHS.indexOf(name.toLowerCase()) + 1;
  return month > 0 ? serialOf(book, Number(year), month, 1) : undefined;
}

/** What a cell ends up holding when the API enters `input`, which Excel reads as if typed. */
export function typed(input: string | number | boolean, isTextCell: boolean, book: Book): Content {
  if (input === "") return null;
  if (typeof input === "string" && input.startsWith("'")) return input.slice(1);
  if (isTextCell) return String(input);
  if (typeof input !== "string") return input;
  const number = NUMBER.exec(input);
  if (number) return Number(number[1]?.replaceAll(",", "")) / (number[2] ? 100 : 1);
  if (/^[=+\-@]./s.test(input)) {
    const formula = input.startsWith("=") ? input : `=${input}`;
    return { formula, tree: parseFormula(formula, book) };
  }
  if (/^(true|false)$/i.test(input)) return input.toUpperCase() === "TRUE";
  return ERROR.test(input) ? { error: input } : (dateIn(input, book) ?? input);
}
