import { firstDayAfter, firstDayOf, type Period } from "./calendar";
import { constant, greatest, ifZero, least, minus, over, type Term } from "./term";

/** From `start` (included) to `end` (excluded). Zero, as a blank cell reads, leaves that side open. */
export interface Span {
  readonly start: Term;
  readonly end: Term;
}

/** How many days of a closed `window` lie within the span. */
export function daysWithin(span: Span, window: Span): Term {
  const end = ifZero(span.end, window.end, least(span.end, window.end));
  return greatest(0, minus(end, greatest(span.start, window.start)));
}

/** A month counts by its share of days in service. */
export function shareWithin(span: Span, window: Span): Term {
  return over(daysWithin(span, window), minus(window.end, window.start));
}

export function spanOfMonth(period: Period): Span {
  return { start: constant(firstDayOf(period)), end: constant(firstDayAfter(period)) };
}
