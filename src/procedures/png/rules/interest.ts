import { minus, over, plus, power, round, times, type Term } from "../../../core/term";

const DAYS_IN_YEAR = 360;

/** 084-2018, 4.6 names the interest and gives no formula: this is that of an effective annual rate. */
export function interestFor(amount: Term, annual: Term, days: Term): Term {
  return round(times(amount, minus(power(plus(1, annual), over(days, DAYS_IN_YEAR)), 1)), 2);
}
