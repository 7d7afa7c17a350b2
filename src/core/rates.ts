import { minus, over, plus, power, rule, times, type Term } from "./term";

/** Article 79 of the Ley de Concesiones Eléctricas. */
export const LEGAL_RATE = 0.12;

export interface Rates {
  readonly annual: Term;
  readonly monthly: Term;
  /** FM, which turns a yearly amount into its twelve equivalent monthly ones. */
  readonly monthlyFactor: Term;
  /** The monthly rate is stated apart, and need not compound to the annual one. */
  readonly hasOwnMonthly?: boolean;
}

/** A rule that rests on `rates`. Its function derives the monthly rate, so it cannot stand for a stated one. */
export function atRates({ hasOwnMonthly }: Pick<Rates, "hasOwnMonthly">, term: Term): Term {
  return hasOwnMonthly && term.kind === "rule" ? term.body : term;
}

/** 056-2020, 4.23, formula (6). */
export function monthlyRate(annual: Term): Term {
  return rule(
    "TASA_MENSUAL",
    [annual],
    minus(power(plus(1, annual), over(1, 12)), 1),
    "im = (1 + i)^(1/12) − 1",
  );
}

/** 056-2020, 4.12. */
export function monthlyFactor(annual: Term, monthly: Term): Term {
  return rule("FACTOR_MENSUALIZACION", [annual], over(monthly, annual), "FM = im / i");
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
    "FA = i × (1 + i)ⁿ / ((1 + i)ⁿ − 1)",
  );
}
