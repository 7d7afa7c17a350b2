import { tariffYearOf, type Period } from "../../../../core/calendar";
import { indexBy, keyOf } from "../../../../core/grouping";
import { at, minus, over, ZERO, type Term } from "../../../../core/term";
import { periodLabel, tariffYearLabel } from "../../../../core/wording";
import type { Block, Column } from "../../../../sheets/book/column-sheet";
import { meaning, UNITS } from "../../../../sheets/book/meaning";
import { annualIncome } from "../../../common/rules/annual-income";
import { partAbove } from "../../../common/rules/parts";
import { billableIncome } from "../../rules/tolls";
import { TARIFF_INCOMES } from "../../tables/cost-tables";
import { accountKey, accountOf, type Account, type SstScope } from "../accounts";
import type { PartDemand } from "../demand/part-demand";
import type { Bases } from "../rates-and-calendar";
import type { Costs } from "./elements";

/** An account's Ingreso Tarifario of a tariff year. */
export function tariffIncomes(
  { data, book }: SstScope,
  currency: "soles" | "usd",
): (account: Account, year: number) => Term {
  const rows = indexBy(data.table(TARIFF_INCOMES).rows, (row) => keyOf(accountKey(row), row.year));
  return (account, year) => {
    const row = rows.get(keyOf(accountKey(account), year));
    if (!row) return ZERO;
    const soles = book.inputs.cell(row, "income");
    return currency === "soles" ? soles : over(soles, book.inputs.cell(row, "rate"));
  };
}

/** Each account's income by month, and for the year at its valuation date. */
interface Income {
  readonly monthly: Block<Account, Period>;
  readonly annual: Column<Account>;
}

/** Gives each account's IEM and IEA. */
export function layOutExpected(
  { book, accounts, schedule }: SstScope,
  { months, rates }: Bases,
  costs: Costs,
): Income {
  const sheet = book.columns(
    {
      name: "IEM",
      title: "Ingreso Esperado Mensual y Anual",
      note: `El IEM de una parte suma los de sus Elementos. IEA = Σ IEM × (1+im)^(16−k), al 1 de mayo de ${schedule.year}.`,
    },
    accounts,
  );
  const monthly = sheet.block(
    meaning("Ingreso Esperado Mensual (IEM)", UNITS.usd, "4.12"),
    schedule.liquidated,
    periodLabel,
    (account, month) => costs.expected(account, month),
  );
  const annual = sheet.column(meaning("IEA", UNITS.usd, "5.6.a"), (account) =>
    annualIncome("IEA", monthly.row(account), months.carryFactor.all, rates.annual),
  );
  return { monthly, annual };
}

/** A part's own toll: its accumulated one less that of the part above (4.16). */
export function ownToll(tolls: Block<Account, Period>, account: Account, month: Period): Term {
  const above = partAbove(account.part);
  const accumulated = tolls.at(account, month);
  return above
    ? minus(accumulated, tolls.at(accountOf(account.holding, above), month))
    : accumulated;
}

/** Gives each account's IMF and IAF. */
export function layOutBillable(
  scope: SstScope,
  { months, rates }: Bases,
  tolls: Block<Account, Period>,
  demand: PartDemand,
): Income {
  const { book, accounts, schedule } = scope;
  const sheet = book.columns(
    {
      name: "IMF",
      title: "Ingreso Mensual y Anual que correspondió Facturar",
      note: `IMF = peaje propio × demanda de la parte / 100 / tipo de cambio + IT × FM. El peaje propio es el acumulado menos el de la parte superior. IAF = Σ IMF × (1+im)^(16−k), al 1 de mayo de ${schedule.year}.`,
    },
    accounts,
  );
  const income = sheet.block(
    meaning("Ingreso Tarifario del año", UNITS.usd, "5.7.g"),
    schedule.liquidatedYears,
    tariffYearLabel,
    tariffIncomes(scope, "usd"),
  );
  const label = meaning("Ingreso Mensual que correspondió Facturar (IMF)", UNITS.usd, "5.6.b");
  const monthly = sheet.block(label, schedule.liquidated, periodLabel, (account, month) =>
    billableIncome(
      {
        toll: ownToll(tolls, account, month),
        energy: at(demand.of(account, [month]), 0),
        exchangeRate: months.exchangeRate.at(month),
        tariffIncome: income.at(account, tariffYearOf(month)),
      },
      rates,
    ),
  );
  const annual = sheet.column(meaning("IAF", UNITS.usd, "5.6.b"), (account) =>
    annualIncome("IAF", monthly.row(account), months.carryFactor.all, rates.annual),
  );
  return { monthly, annual };
}
