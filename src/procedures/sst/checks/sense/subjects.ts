import { keyOf } from "../../../../core/grouping";
import type { Doubts } from "../../../../tables/sense/doubts";
import { NATIONAL_AREA } from "../../../common/rules/parts";
import type { Owner } from "../../sheets/accounts";

// What a doubt may spoil.

export const demandOf = (area: number): string => keyOf("demand", area);
export const tollsOf = (area: number): string => keyOf("tolls", area);
export const resultsOf = ({ area, holder }: Owner): string => keyOf("results", area, holder);

/** Area 15 is paid by the demand of all the others. */
export function aboutDemand(area: number): string[] {
  return [demandOf(area), demandOf(NATIONAL_AREA)];
}

export function aboutTolls(owner: Owner): string[] {
  return [tollsOf(owner.area), resultsOf(owner)];
}

/** Whether a cause already reported explains an odd result of this holder. */
export function isExplained(doubts: Doubts, owner: Owner): boolean {
  return doubts.touches(demandOf(owner.area), resultsOf(owner));
}
