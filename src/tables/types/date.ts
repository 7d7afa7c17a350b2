import { dayShown, isDay, isPeriod, periodOfDay, type Day, type Period } from "../../core/calendar";
import { dateOffset } from "../cells";
import { Problem } from "../findings";
import { dayFromText, hasWrongWeekday, isMonthFirst, periodFromText } from "../read/date-text";
import type { ColumnContext, FieldType, Filled } from "../table";
import { quoted } from "../../core/wording";

export const DATE_FORMAT = "dd/mm/yyyy";

function dayFromSerial(cell: Filled, column: ColumnContext): Day | undefined {
  if (typeof cell !== "number" && !/^\s*\d{5}([.,]\d+)?\s*$/.test(String(cell))) return undefined;
  const day = dayShown(Number(String(cell).replace(",", "."))) + dateOffset(column.dateSystem);
  return isDay(day) ? day : undefined;
}

function invalidDate(cell: Filled): Problem {
  if (hasWrongWeekday(String(cell)))
    return new Problem(
      "FECHA_INVALIDA",
      `${quoted(cell)} no cae en ese día de la semana. Revise la fecha y escríbala como dd/mm/aaaa.`,
    );
  if (!isMonthFirst(String(cell)))
    return new Problem(
      "FECHA_INVALIDA",
      `${quoted(cell)} no es una fecha entre 1990 y 2100. Escríbala como dd/mm/aaaa.`,
    );
  return new Problem(
    "FECHA_INVERTIDA",
    `${quoted(cell)} tiene el mes antes que el día. Escriba toda la columna como dd/mm/aaaa: sus demás fechas también pueden estar invertidas.`,
  );
}

export const date: FieldType<Day> = {
  kind: "date",
  description: "fecha, dd/mm/aaaa",
  numberFormat: DATE_FORMAT,
  width: 14,
  readerFor: (column) => (cell) =>
    dayFromSerial(cell, column) ?? dayFromText(String(cell)) ?? invalidDate(cell),
};

/**
 * What a spreadsheet makes of 2018.10 and of 042018. The second is also a date's serial, which is
 * believed only for the first of January 2015.
 */
function isMangled(text: string): boolean {
  return /^\d{4}[.,]1$/.test(text) || (/^\d20[0-3]\d$/.test(text) && text !== "42005");
}

function readPeriod(cell: Filled, column: ColumnContext): Period | Problem {
  if (isPeriod(Number(cell))) return Number(cell);
  if (isMangled(String(cell).trim())) {
    return new Problem(
      "PERIODO_INVALIDO",
      `${quoted(cell)} puede ser más de un mes. Escríbalo como AAAAMM: octubre de 2018 es 201810.`,
    );
  }
  const day = dayFromSerial(cell, column);
  return (
    (day === undefined ? periodFromText(String(cell)) : periodOfDay(day)) ??
    new Problem(
      "PERIODO_INVALIDO",
      `${quoted(cell)} no es un mes. Escríbalo como AAAAMM: febrero de 2018 es 201802.`,
    )
  );
}

function isWrittenDate(cell: unknown): cell is string {
  return typeof cell === "string" && /^\s*\d{1,2}\D\d{1,2}\D\d/.test(cell);
}

/** A year of months saved month first (01/01, 02/01 … 12/01) would all read as January. */
function looksMonthFirst({ cells }: ColumnContext): boolean {
  const dates = new Set<string>();
  for (let index = 0; index < cells.length; index += 1) {
    const cell = cells.at(index);
    if (isWrittenDate(cell)) dates.add(cell);
  }
  const all = [...dates];
  return (
    all.some((text) => !/^\s*0?1\D/.test(text)) &&
    all.every((text) => /^\s*(0?\d|1[0-2])\D0?1\D/.test(text))
  );
}

export const period: FieldType<Period> = {
  kind: "period",
  description: "mes, AAAAMM",
  numberFormat: "0",
  width: 12,
  readerFor(column) {
    let isInverted: boolean | undefined;
    return (cell) =>
      isWrittenDate(cell) && (isInverted ??= looksMonthFirst(column))
        ? new Problem(
            "PERIODO_INVALIDO",
            `${quoted(cell)} está en una columna que parece tener el mes antes que el día. Escriba los meses como AAAAMM.`,
          )
        : readPeriod(cell, column);
  },
};
