import { periodOfDay } from "../../core/calendar";
import { dayText } from "../../core/wording";
import { dateOffset, isBlank, textOf, type CellValue, type DateSystem } from "../../tables/cells";
import type { Field } from "../../tables/table";
import { columnNamed, type Foreign, type ForeignColumn } from "./foreign";
import { columnsNamed, fieldsOf, tableOf, type Profile } from "./profile";
import { isMoment, isMonth, obviousValue, problemWith } from "./values";
import { valueKey } from "./words";

// A value that comes in two pieces, or in a column's header.

const MINUTES_PER_DAY = 1440;
const TIME = /^\d{1,2}:\d\d(:00)?( ?[ap]\.? ?m\.?)?$/i;
const TOTAL = /\b((sub)?total(es)?|suma|acumulado|promedio)\b/i;
const MEASURE = /[([]?\b(en )?([kmg]wh?|wh|consumo|energ[ií]a( activa)?)\b[)\]]?/gi;
/** A month may be marked as preliminary, or carry a note's call. */
const MARK = /\*+|\((\d|[a-z]|prel\w*\.?|proy\w*\.?)\)/gi;
/** "00:00-00:15": a quarter hour goes by its end. */
const RANGE_START = /^\d{1,2}:\d\d ?(-|–|a) ?(?=\d{1,2}:\d\d$)/;

export function isTotal(header: string): boolean {
  return TOTAL.test(header.replaceAll("_", " "));
}

/** A spreadsheet keeps a time as a fraction of the day. */
export function timeText(cell: CellValue): string | undefined {
  if (typeof cell !== "number") {
    const text = textOf(cell);
    const end = text.replace(RANGE_START, "");
    if (!TIME.test(end)) return undefined;
    return end !== text && /^0?0:00$/.test(end) ? "24:00" : end;
  }
  if (cell < 0 || cell > 1) return undefined;
  const minutes = Math.round(cell * MINUTES_PER_DAY);
  return `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, "0")}`;
}

/** A month and its year, or a day and its time, as one text for the field to read. */
export function joined(
  field: Field,
  first: CellValue,
  second: CellValue,
  system: DateSystem,
): CellValue {
  if (isBlank(first)) return null;
  if (!isMoment(field)) return `${textOf(first)} ${textOf(second)}`.trim();
  const isSerial = /^\d{5}$/.test(textOf(first));
  const day = isSerial
    ? dayText(Number(textOf(first)) + dateOffset(system))
    : textOf(first).replace(/[ T]0?0:00(:00)?$/, "");
  // A day alone would read as its midnight.
  return `${day} ${timeText(second) ?? (textOf(second) || "sin hora")}`;
}

export interface SpreadColumn extends ForeignColumn {
  /** What its header says. */
  readonly value: CellValue;
  /** A month that lacks its year, or a time that lacks its day. */
  readonly isPartial: boolean;
}

function spreadOf(
  column: ForeignColumn,
  field: Field,
  system: DateSystem,
): SpreadColumn | undefined {
  const { heading } = column;
  const text = textOf(heading).replaceAll("_", " ").replace(MEASURE, " ").replace(MARK, " ").trim();
  const whole = (value: CellValue): SpreadColumn => ({ ...column, value, isPartial: false });
  if (text === "" || isTotal(text)) return undefined;
  if (["code", "text"].includes(field.type.kind))
    return whole(
      textOf(heading)
        .replace(MEASURE, " ")
        .replace(/^[\s_-]+|[\s_-]+$/g, ""),
    );
  const time = isMoment(field) ? timeText(typeof heading === "number" ? heading : text) : undefined;
  if (time) return { ...column, value: time, isPartial: true };
  if (
    isMonth(field) &&
    typeof heading === "number" &&
    heading < 1e5 &&
    !problemWith(field, heading)
  )
    return whole(periodOfDay(Math.floor(heading) + dateOffset(system)));
  if (!problemWith(field, text) || obviousValue(field, text)) return whole(text);
  const isMonthName = isMonth(field) && /^\D+$/.test(text) && !problemWith(field, `${text} 2000`);
  return isMonthName ? { ...column, value: text, isPartial: true } : undefined;
}

/** Of the `candidates`, those whose header is a value of the field. */
export function spreadAmong(
  candidates: readonly ForeignColumn[],
  field: Field,
  system: DateSystem,
): SpreadColumn[] {
  const spread = candidates.flatMap((column) => spreadOf(column, field, system) ?? []);
  // After 23:45, midnight is the end of the same day.
  const closesDay = (column: SpreadColumn, at: number): boolean =>
    at > 0 &&
    at === spread.length - 1 &&
    /^(0?0:00(:00)?|12:00(:00)? ?a.*)$/i.test(textOf(column.value));
  return spread.map((column, at) =>
    closesDay(column, at) ? { ...column, value: "24:00" } : column,
  );
}

/** They are found in each file anew, since next month's has other headers. */
export function spreadColumns(foreign: Foreign, profile: Profile): SpreadColumn[] {
  const { ancho, valores } = profile;
  const field = fieldsOf(tableOf(profile)).find(({ header }) => header === ancho?.encabezados);
  if (!ancho || !field) return [];
  const taken = [...columnsNamed(profile), ...(ancho.excepto ?? [])].map((name) =>
    columnNamed(foreign, name),
  );
  const free = foreign.columns.filter((column) => !taken.includes(column));
  const stated = Object.keys(valores[field.header] ?? {}).map(valueKey);
  const named = free.filter(({ heading }) => stated.includes(valueKey(heading)));
  return [
    ...named.map((column) => ({ ...column, value: column.heading, isPartial: false })),
    ...spreadAmong(
      free.filter((column) => !named.includes(column)),
      field,
      foreign.source.dateSystem,
    ),
  ].sort((a, b) => a.index - b.index);
}
