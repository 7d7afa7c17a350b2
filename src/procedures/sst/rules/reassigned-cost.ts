import { rule, times, type Term } from "../../../core/term";
import { indexed, FACTOR_PLACES, annualCost } from "../../common/rules/costs";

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
