import { toNumber } from "../../../../core/decimal";
import { round, sum } from "../../../../core/term";
import { countText, numberText } from "../../../../core/wording";
import type { Column } from "../../../../sheets/book/column-sheet";
import { meaning, UNITS } from "../../../../sheets/book/meaning";
import type { Outcome } from "../../../../sheets/results";
import { adjustedToll, TOLL_PLACES } from "../../rules/tolls";
import type { Account, SstScope } from "../accounts";
import type { Balances } from "../incomes/balances";

/** The rounded figures, under the names that `--json` gives them. */
export type Published = Readonly<
  Record<
    | "iea"
    | "iaf"
    | "saldo"
    | "saldo_acumulado"
    | "peaje_recalculado"
    | "cargo_unitario"
    | "peaje_reajustado",
    Column<Account>
  >
>;

const WIDE_TOLL = { ...UNITS.toll, width: 14 };

export function baseTollOf({ schedule }: SstScope): { name: string; numeral: string } {
  return schedule.isLast
    ? { name: "Peaje fijado", numeral: "5.7.c" }
    : { name: "Peaje Recalculado", numeral: "4.17" };
}

export function liquidationTitle({ schedule, parameters }: SstScope): string {
  return `${parameters.values.stage ?? "Liquidación"} Anual ${schedule.year} de los SST y SCT`;
}

export function layOutResults(
  scope: SstScope,
  balances: Balances,
  baseToll: Column<Account>,
  charge: Column<Account>,
): Published {
  const sheet = scope.book.columns(
    {
      name: "Liquidación",
      title: `${liquidationTitle(scope)}, por área, titular y parte`,
      note: "Los montos son los propios de cada parte; los peajes y el cargo están acumulados hasta ella. Solo aquí se redondea (numeral 6.3.d), por lo que un saldo puede diferir en 1 de la resta de sus columnas.",
      isResult: true,
    },
    scope.accounts,
  );
  const money = (label: string, numeral: string, exact: Column<Account>): Column<Account> =>
    sheet.column(meaning(label, UNITS.wholeUsd, numeral), (account) => round(exact(account), 0));
  const unitValue = (label: string, numeral: string, exact: Column<Account>): Column<Account> =>
    sheet.column(meaning(label, WIDE_TOLL, numeral), (account) =>
      round(exact(account), TOLL_PLACES),
    );
  const base = baseTollOf(scope);
  const rounded = {
    iea: money("IEA", "5.6.a", balances.expected),
    iaf: money("IAF", "5.6.b", balances.billable),
    saldo: money("Saldo de Liquidación", "5.7.a", balances.balance),
    saldo_acumulado: money("Saldo acumulado", "5.7.a", balances.accumulated),
    peaje_recalculado: unitValue(base.name, base.numeral, baseToll),
    cargo_unitario: unitValue("Cargo Unitario", "5.7.b", charge),
  };
  const adjusted = sheet.column(meaning("Peaje Reajustado", WIDE_TOLL, "5.7.c"), (account) =>
    adjustedToll(rounded.peaje_recalculado(account), rounded.cargo_unitario(account)),
  );
  return { ...rounded, peaje_reajustado: adjusted };
}

export function outcomeOf(scope: SstScope, published: Published): Outcome {
  const accounts = scope.accounts.items;
  const liquidacion = accounts.map((account) => ({
    area: account.area,
    titular: account.holder,
    parte: account.part,
    ...Object.fromEntries(
      Object.entries(published).map(([name, column]) => [name, toNumber(column(account).value)]),
    ),
  }));
  const total = (column: Column<Account>): string =>
    `USD ${numberText(toNumber(sum(accounts.map(column)).value))}`;
  const holders = new Set(accounts.map((account) => account.holder)).size;
  return {
    title: liquidationTitle(scope),
    results: { liquidacion },
    highlights: [
      [
        "Alcance",
        `${countText(scope.areas.length, "área")}, ${countText(holders, "titular", "titulares")}`,
      ],
      ["IEA", total(published.iea)],
      ["IAF", total(published.iaf)],
      ["Saldo", total(published.saldo)],
      ["Saldo acumulado", total(published.saldo_acumulado)],
    ],
  };
}
