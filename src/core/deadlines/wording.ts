import type { Day } from "../calendar";
import { dayText } from "../wording";
import type { Deadline } from "./obligations";

export const DEADLINE_HEADERS = [
  "Último día hábil",
  "Fecha de la norma",
  "Qué vence",
  "Detalle",
  "Base",
];

export const DEADLINES_NOTE =
  "Si la fecha de la norma no es hábil, se da el día hábil anterior: Liquida no supone ninguna prórroga.";

/** A row under `DEADLINE_HEADERS`, with each date as `show` gives it. */
export function deadlineRow<T>(
  { due, stated, title, detail, numeral }: Deadline,
  show: (day: Day) => T,
): (T | string)[] {
  const dates = [due, stated].map((day) => (day === undefined ? "Sin fecha fija" : show(day)));
  return [...dates, title, detail, numeral];
}

/** The detail, and the norm's own date where it is no business day. */
export function deadlineText({ due, stated, detail }: Deadline): string {
  return stated === undefined || stated === due
    ? detail
    : `${detail} La norma dice ${dayText(stated)}, que no es hábil.`;
}
