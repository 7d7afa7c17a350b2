import { minus, over, plus, power, rule, times, type Series, type Term, sumProduct } from "./term";

/** Article 79 of the Ley de Concesiones Eléctricas. */
export const LEGAL_RATE = 0.12;

export interface Rates {
  readonly annual: Term;
  readonly monthly: Term;
  /** FM, which turns a yearly amount into its twelve equivalent monthly ones. */
  readonly monthlyFactor: Term;
}

/** 056-2020, 4.23, formula (6). */
export function monthlyRate(annual: Term): Term {
  return rule("TASA_MENSUAL", [annual], minus(power(plus(1, annual), over(1, 12)), 1));
}

/** 056-2020, 4.12. */
export function monthlyFactor(annual: Term, monthly: Term): Term {
  return rule("FACTOR_MENSUALIZACION", [annual], over(monthly, annual));
}

export function ratesOf(annual: Term): Rates {
  const monthly = monthlyRate(annual);
  return { annual, monthly, monthlyFactor: monthlyFactor(annual, monthly) };
}

/** 056-2020, 4.6, formula (3). */
export function annuityFactor(annual: Term, years: Term): Term {
  const growth = power(plus(1, annual), years);
  return rule(
    "FACTOR_ANUALIZACION",
    [annual, years],
    over(times(annual, growth), minus(growth, 1)),
  );
}

/**
 * The month, counted from the first one liquidated, at whose end a year's amounts are valued:
 * April after a calendar year (056-2020, 5.6), or the SGT's own February (its 5.5.c).
 */
export const VALUATION_MONTH = { SST: 16, SGT: 12 } as const;
export type Regime = keyof typeof VALUATION_MONTH;

/** (1 + im)^(16 − k) or (1 + im)^(12 − j). */
export function carryFactor(monthly: Term, month: Term, regime: Regime): Term {
  return power(plus(1, monthly), minus(VALUATION_MONTH[regime], month));
}

/** 056-2020, 5.6, formulas (10) and (11). */
export function annualIncome(
  name: "IEA" | "IAF",
  months: Series,
  factors: Series,
  annual: Term,
): Term {
  return rule(name, [months, annual], sumProduct(months, factors));
}
