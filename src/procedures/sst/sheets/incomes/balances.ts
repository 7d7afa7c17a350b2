import { indexBy } from "../../../../core/grouping";
import type { Rates } from "../../../../core/rates";
import { ifZero, minus, over, plus, sum, times, ZERO } from "../../../../core/term";
import type { Column, ColumnSheet } from "../../../../sheets/book/column-sheet";
import { meaning, UNITS } from "../../../../sheets/book/meaning";
import { SST_CODES } from "../../finding-codes";
import { accumulatedBalance } from "../../rules/tolls";
import { PREVIOUS_BALANCES } from "../../tables/cost-tables";
import { DEMAND } from "../../tables/demand-tables";
import { accountKey, type Account, type SstScope } from "../accounts";
import type { PartDemand } from "../demand/part-demand";

interface Incomes {
  readonly expected: Column<Account>;
  readonly billable: Column<Account>;
  /** The months before a late Acta, where the case includes them in the accumulated balance. */
  readonly late?: Column<Account>;
}

export interface Balances extends Incomes {
  readonly balance: Column<Account>;
  readonly accumulated: Column<Account>;
}

/** The cargo now in force is no input, so it is taken as last year's balance spread over its demand. */
function showStillCollecting(
  scope: SstScope,
  sheet: ColumnSheet<Account>,
  previous: Column<Account>,
  demand: PartDemand,
): void {
  const { schedule, findings, data } = scope;
  const isUnknown = (account: Account): boolean =>
    !previous(account).value.isZero() && !demand.isKnown(account, schedule.previousCollection);
  sheet.column(
    meaning("Saldo anterior aún en cobro (informativo)", UNITS.usd, "5.7.a"),
    (account) => {
      if (!demand.isKnown(account, schedule.previousCollection))
        return isUnknown(account) ? undefined : ZERO;
      const year = sum(demand.of(account, schedule.previousCollection));
      const januaryToApril = sum(demand.of(account, schedule.previousCollection.slice(-4)));
      return ifZero(year, 0, over(times(previous(account), januaryToApril), year));
    },
  );
  if (findings.hasErrors || !scope.accounts.items.some(isUnknown)) return;
  findings.add(
    SST_CODES.COBRO_NO_ESTIMADO,
    { sheet: data.table(DEMAND).sheet },
    `Sin la demanda de enero a abril de ${schedule.year} no se estima el saldo anterior que sigue en cobro. Es un dato informativo y no cambia el resultado.`,
  );
}

export function layOutBalances(
  scope: SstScope,
  rates: Rates,
  incomes: Incomes,
  demand: PartDemand,
): Balances {
  const { book, data, accounts, schedule } = scope;
  const rows = indexBy(data.table(PREVIOUS_BALANCES).rows, accountKey);
  const sheet = book.columns(
    {
      name: "Saldos",
      title: `Saldo de Liquidación al 1 de mayo de ${schedule.year}`,
      note: `Un saldo positivo es a favor del titular. El saldo anterior es el acumulado del año pasado y gana un año de Tasa Anual. La última columna estima, en proporción a la demanda, cuánto de él se sigue cobrando de enero a abril de ${schedule.year}: la Norma lo vuelve a cargar ahora y lo devuelve en la siguiente liquidación, así que no se descuenta.`,
    },
    accounts,
  );
  const expected = sheet.column(meaning("IEA", UNITS.usd, "5.6.a"), incomes.expected);
  const billable = sheet.column(meaning("IAF", UNITS.usd, "5.6.b"), incomes.billable);
  const balance = sheet.column(meaning("Saldo de Liquidación", UNITS.usd, "5.7.a"), (account) =>
    minus(expected(account), billable(account)),
  );
  const previous = sheet.column(meaning("Saldo anterior", UNITS.usd, "5.7.a"), (account) => {
    const row = rows.get(accountKey(account));
    return row ? book.inputs.cell(row, "balance") : ZERO;
  });
  const late =
    incomes.late &&
    sheet.column(meaning("Meses anteriores a un Acta tardía", UNITS.usd, "5.5"), incomes.late);
  const accumulated = sheet.column(meaning("Saldo acumulado", UNITS.usd, "5.7.a"), (account) => {
    const own = accumulatedBalance(balance(account), previous(account), rates.annual);
    return late ? plus(own, late(account)) : own;
  });
  showStillCollecting(scope, sheet, previous, demand);
  return { expected, billable, balance, late, accumulated };
}
