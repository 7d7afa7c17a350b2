import { addMonths, dayOf, firstDayOf, periodOf, type Day } from "../../../../core/calendar";
import { numberText } from "../../../../core/wording";
import { locate } from "../../../../tables/location";
import type { CaseSense } from "../../../../tables/sense/context";
import type { Doubt } from "../../../../tables/sense/doubts";
import { figureOf, total } from "../../../../tables/sense/figure";
import { isWithin } from "../../../../tables/sense/peers";
import { USUAL_RATE, usualUpkeep } from "../../../common/checks/sense";
import { capped, imbalance, lever, rebalancing, type Lever } from "../../../../tables/sense/scale";
import { isCreditNote } from "../../../common/tables/documents";
import type { Regime } from "../../sheets/regime";
import { REVISIONS, type Contract } from "../../tables/contracts";
import { daysServed, resultsOf, roughCost, USUAL_TERM } from "./contract";
import type { Invoice } from "./invoices";

/** What a contract billed, and from which day it could. */
export interface Billing {
  readonly invoices: readonly Invoice[];
  readonly since: Day;
  readonly exchangeRate: number;
}

const TERMS = ["investment", "upkeep", "upkeepShare", "years", "rate"] as const;
const DAYS_IN_YEAR = 365;
/** The month in which service starts or ends may be billed whole, or not at all. */
const EDGE_DAYS = 31;

/** None for terms that no contract would have, so that they are never suggested. */
function costChange(contract: Contract, changed: Contract): number {
  const { investment, upkeep, upkeepShare, rate, years } = changed;
  const share = upkeepShare ?? (upkeep ?? 0) / investment;
  const isCredible =
    investment > 0 &&
    (share === 0 || isWithin(share, usualUpkeep(investment))) &&
    (rate === null || isWithin(rate, USUAL_RATE)) &&
    (years === null || (Number.isInteger(years) && isWithin(years, USUAL_TERM)));
  return isCredible ? roughCost(changed) / roughCost(contract) - 1 : NaN;
}

/** `own` is the part of the expected income that follows from the contract's terms. */
function termLevers(contract: Contract, own: number): Lever[] {
  return TERMS.map((field) => ({
    ...figureOf(contract, field),
    moves: (value) => ({
      due: costChange(contract, { ...contract, [field]: value }) * own,
    }),
  }));
}

function invoiceLevers({ invoices, exchangeRate }: Billing): Lever[] {
  return invoices.map((row) => {
    const sign = isCreditNote(row) ? -Math.sign(row.amount) : 1;
    const figure = figureOf(row, "amount");
    const weight = sign / (row.currency === "USD" ? 1 : exchangeRate);
    // A credit note subtracts with either sign, so its sign explains nothing.
    const moves = (value: number): { received: number } => ({
      received: isCreditNote(row) && value * row.amount < 0 ? NaN : (value - row.amount) * weight,
    });
    // A month billed short shows in its own series.
    return capped({ ...figure, moves }, Math.abs(row.amount));
  });
}

/** What was billed against what was due, over the liquidated period. */
export function balanceDoubt(
  sense: CaseSense,
  regime: Regime,
  contract: Contract,
  billing: Billing,
): Doubt | undefined {
  const { rows, doubts, limits, parameters, results } = sense;
  const result = results.liquidacion?.find((row) => row.instalacion === contract.facility);
  if (!result) return undefined;
  const year = Number(parameters.values.year);
  const opening = periodOf(year - 1, regime.firstMonth);
  const [from, to] = [firstDayOf(opening), firstDayOf(addMonths(opening, 12))];
  const served = daysServed(contract, from, to);
  if (served === 0) return undefined;
  const [due, received] = [Number(result[regime.words.yearly.toLowerCase()]), Number(result.iaf)];
  const edge = served < to - from ? EDGE_DAYS : 0;
  const unbilled = daysServed(contract, from, Math.min(to, billing.since));
  const excusedDays = edge + (received < due ? unbilled : 0);
  // By the lesser side, so that a slip does not widen its own allowance.
  const pace = Math.min(due / served, received / Math.max(1, served - unbilled));
  const excused = unbilled === served ? due : Math.max(0, pace) * excusedDays;
  const balance = { due, received, excused };
  if (imbalance(balance) <= limits.balanceShare) return undefined;
  const revisions = rows(REVISIONS).filter((row) => row.facility === contract.facility);
  const shareOf = (one: number): number =>
    daysServed(contract, Math.max(from, dayOf(one, 5, 1)), Math.min(to, dayOf(one + 1, 5, 1))) /
    DAYS_IN_YEAR;
  const own = due - total(revisions.map((row) => (row.included ?? 0) * shareOf(row.year)));
  const levers = [
    ...termLevers(contract, own),
    ...revisions.map((row) =>
      capped(
        lever(figureOf(row, "included"), "due", shareOf(row.year)),
        roughCost(contract) * limits.balanceShare,
      ),
    ),
    ...invoiceLevers(billing),
    ...(regime.name === "SCT" ? revisions : []).map((row) =>
      capped(
        lever(figureOf(row, "income"), "received", shareOf(row.year) / (row.rate ?? 1)),
        roughCost(contract) * limits.balanceShare,
      ),
    ),
  ];
  const correction = rebalancing(balance, levers, limits.balanceShare / 2);
  if (!correction && [contract, ...billing.invoices].some((row) => doubts.isQuestioned(row)))
    return undefined;
  return {
    code: "RESULTADO_DESPROPORCIONADO",
    at: locate(contract, "facility"),
    seen: `El saldo de ${contract.facility} es USD ${numberText(Number(result.saldo))}, con un ${regime.words.yearly} de USD ${numberText(due)} y un IAF de USD ${numberText(received)}.`,
    advice: `Revise los datos del contrato, su saldo incluido y ${regime.name === "SCT" ? "sus peajes" : "su facturación"}.`,
    correction,
    about: [resultsOf(contract)],
  };
}
