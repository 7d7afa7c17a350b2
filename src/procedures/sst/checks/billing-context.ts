import { ratesOf, LEGAL_RATE, type Rates } from "../../../core/rates";
import { constant } from "../../../core/term";
import type { Tolerances } from "../../../tables/tolerances";
import type { CrossContext } from "../../declarations/cross-check";
import { monthTolls, type MonthTolls } from "../rules/month-tolls";
import { COSTS } from "../tables/cost-tables";
import { REASSIGNED } from "../tables/reassigned-tables";
import { TOLL_KINDS, TOLLS } from "../tables/toll-tables";
import { SST_TOLERANCES } from "./tolerances";

/** A holder billed, or a free user was billed, more than was due (056-2020, 6.2.f). */
export type UndueCharge = Readonly<Record<string, string | number>>;

/** What the checks among the formats of 056-2020 share. */
export interface BillingContext extends Pick<CrossContext, "rows" | "findings" | "isExplained"> {
  readonly tolls: MonthTolls;
  /** As `tolls`, but without the areas where `Peajes` is known to hold only one holder's share, or the contracts'. */
  readonly wholeTolls: MonthTolls;
  /** A case of SCT contracts has a tariff period but no Elementos, and only their tolls. */
  readonly isOfContracts: boolean;
  /** The case liquidates a single holder, whose tolls are only a share of those billed. */
  readonly isOfOneHolder: boolean;
  readonly rates: Rates;
  readonly tolerances: Tolerances<typeof SST_TOLERANCES>;
  readonly undueCharges: UndueCharge[];
}

export function billingContext(context: CrossContext): BillingContext {
  const { rows, findings, parameters } = context;
  const { rate, holder } = parameters;
  const isOfContracts =
    "firstYear" in parameters && rows(COSTS).length + rows(REASSIGNED).length === 0;
  const tolls = monthTolls(rows(TOLLS));
  const wholeTolls: MonthTolls = (delivery) => {
    const area = isOfContracts ? undefined : tolls(delivery);
    const holders = area?.holders.filter(({ kind }) => kind === TOLL_KINDS.holder) ?? [];
    return holders.length > 0 && holders.every((one) => one.holder === holder) ? undefined : area;
  };
  return {
    rows,
    findings,
    isExplained: context.isExplained,
    tolls,
    wholeTolls,
    isOfContracts,
    isOfOneHolder:
      "firstYear" in parameters &&
      new Set([...rows(COSTS), ...rows(REASSIGNED), ...rows(TOLLS)].map((row) => row.holder))
        .size === 1,
    rates: ratesOf(constant(typeof rate === "number" ? rate : LEGAL_RATE)),
    tolerances: context.tolerances(SST_TOLERANCES),
    undueCharges: context.results("cobros_indebidos"),
  };
}
