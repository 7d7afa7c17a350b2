import type { Sense } from "../../../../tables/sense/context";
import { figureOf, timesApart, type Figure } from "../../../../tables/sense/figure";
import { checkUsual, type Usual } from "../../../../tables/sense/peers";
import { USUAL_RATE, usualIndex, usualUpkeep } from "../../../common/checks/sense";
import { REVISIONS, type Contract, type Revision } from "../../tables/contracts";
import { resultsOf, roughCost, servesWholeYear, USUAL_TERM } from "./contract";

type Expectation = readonly [figure: Figure, usual: Usual];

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

/** Each term against what is usual. The first that is odd stands for the contract. */
export function checkTerms(sense: Sense, contract: Contract, exchangeRate: number): void {
  const revisions = sense.rows(REVISIONS).filter((row) => row.facility === contract.facility);
  const cost = roughCost(contract);
  const { low, high } = usualUpkeep(contract.investment);
  const base = { value: cost, name: "su costo anual" };
  const expectations: Expectation[] = [
    [figureOf(contract, "upkeep"), usualUpkeep(contract.investment)],
    [figureOf(contract, "upkeepShare"), { low, high, isPercent: true }],
    [figureOf(contract, "rate"), USUAL_RATE],
    [figureOf(contract, "years"), lastsItsTerm(contract) ? { ...USUAL_TERM, low: 1 } : USUAL_TERM],
    ...revisions.flatMap((row): Expectation[] => [
      [figureOf(row, "index"), usualIndex(contract.initialIndex)],
      [figureOf(row, "included"), { low: -0.3, high: 0.3, isPercent: true, base }],
      [
        figureOf(row, "income"),
        usualIncome(
          contract,
          revisions.filter((one) => one !== row),
          cost * exchangeRate,
        ),
      ],
    ]),
  ];
  const about = [resultsOf(contract)];
  for (const [figure, usual] of expectations)
    if (!sense.doubts.touches(...about)) checkUsual(sense, [figure], { ...usual, about });
}
