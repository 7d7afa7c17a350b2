import { addMonths, monthOf, partsOf, yearOf, type Day, type Period } from "./calendar";

// Written out rather than taken from Intl, so that messages read the same on every machine.
export const MONTH_NAMES = [
  "enero",
  "febrero",
  "marzo",
  "abril",
  "mayo",
  "junio",
  "julio",
  "agosto",
  "setiembre",
  "octubre",
  "noviembre",
  "diciembre",
] as const;

function monthName(period: Period): string {
  return MONTH_NAMES[monthOf(period) - 1] ?? "";
}

/** "setiembre de 2018". */
export function periodText(period: Period): string {
  return `${monthName(period)} de ${yearOf(period)}`;
}

/** "Set-2018". */
export function periodLabel(period: Period): string {
  const name = monthName(period);
  return `${name.charAt(0).toUpperCase()}${name.slice(1, 3)}-${yearOf(period)}`;
}

/** "2019-2020". */
export function tariffYearLabel(year: number): string {
  return `${year}-${year + 1}`;
}

/** "04/09/2018". */
export function dayText(day: Day): string {
  const { year, month, dayOfMonth } = partsOf(day);
  return `${String(dayOfMonth).padStart(2, "0")}/${String(month).padStart(2, "0")}/${year}`;
}

/** By their decimals. Making one costs as much as a hundred uses of it, and the first far more. */
const numberFormats: Intl.NumberFormat[] = [];

/** "1,234.50", as es-PE writes it. */
export function numberText(value: number, places = 0): string {
  if (places === 0 && Number.isInteger(value) && Math.abs(value) < 1000) return String(value);
  const format = (numberFormats[places] ??= new Intl.NumberFormat("en-US", {
    minimumFractionDigits: places,
    maximumFractionDigits: places,
  }));
  return format.format(value);
}

/** Spanish says "e IT" and "u Otros". */
function joining(conjunction: string, next: string): string {
  if (conjunction === "y" && /^h?[ií](?![aeo])/i.test(next)) return "e";
  return conjunction === "o" && /^h?[oó]/i.test(next) ? "u" : conjunction;
}

/** "a, b y c". */
export function listText(items: readonly (string | number)[], conjunction = "y"): string {
  if (items.length < 2) return items.join("");
  const last = String(items.at(-1));
  return `${items.slice(0, -1).join(", ")} ${joining(conjunction, last)} ${last}`;
}

/** The first few: "a, b y 7 más". */
export function fewText(items: readonly (string | number)[], most = 10): string {
  const rest = items.length - most;
  return listText(rest > 0 ? [...items.slice(0, most), `${rest} más`] : items);
}

/** Ordered months with their runs folded: "201801 a 201804 y 201807". */
export function periodsText(periods: readonly Period[]): string {
  const starts = periods.filter((period) => !periods.includes(addMonths(period, -1)));
  const ends = periods.filter((period) => !periods.includes(addMonths(period, 1)));
  return listText(
    starts.map((start, run) => (ends[run] === start ? start : `${start} a ${String(ends[run])}`)),
  );
}

/** "1 fila", "2,500 filas". */
export function countText(count: number, one: string, many = `${one}s`): string {
  return `${numberText(count)} ${count === 1 ? one : many}`;
}

/** A user's text inside a message: on one line and of bounded length. */
export function quoted(text: string | number | boolean): string {
  const line = String(text)
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim();
  return `«${line.length > 60 ? `${line.slice(0, 57)}…` : line}»`;
}

/** "S/ 1,234.50". */
export function solesText(amount: number): string {
  return `S/ ${numberText(amount, 2)}`;
}

/** "1,234 kWh". */
export function kwhText(energy: number): string {
  return `${numberText(energy, Number.isInteger(energy) ? 0 : 3)} kWh`;
}

export function shortened(text: string, longest: number): string {
  return text.length > longest ? `${text.slice(0, longest - 1)}…` : text;
}
