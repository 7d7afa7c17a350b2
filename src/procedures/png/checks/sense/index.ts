import type { CaseSense, TableCheck } from "../../../../tables/sense/context";
import { peers } from "../../../../tables/sense/peers";
import { series } from "../../../../tables/sense/series";
import { scheduleOf } from "../../rules/schedule";
import { BAR_FACTORS, PRICES_IN_FORCE } from "../../tables/review-tables";
import { checkAgainstPeers, checkAgainstPurchases, checkAgainstTransfers } from "./balances";
import { checkFirstMonth, checkPurchaseSeries } from "./purchases";

const COMPONENTS = ["power", "peak", "offPeak"] as const;

export const PNG_SENSE: readonly TableCheck[] = [
  peers(BAR_FACTORS, COMPONENTS),
  series(PRICES_IN_FORCE, { fields: COMPONENTS, by: ["bar"], along: "month", kind: "price" }),
  checkPurchaseSeries,
];

export function questionPng(sense: CaseSense): void {
  const schedule = scheduleOf(Number(sense.parameters.values.month));
  checkFirstMonth(sense, schedule);
  checkAgainstTransfers(sense, schedule);
  checkAgainstPurchases(sense);
  checkAgainstPeers(sense);
}
