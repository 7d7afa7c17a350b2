import { monthsOfTariffYears, periodOf, periodsBetween, type Period } from "../../../core/calendar";

/** 056-2020, 4.19. */
export const TARIFF_PERIOD_YEARS = 4;

/** Which months and tariff years one liquidation looks at. */
export interface Schedule {
  readonly year: number;
  /** January to December of the year before (4.20). */
  readonly liquidated: readonly Period[];
  /** The two tariff years that those months fall in. */
  readonly liquidatedYears: readonly number[];
  /** The period's last liquidation takes the newly fixed toll instead of recalculating (5.7.c). */
  readonly isLast: boolean;
  /** The years and months behind the Peaje Recalculado; none in the last liquidation. */
  readonly recalculatedYears: readonly number[];
  readonly recalculatedMonths: readonly Period[];
  /** May to April, when the Cargo Unitario is collected (5.7.b). */
  readonly collection: readonly Period[];
  /** May to April of the Cargo Unitario now in force. */
  readonly previousCollection: readonly Period[];
  /** Every month above, in order and without gaps. */
  readonly months: readonly Period[];
}

export function belongsToPeriod(year: number, firstYear: number): boolean {
  return year > firstYear && year <= firstYear + TARIFF_PERIOD_YEARS;
}

export function scheduleOf(year: number, firstYear: number): Schedule {
  const isLast = year === firstYear + TARIFF_PERIOD_YEARS;
  const yearCount = isLast ? 0 : TARIFF_PERIOD_YEARS;
  const liquidated = periodsBetween(periodOf(year - 1, 1), periodOf(year - 1, 12));
  const recalculatedMonths = monthsOfTariffYears(firstYear, yearCount);
  const collection = monthsOfTariffYears(year, 1);
  const all = [...liquidated, ...recalculatedMonths, ...collection];
  return {
    year,
    liquidated,
    liquidatedYears: [year - 2, year - 1],
    isLast,
    recalculatedYears: Array.from({ length: yearCount }, (_, index) => firstYear + index),
    recalculatedMonths,
    collection,
    previousCollection: monthsOfTariffYears(year - 1, 1),
    months: periodsBetween(Math.min(...all), Math.max(...all)),
  };
}

/** The tariff years whose CMA the liquidation uses, in order. */
export function costYearsOf({ liquidatedYears, recalculatedYears }: Schedule): number[] {
  return [...new Set([...liquidatedYears, ...recalculatedYears])].sort();
}
