import { annuityFactor, atRates, type Rates } from "../../../core/rates";
import { over, plus, round, rule, times, constant, type Term } from "../../../core/term";

/** 056-2020, 4.6, formulas (1) and (2). */
export function annualCost(investment: Term, upkeep: Term, years: Term, annual: Term): Term {
  const body = plus(times(annuityFactor(annual, years), investment), upkeep);
  return rule(
    "CMA",
    [investment, upkeep, years, annual],
    body,
    "Costo anual = FA × inversión vigente + COyM vigente",
  );
}

const INDEXING = "Valor vigente = valor inicial × IPPt / IPP0";

/** The index has grown about tenfold since 1947, so no two of its values are further apart. */
export const MOST_INDEX_FACTOR = 10;

export function isIndexFactor(factor: number): boolean {
  return factor >= 1 / MOST_INDEX_FACTOR && factor <= MOST_INDEX_FACTOR;
}

/** 056-2020, 5.2 and 5.3. The splice between the two index series is 193.0 / 193.0, so it drops out. */
export function indexed(value: Term, current: Term, initial: Term, factorPlaces?: Term): Term {
  const factor = over(current, initial);
  const body = times(value, factorPlaces ? round(factor, factorPlaces) : factor);
  // A case is only warned of such a factor, so its sheet does without the function, which refuses it.
  if (!isIndexFactor(factor.value.toNumber())) return body;
  const terms = factorPlaces ? [value, current, initial, factorPlaces] : [value, current, initial];
  return rule("ACTUALIZAR_IPP", terms, body, INDEXING);
}

/** 056-2020, 4.12. */
export function expectedMonthlyIncome(cost: Term, rates: Rates): Term {
  const income = rule(
    "IEM",
    [cost, rates.annual],
    times(cost, rates.monthlyFactor),
    "Ingreso esperado del mes = costo anual × FM",
  );
  return atRates(rates, income);
}

/** Years over which an investment is recovered, unless its contract says otherwise. */
export const RECOVERY_YEARS = 30;

/** 056-2020, 6.3.a, and the SGT procedure's 6.a. */
export const FACTOR_PLACES = constant(4);
