import { monthOf, yearOf, type Period } from "../../../core/calendar";
import { decimal, roundTo, toNumber, type Decimal } from "../../../core/decimal";

/** 056-2020, 6.3.b: whole kWh × céntimos / 100, in soles with two decimals. */
export function billedAmount(kwh: number, toll: number): number {
  // This runs on every row of a Formato, so the usual case stays in exact integers.
  const tollUnits = Math.round(toll * 1e4);
  const millionths = kwh * tollUnits;
  if (Number.isInteger(kwh) && tollUnits / 1e4 === toll && Math.abs(millionths) < 2 ** 52) {
    const shifted = Math.abs(millionths) + 5000;
    const cents = (shifted - (shifted % 1e4)) / 1e4;
    return (millionths < 0 ? 0 - cents : cents) / 100;
  }
  return toNumber(roundTo(roundTo(decimal(kwh), 0).times(decimal(toll)).div(100), 2));
}

/** 056-2020, 5.6.c, formula (13), rounded as 6.3.c says. `allTolls` must not be zero. */
export function transferAmount(billed: Decimal, holderToll: Decimal, allTolls: Decimal): Decimal {
  return roundTo(billed.times(holderToll).div(allTolls), 2);
}

/** 056-2020, 5.1.b.v: an excess of one month, carried at the legal rate to the end of another. */
export function refundAmount(
  excess: Decimal,
  billedIn: Period,
  refundedIn: Period,
  monthlyRate: Decimal,
): Decimal {
  const months =
    (yearOf(refundedIn) - yearOf(billedIn)) * 12 + monthOf(refundedIn) - monthOf(billedIn);
  return roundTo(excess.times(monthlyRate.plus(1).pow(Math.max(0, months))), 2);
}

const DAYS_IN_YEAR = 360;

/** 056-2020, 5.1.b.v names the mora and gives no formula: this is that of an effective annual rate. */
export function lateInterest(refund: Decimal, annualRate: number, days: number): Decimal {
  const growth = decimal(annualRate).plus(1).pow(decimal(days).div(DAYS_IN_YEAR));
  return roundTo(refund.times(growth.minus(1)), 2);
}
