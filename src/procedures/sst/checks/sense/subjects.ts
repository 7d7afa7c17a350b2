import { keyOf } from "../../../../core/grouping";
import { fewText } from "../../../../core/wording";
import type { Doubts } from "../../../../tables/sense/doubts";
import { NATIONAL_AREA } from "../../../common/rules/parts";
import { ownerText, type Owner } from "../../sheets/accounts";

// What a doubt may spoil.

export const demandOf = (area: number): string => keyOf("demand", area);
/** The demand outside the liquidated year, which moves the new tolls and no balance. */
export const projectionOf = (area: number): string => keyOf("projection", area);
export const tollsOf = (area: number): string => keyOf("tolls", area);
export const costsOf = ({ area, holder }: Owner): string => keyOf("costs", area, holder);
export const resultsOf = ({ area, holder }: Owner): string => keyOf("results", area, holder);

/** Area 15 is paid by the demand of all the others. */
export function aboutDemand(area: number): string[] {
  return [demandOf(area), demandOf(NATIONAL_AREA)];
}

export function aboutProjection(area: number): string[] {
  return [projectionOf(area), projectionOf(NATIONAL_AREA)];
}

export function aboutTolls(owner: Owner): string[] {
  return [tollsOf(owner.area), resultsOf(owner)];
}

export function aboutCosts(owner: Owner): string[] {
  return [costsOf(owner), resultsOf(owner)];
}

/** The subjects that a holder's results rest on. */
export function causesOf(owner: Owner): string[] {
  return [resultsOf(owner), demandOf(owner.area)];
}

/** Whether a cause already reported explains an odd result of this holder. */
export function isExplained(doubts: Doubts, owner: Owner): boolean {
  return doubts.touches(...causesOf(owner));
}

const MOST_NAMED = 4;

export function ownersText(owners: readonly Owner[]): string {
  return fewText(owners.map(ownerText), MOST_NAMED);
}
