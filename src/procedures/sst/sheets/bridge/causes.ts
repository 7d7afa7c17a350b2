import { tariffYearOf, type Period } from "../../../../core/calendar";
import { at, ifZero, minus, over, plus, sum, sumProduct, times, ZERO } from "../../../../core/term";
import { periodLabel } from "../../../../core/wording";
import type { Block, Column, ColumnSheet } from "../../../../sheets/book/column-sheet";
import { meaning, UNITS } from "../../../../sheets/book/meaning";
import type { Account, SstScope } from "../accounts";
import type { PartDemand } from "../demand/part-demand";
import type { Balances } from "../incomes/balances";
import type { Costs } from "../incomes/elements";
import { ownToll, tariffIncomes } from "../incomes/incomes";
import type { Bases } from "../rates-and-calendar";
import type { BaseToll } from "../tolls/base-toll";
import type { Charge } from "../tolls/charge";
import { layOutMoves, type Moves } from "./moves";

/** The liquidation's own cells, which the causes are measured from. */
export interface Workings {
  readonly bases: Bases;
  readonly demand: PartDemand;
  readonly tolls: Block<Account, Period>;
  readonly costs: Costs;
  readonly balances: Balances;
  readonly baseToll: BaseToll;
  readonly charge: Charge;
}

type Cause = "moves" | "demand" | "exchange" | "previous";

/** Each part's own, in ctm S/ per kWh and unrounded. */
export interface Causes {
  /** They add up to the Cargo Unitario. */
  readonly inCharge: Readonly<Record<Cause, Column<Account>>>;
  readonly movesInBaseToll: Column<Account>;
  readonly moves: Moves;
}

/** The IAF without passing through dollars. */
function addBillable(
  scope: SstScope,
  sheet: ColumnSheet<Account>,
  { bases, demand, tolls }: Workings,
): Column<Account> {
  const income = tariffIncomes(scope, "soles");
  const monthly = sheet.block(
    meaning("IMF en soles", UNITS.soles, "5.6.b"),
    scope.schedule.liquidated,
    periodLabel,
    (account, month) =>
      plus(
        over(times(ownToll(tolls, account, month), at(demand.of(account, [month]), 0)), 100),
        times(income(account, tariffYearOf(month)), bases.rates.monthlyFactor),
      ),
  );
  return sheet.column(meaning("IAF en soles", UNITS.soles, "5.6.b"), (account) =>
    sumProduct(monthly.row(account), bases.months.carryFactor.all),
  );
}

/** Nothing can be charged where there is no demand, and the liquidation has said so if it had to be. */
function perKwh(soles: Column<Account>, energy: Column<Account>): Column<Account> {
  return (account) => ifZero(energy(account), 0, over(times(100, soles(account)), energy(account)));
}

/** A part of the balance goes the way of the whole: shared or not, over the same demand. */
function charged({ energy, weight }: Charge, soles: Column<Account>): Column<Account> {
  if (!weight) return perKwh(soles, energy);
  return perKwh((account) => {
    const { accounts } = account.holding;
    const whole = sum(accounts.map(weight));
    return ifZero(whole, 0, over(times(sum(accounts.map(soles)), weight(account)), whole));
  }, energy);
}

export function layOutCauses(scope: SstScope, workings: Workings): Causes {
  const { bases, costs, balances, baseToll, charge } = workings;
  const moves = layOutMoves(scope, bases, costs.detail);
  const sheet = scope.book.columns(
    {
      name: "Causas",
      title: "Causas de la variación del peaje, por parte y sin redondear",
      note: "La liquidación se repite en soles, sin pasar por dólares: ese saldo se debe a las altas y bajas y, el resto, a la demanda frente al costo. Lo que le falta para llegar al saldo en dólares, al tipo de cambio del Cargo Unitario, se debe al tipo de cambio. Cada monto pasa al cargo igual que el saldo acumulado. Solo explica la variación: no cambia el resultado.",
    },
    scope.accounts,
  );
  const soles = (label: string, compute: Column<Account>): Column<Account> =>
    sheet.column(meaning(label, UNITS.soles, "5.7.a"), compute);
  const billable = addBillable(scope, sheet, workings);
  const inSoles = soles("Saldo en soles", (one) => minus(moves.expected(one), billable(one)));
  const { late } = balances;
  const byMoves = soles("Saldo por altas y bajas", moves.onIncome);
  const withLate =
    late &&
    soles("Saldo por altas y bajas, con las Actas tardías", (one) =>
      plus(byMoves(one), times(late(one), bases.chargeRate)),
    );
  const byDemand = soles("Saldo por demanda frente al costo", (one) =>
    minus(inSoles(one), byMoves(one)),
  );
  const byExchange = soles("Saldo por tipo de cambio", (one) =>
    minus(times(balances.balance(one), bases.chargeRate), inSoles(one)),
  );
  const byPrevious = soles("Saldo anterior con su interés", (one) =>
    times(
      minus(balances.accumulated(one), balances.balance(one), ...(late ? [late(one)] : [])),
      bases.chargeRate,
    ),
  );
  const inToll = (cause: string, amount: Column<Account>): Column<Account> =>
    sheet.column(meaning(`Cargo por ${cause}`, UNITS.exactToll, "5.7.b"), charged(charge, amount));
  const inCharge = {
    moves: inToll("altas y bajas", withLate ?? byMoves),
    demand: inToll("demanda frente al costo", byDemand),
    exchange: inToll("tipo de cambio", byExchange),
    previous: inToll("saldo anterior", byPrevious),
  };
  const movesInBaseToll = sheet.column(
    meaning("Peaje Recalculado por altas y bajas", UNITS.exactToll, "4.17.i"),
    baseToll.quotient ? perKwh(moves.onCost, baseToll.quotient.energy) : () => ZERO,
  );
  return { inCharge, movesInBaseToll, moves };
}
