import { dayOf, type Day } from "../../../../core/calendar";
import { keyOf } from "../../../../core/grouping";
import { LEGAL_RATE } from "../../../../core/rates";
import type { Contract } from "../../tables/contracts";

export const resultsOf = ({ facility }: { facility: string }): string =>
  keyOf("contract", facility);

const USUAL_YEARS = 30;
export const USUAL_TERM = { low: 8, high: 50 };

/** Annuity and COyM before any update, as far as they are liquidated, near enough to weigh one input against another. */
export function roughCost(contract: Contract): number {
  const { investment, upkeep, upkeepShare } = contract;
  const [rate, years] = [contract.rate ?? LEGAL_RATE, contract.years ?? USUAL_YEARS];
  const annuity = (investment * rate) / (1 - (1 + rate) ** -years);
  return (annuity + (upkeep ?? 0) + (upkeepShare ?? 0) * investment) * (contract.demandShare ?? 1);
}

export function daysServed({ start, end }: Contract, from: Day, to: Day): number {
  return Math.max(0, Math.min(end ?? to, to) - Math.max(start, from));
}

export function servesWholeYear(contract: Contract, year: number): boolean {
  const [from, to] = [dayOf(year, 5, 1), dayOf(year + 1, 5, 1)];
  return daysServed(contract, from, to) === to - from;
}
