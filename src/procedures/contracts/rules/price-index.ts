import { addMonths, partsOf, periodOfDay, type Day, type Period } from "../../../core/calendar";

export interface IndexValue {
  readonly period: Period;
  readonly value: number;
  /** Null where the source does not say, as with FRED. */
  readonly status: "Definitivo" | "Preliminar" | null;
}

/** The BLS revises a month four months after first publishing it, along with that later month. */
const MONTHS_TO_REVISION = 4;

/** Releases come in the middle of the month, on no fixed day. From this one on it is surely out. */
export const RELEASED_BY = 20;

/** The last month that the BLS had surely revised on a day. */
export function lastRevisedMonth(day: Day): Period {
  const lastPublished = addMonths(
    periodOfDay(day),
    partsOf(day).dayOfMonth >= RELEASED_BY ? -1 : -2,
  );
  return addMonths(lastPublished, -MONTHS_TO_REVISION);
}

/**
 * 056-2020, 5.2.d. A status tells how things stood at the download, so the day limits the month
 * too. Without a status, only a later month in the series shows that it was fetched once revised.
 */
export function lastDefinitive<T extends IndexValue>(
  series: readonly T[],
  day: Day,
): T | undefined {
  const newest = Math.max(...series.map(({ period }) => period));
  const isDefinitive = ({ period, status }: T): boolean =>
    status ? status === "Definitivo" : addMonths(period, MONTHS_TO_REVISION) <= newest;
  return series
    .filter((month) => month.period <= lastRevisedMonth(day) && isDefinitive(month))
    .sort((a, b) => b.period - a.period)[0];
}

/** August 2015, the norm's splice month, is 193.0 in WPSFD4131 and 192.4 in WPUFD4131. */
export function looksUnadjusted(series: readonly IndexValue[]): boolean {
  return series.some(({ period, value }) => period === 201508 && Math.abs(value - 192.4) < 0.05);
}
