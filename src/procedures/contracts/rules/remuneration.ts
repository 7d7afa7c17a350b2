import { atRates, type Rates } from "../../../core/rates";
import {
  minus,
  over,
  plus,
  power,
  presentValue,
  rule,
  times,
  type Series,
  type Term,
} from "../../../core/term";

/** Article 77 of the Ley de Concesiones Eléctricas, by 056-2020, 4.18. */
export const VNR_REVISION_YEARS = 4;

export function capitalised(amount: Term, months: Term, rates: Rates): Term {
  const body = times(amount, power(plus(1, rates.monthly), months));
  return atRates(rates, rule("CAPITALIZAR", [amount, months, rates.annual], body));
}

/** What one unit grows to in twelve months. */
export function yearGrowth(rates: Rates): Term {
  return rates.hasOwnMonthly ? power(plus(1, rates.monthly), 12) : plus(1, rates.annual);
}

/** What the months in service of a tariff year are worth, as a fraction of the whole year. */
export function yearFraction(shares: Series, rates: Rates): Term {
  const growth = yearGrowth(rates);
  // FM makes twelve months worth one year only at the monthly rate that follows from the annual one.
  const factor = rates.hasOwnMonthly ? over(rates.monthly, minus(growth, 1)) : rates.monthlyFactor;
  return times(factor, presentValue(rates.monthly, shares), growth);
}

/** The revision whose index holds in a tariff year; none before the first one. */
export function revisionYearOf(year: number, first: number, interval: number): number | undefined {
  return year < first ? undefined : year - ((year - first) % interval);
}

/**
 * The SGT procedure's 5.6.f, in soles per kW and month. It gives no formula, but article 137 of
 * D.S. 009-93-EM asks for twelve equal instalments at the legal rate. Without rates: twelfths.
 */
export function sgtUnitToll(toll: Term, maximumDemand: Term, rates?: Rates): Term {
  if (!rates)
    return rule("PEAJE_UNITARIO_SGT", [toll, maximumDemand], over(toll, 12, maximumDemand));
  const body = over(times(toll, rates.monthlyFactor), maximumDemand);
  return atRates(rates, rule("PEAJE_UNITARIO_SGT", [toll, maximumDemand, rates.annual], body));
}
