import { annualCost, indexed } from "../../common/rules/costs";
import type { Rates } from "../../../core/rates";
import {
  constant,
  over,
  plus,
  power,
  presentValue,
  rule,
  times,
  type Series,
  type Term,
} from "../../../core/term";

/** Years over which an investment is recovered, unless its contract says otherwise. */
export const RECOVERY_YEARS = 30;

/** 056-2020, 6.3.a, and the SGT procedure's 6.a. */
export const FACTOR_PLACES = constant(4);

/** Article 77 of the Ley de Concesiones Eléctricas, by 056-2020, 4.18. */
export const VNR_REVISION_YEARS = 4;

export function capitalised(amount: Term, months: Term, rates: Rates): Term {
  const body = times(amount, power(plus(1, rates.monthly), months));
  return rule("CAPITALIZAR", [amount, months, rates.annual], body);
}

/** What the months in service of a tariff year are worth, as a fraction of the whole year. */
export function yearFraction(shares: Series, rates: Rates): Term {
  return times(rates.monthlyFactor, presentValue(rates.monthly, shares), plus(1, rates.annual));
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
  return rule("PEAJE_UNITARIO_SGT", [toll, maximumDemand, rates.annual], body);
}

interface Reassigned {
  /** The most that Osinergmin approved, before the FAXC. */
  readonly investment: Term;
  readonly upkeep: Term;
  readonly competitionFactor: Term;
  readonly index: Term;
  readonly initialIndex: Term;
  readonly years: Term;
  readonly annual: Term;
  readonly share: Term;
}

/** 056-2020 with 242-2021: 4.6.c, 4.17.i, 5.2.g and 5.3.g. One holder's part of a project's CMA. */
export function reassignedCost(project: Reassigned): Term {
  const { investment, upkeep, competitionFactor, index, initialIndex, years, annual, share } =
    project;
  const updated = (maximum: Term): Term =>
    indexed(times(maximum, competitionFactor), index, initialIndex, FACTOR_PLACES);
  return rule(
    "CMA_REASIGNADO",
    [investment, upkeep, competitionFactor, index, initialIndex, share, years, annual],
    times(annualCost(updated(investment), updated(upkeep), years, annual), share),
  );
}
