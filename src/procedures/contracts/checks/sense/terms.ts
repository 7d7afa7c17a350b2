import { LEGAL_RATE } from "../../../../core/rates";
import type { Sense } from "../../../../tables/sense/context";
import { figureOf, timesApart, type Figure } from "../../../../tables/sense/figure";
import { checkUsual, type Usual } from "../../../../tables/sense/peers";
import { USUAL_RATE, usualIndex, usualUpkeep } from "../../../common/checks/sense";
import { REVISIONS, type Contract, type Revision } from "../../tables/contracts";
import { resultsOf, roughCost, servesWholeYear, USUAL_TERM } from "./contract";

/** An Ampliación is recovered in whatever is left of its concession. */
function lastsItsTerm({ start, end, years }: Contract): boolean {
  return end !== null && years !== null && timesApart((end - start) / 365, years) < 2;
}

/** An Ingreso Tarifario swings from year to year, so it is questioned only when it also weighs. */
function usualIncome(contract: Contract, others: readonly Revision[], inSoles: number): Usual {
  const known = others
    .filter(({ year }) => servesWholeYear(contract, year))
    .flatMap(({ income }) => (income === null ? [] : Math.abs(income) / inSoles));
  const high = known.length > 0 ? Math.max(0.05, 4 * Math.max(...known)) : 0.5;
  const base = { value: inSoles, name: "su costo anual" };
  return { low: -0.01, high: Number(high.toPrecision(1)), isPercent: true, base };
}

/** Around a twelfth of the annual one, however the contract derives it. */
function usualMonthlyRate({ rate }: Contract): Usual {
  const part = (months: number): number => Number(((rate ?? LEGAL_RATE) / months).toPrecision(2));
  return { low: part(15), high: part(10), isPercent: true };
}

/** Each term against what is usual, unless what it is measured by is itself in doubt. */
export function checkTerms(sense: Sense, contract: Contract, exchangeRate: number): void {
  const { doubts } = sense;
  const check = (figures: readonly Figure[], usual: Usual): void =>
    checkUsual(sense, figures, { ...usual, about: [resultsOf(contract)] });
  const revisions = sense.rows(REVISIONS).filter((row) => row.facility === contract.facility);
  const { low, high } = usualUpkeep(contract.investment);
  if (!doubts.isQuestioned(contract))
    check([figureOf(contract, "upkeep")], usualUpkeep(contract.investment));
  check([figureOf(contract, "upkeepShare")], { low, high, isPercent: true });
  check([figureOf(contract, "rate")], USUAL_RATE);
  check([figureOf(contract, "monthlyRate")], usualMonthlyRate(contract));
  const term = lastsItsTerm(contract) ? { ...USUAL_TERM, low: 1 } : USUAL_TERM;
  check([figureOf(contract, "years")], term);
  const indices = revisions.map((row) => figureOf(row, "index"));
  check(indices, usualIndex(contract.initialIndex));
  if (doubts.isQuestioned(contract)) return;
  const base = { value: roughCost(contract), name: "su costo anual" };
  const included = revisions.map((row) => figureOf(row, "included"));
  check(included, { low: -0.3, high: 0.3, isPercent: true, base });
  if (doubts.touches()) return;
  for (const row of revisions) {
    const others = revisions.filter((one) => one !== row);
    check([figureOf(row, "income")], usualIncome(contract, others, base.value * exchangeRate));
  }
}
