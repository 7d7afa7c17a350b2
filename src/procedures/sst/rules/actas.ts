import { dayOf, type Day } from "../../../core/calendar";
import { daysWithin } from "../../../core/service";
import { date, greatest, ifZero, plus, ZERO, type Term } from "../../../core/term";

/** An element's alta and baja, each with the day of its Acta where that is stated. */
export interface Dated {
  readonly start: Day | null;
  readonly end: Day | null;
  readonly startActa: Day | null;
  readonly endActa: Day | null;
}

export const EVENTS = [
  { day: "start", acta: "startActa", name: "Alta", numeral: "5.5.a" },
  { day: "end", acta: "endActa", name: "Baja", numeral: "5.5.b" },
] as const;

export type ServiceEvent = (typeof EVENTS)[number];

/** 056-2020, 6.4.2.d: the last day on which an Acta reaches the liquidation of `year`. */
export function actaDeadline(year: number): Day {
  return dayOf(year, 3, 21);
}

/** It happened by the end of the year that the liquidation of `year` covers, and its Acta missed it. */
export function isPending(row: Dated, event: ServiceEvent, year: number): boolean {
  const [day, acta] = [row[event.day], row[event.acta]];
  return day !== null && acta !== null && day < dayOf(year, 1, 1) && acta > actaDeadline(year);
}

/** The liquidation of `year` is the first to have its Acta, and an earlier one should have had it. */
export function isLate(row: Dated, event: ServiceEvent, year: number): boolean {
  return isPending(row, event, year - 1) && !isPending(row, event, year);
}

/** 5.5: without its Acta in time, an alta or a baja has not yet happened for that liquidation. */
export function recognisedDay(day: Term, acta: Term, year: number): Term {
  const deadline = date(year, 3, 21);
  const isInTime = daysWithin(
    { start: acta, end: ZERO },
    { start: deadline, end: plus(deadline, 1) },
  );
  return ifZero(isInTime, greatest(day, acta), day);
}
