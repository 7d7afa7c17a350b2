import { minus, plus, power, rule, sumProduct, type Series, type Term } from "../../../core/term";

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

/** The SGT's sheets add their months without this rule. */
const STATEMENTS = {
  IEA: "IEA = Σ IEM(k) × (1 + im)^(16 − k)",
  IAF: "IAF = Σ IMF(k) × (1 + im)^(16 − k)",
};

/** 056-2020, 5.6, formulas (10) and (11). */
export function annualIncome(
  name: "IEA" | "IAF",
  months: Series,
  factors: Series,
  annual: Term,
): Term {
  return rule(name, [months, annual], sumProduct(months, factors), STATEMENTS[name]);
}
