import { annuityFactor, type Rates } from "../../../core/rates";
import { over, plus, round, rule, times, type Term } from "../../../core/term";

/** 056-2020, 4.6, formulas (1) and (2). */
export function annualCost(investment: Term, upkeep: Term, years: Term, annual: Term): Term {
  const body = plus(times(annuityFactor(annual, years), investment), upkeep);
  return rule("CMA", [investment, upkeep, years, annual], body);
}

/** 056-2020, 5.2 and 5.3. The splice between the two index series is 193.0 / 193.0, so it drops out. */
export function indexed(value: Term, current: Term, initial: Term, factorPlaces?: Term): Term {
  const factor = over(current, initial);
  if (!factorPlaces) return rule("ACTUALIZAR_IPP", [value, current, initial], times(value, factor));
  const body = times(value, round(factor, factorPlaces));
  return rule("ACTUALIZAR_IPP", [value, current, initial, factorPlaces], body);
}

/** 056-2020, 4.12. */
export function expectedMonthlyIncome(cost: Term, rates: Rates): Term {
  return rule("IEM", [cost, rates.annual], times(cost, rates.monthlyFactor));
}
