/** A date as its serial in Excel's 1900 system. Right from March 1900 on. */
export type Day = number;

/** A month as the number AAAAMM. */
export type Period = number;

const MS_PER_DAY = 86_400_000;
const SERIAL_OF_1970 = 25_569;

/** Months and days past their end roll over, as in Excel's DATE. */
export function dayOf(year: number, month: number, dayOfMonth: number): Day {
  return Date.UTC(year, month - 1, dayOfMonth) / MS_PER_DAY + SERIAL_OF_1970;
}

export function partsOf(day: Day): { year: number; month: number; dayOfMonth: number } {
  const date = new Date((day - SERIAL_OF_1970) * MS_PER_DAY);
  return {
    year: date.getUTCFullYear(),
    month: date.getUTCMonth() + 1,
    dayOfMonth: date.getUTCDate(),
  };
}

/** No date of these norms lies outside this span, so one that does is a slip. */
export const FIRST_YEAR = 1990;
export const LAST_YEAR = 2100;
const FIRST_DAY = dayOf(FIRST_YEAR, 1, 1);
const LAST_DAY = dayOf(LAST_YEAR, 12, 31);

export function isDay(value: number): boolean {
  return Number.isInteger(value) && value >= FIRST_DAY && value <= LAST_DAY;
}

const HALF_A_SECOND = 0.5 / 86_400;

/** The day that a spreadsheet shows for a serial with a time, which it rounds to the second. */
export function dayShown(serial: number): Day {
  return Math.floor(serial + HALF_A_SECOND);
}

/** "2017-09-04". */
export function isoDay(day: Day): string {
  const { year, month, dayOfMonth } = partsOf(day);
  return [year, month, dayOfMonth].map((part) => String(part).padStart(2, "0")).join("-");
}

export function periodOf(year: number, month: number): Period {
  return year * 100 + month;
}

export function yearOf(period: Period): number {
  return Math.floor(period / 100);
}

export function monthOf(period: Period): number {
  return period % 100;
}

export function isPeriod(value: number): boolean {
  const [year, month] = [yearOf(value), monthOf(value)];
  const inYears = year >= FIRST_YEAR && year <= LAST_YEAR;
  return Number.isInteger(value) && inYears && month >= 1 && month <= 12;
}

/** "2017-09". */
export function isoMonth(period: Period): string {
  return `${yearOf(period)}-${String(monthOf(period)).padStart(2, "0")}`;
}

export function periodOfDay(day: Day): Period {
  const { year, month } = partsOf(day);
  return periodOf(year, month);
}

export function addMonths(period: Period, months: number): Period {
  const index = yearOf(period) * 12 + monthOf(period) - 1 + months;
  return periodOf(Math.floor(index / 12), (index % 12) + 1);
}

/** Both ends included. */
export function periodsBetween(first: Period, last: Period): Period[] {
  const periods: Period[] = [];
  for (let period = first; period <= last; period = addMonths(period, 1)) periods.push(period);
  return periods;
}

export function firstDayOf(period: Period): Day {
  return dayOf(yearOf(period), monthOf(period), 1);
}

/** Where a month ends, as a span that leaves out its end has it. */
export function firstDayAfter(period: Period): Day {
  return firstDayOf(addMonths(period, 1));
}

/** Tariff year Y runs from 1 May of Y to 30 April of Y+1. */
export function tariffYearOf(period: Period): number {
  return yearOf(period) - (monthOf(period) < 5 ? 1 : 0);
}

export function tariffYearOfDay(day: Day): number {
  return tariffYearOf(periodOfDay(day));
}

export function monthsOfTariffYears(first: number, count: number): Period[] {
  return periodsBetween(periodOf(first, 5), periodOf(first + count, 4));
}

/** By this machine's clock and time zone. */
export function currentDay(): Day {
  const now = new Date();
  return dayOf(now.getFullYear(), now.getMonth() + 1, now.getDate());
}
