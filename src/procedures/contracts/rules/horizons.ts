import {
  firstDayAfter,
  firstDayOf,
  periodOf,
  periodOfDay,
  periodsBetween,
  type Day,
} from "../../../core/calendar";
import type { Rates } from "../../../core/rates";
import {
  at,
  constant,
  minus,
  over,
  plus,
  power,
  presentValue,
  times,
  type Series,
  type Term,
} from "../../../core/term";
import { TARIFF_PERIOD_YEARS } from "../../sst";

/** 056-2020, 5.7.e: the long-term horizon, counting the year of entry into service as the first. */
export const LONG_TERM_YEARS = 15;

const FIRST_TARIFF_PERIOD = 2009;

/** The first year of the Periodo Tarifario that a tariff year belongs to. */
export function tariffPeriodOf(year: number): number {
  const elapsed = Math.floor((year - FIRST_TARIFF_PERIOD) / TARIFF_PERIOD_YEARS);
  return FIRST_TARIFF_PERIOD + elapsed * TARIFF_PERIOD_YEARS;
}

/** Value, when a tariff year starts, of one unit at the end of each of its months before `end`. */
export function monthlyUnitValue(year: number, end: Day, rates: Rates): Term {
  const growth = plus(1, rates.monthly);
  const last = periodOfDay(end);
  const whole = Math.min(12, periodsBetween(periodOf(year, 5), last).length - 1);
  const annuity = over(minus(1, over(1, power(growth, whole))), rates.monthly);
  const days = end - firstDayOf(last);
  if (whole === 12 || days === 0) return annuity;
  const share = over(constant(days), firstDayAfter(last) - firstDayOf(last));
  return plus(annuity, over(share, power(growth, whole + 1)));
}

/** Dollars over MWh, in céntimos of a sol per kWh. */
export function horizonToll(pending: Term, exchangeRate: Term, demand: Term): Term {
  return over(times(100, pending, exchangeRate), times(1000, demand));
}

/** One value for each year, from the entry into service to the end of a horizon. */
interface YearlyHorizon {
  readonly costs: Series;
  readonly tariffIncome: Series;
  readonly demand: Series;
  /** Tolls and Ingreso Tarifario, only of the years that have passed. */
  readonly collected: Series;
}

/** 5.7.e discounted by whole years, in céntimos of the amounts' own currency per kWh. */
export function yearlyHorizonToll(horizon: YearlyHorizon, annual: Term): Term {
  const { costs, tariffIncome, demand, collected } = horizon;
  const passed = collected.length;
  const pending = costs.map((cost, year) =>
    minus(cost, at(year < passed ? collected : tariffIncome, year)),
  );
  const remaining = over(
    presentValue(annual, demand.slice(passed)),
    power(plus(1, annual), passed),
  );
  return horizonToll(presentValue(annual, pending), constant(1), remaining);
}
