import { yearOf } from "../../../../core/calendar";
import { toNumber } from "../../../../core/decimal";
import { keyOf } from "../../../../core/grouping";
import { minus, ZERO, type Term } from "../../../../core/term";
import { demandValue } from "../../rules/tolls";
import { accountKey, type Account, type SstScope } from "../accounts";
import type { Published } from "../results/results";
import { accumulatedDown } from "../tolls/unit-values";
import type { Causes, Workings } from "./causes";

/** What it takes to compare one account's tolls in two years. The tolls are accumulated. */
export type Basis = Readonly<
  { account: string } & Record<
    "baseToll" | "movesInBaseToll" | "charge" | "adjusted" | "balance",
    number
  >
>;

/** With the present values of the part's own Peaje Recalculado. */
export type RecalculatedBasis = Basis &
  Readonly<
    Record<
      | "netCost"
      | "netCostWithoutMoves"
      | "demand"
      /** Of the months from January after the year liquidated, and from the January after that. */
      | "projected"
      | "projectedLater",
      number
    >
  >;

const valueOf = (term: Term): number => toNumber(term.value);

export function basisOf(
  { accounts, schedule }: SstScope,
  { bases, demand, baseToll }: Workings,
  { moves, movesInBaseToll }: Causes,
  published: Published,
): (Basis | RecalculatedBasis)[] {
  const months = schedule.recalculatedMonths;
  // All the holders of an area share its demand.
  const known = new Map<string, number>();
  const demandFrom = (account: Account, year: number): number => {
    const key = keyOf(account.area, account.part, year);
    const later = (): Term[] =>
      demand
        .of(account, months)
        .map((kwh, index) => (yearOf(months[index] ?? 0) >= year ? kwh : ZERO));
    const value = known.get(key) ?? valueOf(demandValue(later(), bases.rates));
    known.set(key, value);
    return value;
  };
  const { quotient } = baseToll;
  return accounts.items.map((account) => ({
    account: accountKey(account),
    baseToll: valueOf(baseToll.toll(account)),
    movesInBaseToll: valueOf(accumulatedDown(movesInBaseToll)(account)),
    charge: valueOf(published.cargo_unitario(account)),
    adjusted: valueOf(published.peaje_reajustado(account)),
    balance: valueOf(published.saldo_acumulado(account)),
    ...(quotient && {
      netCost: valueOf(quotient.netCost(account)),
      netCostWithoutMoves: valueOf(minus(quotient.netCost(account), moves.onCost(account))),
      demand: valueOf(quotient.energy(account)),
      projected: demandFrom(account, schedule.year),
      projectedLater: demandFrom(account, schedule.year + 1),
    }),
  }));
}
