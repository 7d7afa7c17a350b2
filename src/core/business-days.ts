import { dayOf, firstDayAfter, partsOf, type Day, type Period } from "./calendar";

/** Days that the user declares a holiday (true) or a working day (false). */
export type HolidayOverrides = ReadonlyMap<Day, boolean>;

// The date-holidays package has this list, but it weighs more than the whole task pane.
// A test holds the two together.
const FIXED_HOLIDAYS: readonly { month: number; day: number; since?: number }[] = [
  { month: 1, day: 1 },
  { month: 5, day: 1 },
  { month: 6, day: 7, since: 2024 },
  { month: 6, day: 29 },
  { month: 7, day: 23, since: 2023 },
  { month: 7, day: 28 },
  { month: 7, day: 29 },
  { month: 8, day: 6, since: 2022 },
  { month: 8, day: 30 },
  { month: 10, day: 8 },
  { month: 11, day: 1 },
  { month: 12, day: 8 },
  { month: 12, day: 9, since: 2022 },
  { month: 12, day: 25 },
];

const WORKED_HOLIDAY = dayOf(2020, 7, 29);

/** Gauss's Easter algorithm, with the constants that hold from 1900 to 2199. */
function easterSunday(year: number): Day {
  const moon = (19 * (year % 19) + 24) % 30;
  const sunday = (2 * (year % 4) + 4 * (year % 7) + 6 * moon + (year < 2100 ? 5 : 6)) % 7;
  const weekEarlier = sunday === 6 && (moon === 29 || (moon === 28 && year % 19 > 10));
  return dayOf(year, 3, 22 + moon + sunday - (weekEarlier ? 7 : 0));
}

function isNationalHoliday(day: Day): boolean {
  if (day === WORKED_HOLIDAY) return false;
  const { year, month, dayOfMonth } = partsOf(day);
  const beforeEaster = easterSunday(year) - day;
  if (beforeEaster === 2 || beforeEaster === 3) return true;
  return FIXED_HOLIDAYS.some(
    (holiday) =>
      holiday.month === month && holiday.day === dayOfMonth && year >= (holiday.since ?? 0),
  );
}

export function isBusinessDay(day: Day, overrides: HolidayOverrides = new Map()): boolean {
  const isWeekend = day % 7 < 2;
  return !(overrides.get(day) ?? (isWeekend || isNationalHoliday(day)));
}

/** Counts from the day after `day`, or backwards from the day before it. */
export function addBusinessDays(day: Day, count: number, overrides?: HolidayOverrides): Day {
  let [candidate, left] = [day, Math.abs(count)];
  while (left > 0) {
    candidate += Math.sign(count);
    if (isBusinessDay(candidate, overrides)) left -= 1;
  }
  return candidate;
}

export function businessDayBefore(day: Day, overrides?: HolidayOverrides): Day {
  return addBusinessDays(day, -1, overrides);
}

/** A contract may name another day. */
export const BILLING_RATE_CUTOFF = 15;

/** 056-2020, 5.7.g: a month's billing converts on the last business day before the next 15th. */
export function billingRateDay(
  period: Period,
  overrides?: HolidayOverrides,
  cutoff = BILLING_RATE_CUTOFF,
): Day {
  return businessDayBefore(firstDayAfter(period) + cutoff - 1, overrides);
}

export function lastBusinessDay(period: Period, overrides?: HolidayOverrides): Day {
  return businessDayBefore(firstDayAfter(period), overrides);
}
