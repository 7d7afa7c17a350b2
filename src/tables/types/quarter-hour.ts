import { dayOf, isDay, partsOf, type Day } from "../../core/calendar";
import { dateOffset } from "../cells";
import { Problem } from "../findings";
import { dayFromText } from "../read/date-text";
import type { ColumnContext, FieldType, Filled } from "../table";
import { dayText, quoted } from "../../core/wording";

// A moment is kept as the number AAAAMMDDHHMM, as the norm writes it, and counted in quarter hours.

export const QUARTERS_PER_DAY = 96;
const MINUTES_PER_DAY = 1440;

export function quarterOf(stamp: number): number {
  const [date, time] = [Math.floor(stamp / 1e4), stamp % 1e4];
  const day = dayOf(Math.floor(date / 1e4), Math.floor(date / 100) % 100, date % 100);
  return day * QUARTERS_PER_DAY + Math.floor(time / 100) * 4 + (time % 100) / 15;
}

export function stampOf(quarter: number): number {
  const { year, month, dayOfMonth } = partsOf(Math.floor(quarter / QUARTERS_PER_DAY));
  const minutes = (quarter % QUARTERS_PER_DAY) * 15;
  return (
    (year * 1e4 + month * 100 + dayOfMonth) * 1e4 + Math.floor(minutes / 60) * 100 + (minutes % 60)
  );
}

/** "01/02/2019 00:15". */
export function quarterText(quarter: number): string {
  const time = String(stampOf(quarter)).slice(8);
  return `${dayText(Math.floor(quarter / QUARTERS_PER_DAY))} ${time.slice(0, 2)}:${time.slice(2)}`;
}

type Moment = readonly [day: Day | undefined, minutes: number];

function momentFromText(text: string, dayOfText: (text: string) => Day | undefined): Moment {
  const [, date = text, hours = "0", minutes = "0", half] =
    /^(\d{8})(\d\d)(\d\d)$/.exec(text) ??
    /^(.*[^ T])[ T]+(\d{1,2}):(\d\d)(?::00)?\s*(?:([ap])\.?\s?m\.?)?$/i.exec(text) ??
    [];
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === "p" ? 12 : 0) : Number(hours);
  const isTime = Number(minutes) < 60 && (date !== text || !text.includes(":"));
  return [isTime ? dayOfText(date) : undefined, hour * 60 + Number(minutes)];
}

function momentFromSerial(serial: number, column: ColumnContext): Moment {
  const day = Math.floor(serial) + dateOffset(column.dateSystem);
  return [isDay(day) ? day : undefined, Math.round((serial % 1) * MINUTES_PER_DAY)];
}

function readerFor(column: ColumnContext): (cell: Filled) => number | Problem {
  // Each day comes 96 times for every bar.
  const days = new Map<string, Day | undefined>();
  const dayOfText = (text: string): Day | undefined =>
    days.get(text) ?? days.set(text, dayFromText(text)).get(text);
  return (cell) => {
    const text = String(cell).trim();
    const isSerial = /^\d{5}([.,]\d+)?$/.test(text);
    const [day, minutes] = isSerial
      ? momentFromSerial(Number(text.replace(",", ".")), column)
      : momentFromText(text, dayOfText);
    const invalid = (cause: string): Problem =>
      new Problem("FECHA_INVALIDA", `${quoted(cell)} ${cause}`);
    if (/e\+/i.test(text))
      return invalid(
        "perdió dígitos al guardarse en notación científica. Vuelva a exportar la columna con formato de número.",
      );
    if (day === undefined || minutes > MINUTES_PER_DAY)
      return invalid("no es una fecha con hora. Escríbala como AAAAMMDDHHMM: 201902010015.");
    if (minutes % 15 === 0) return stampOf(day * QUARTERS_PER_DAY + minutes / 15);
    return invalid(
      "no cierra un cuarto de hora. Use los minutos 00, 15, 30 o 45; el fin del día es las 00:00 del día siguiente.",
    );
  };
}

export const quarterHour: FieldType<number> = {
  kind: "period",
  description: "fecha y hora, AAAAMMDDHHMM",
  numberFormat: "0",
  width: 18,
  readerFor,
};
