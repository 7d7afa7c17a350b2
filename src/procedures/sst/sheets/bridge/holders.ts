import type { Period } from "../../../../core/calendar";
import { sumOf, toNumber } from "../../../../core/decimal";
import { groupBy } from "../../../../core/grouping";
import { at, round, sum } from "../../../../core/term";
import { dayText, numberText } from "../../../../core/wording";
import type { Block } from "../../../../sheets/book/column-sheet";
import { legsOf, type Bridge } from "../../../../sheets/bridge/bridge";
import type { Bridges } from "../../../../sheets/bridge/bridge-sheet";
import { changeText } from "../../../../sheets/bridge/wording";
import type { Holder, Movements } from "../../../../sheets/holder";
import { holderMonths } from "../../../common/sheets/holder-months";
import { ownerText, type Account, type Owner, type SstScope } from "../accounts";
import type { Published } from "../results/results";
import type { Move, Moves } from "./moves";

interface Figures extends Readonly<Record<"expected" | "billable", Block<Account, Period>>> {
  readonly published: Published;
  readonly bridges: Bridges<Account>;
  readonly moves: Moves;
}

/** Of the toll in MT, which holds those of all three parts. */
export function sentenceOf(
  year: number,
  owner: Owner,
  bridges: readonly Bridge[],
  balances: readonly number[],
): string {
  const [lowest, balance] = [at(bridges, bridges.length - 1), toNumber(sumOf(balances))];
  const change = changeText(at(legsOf(lowest), 0), lowest);
  const owed =
    balance === 0
      ? "cero"
      : `de USD\u00a0${numberText(Math.abs(balance))} ${balance > 0 ? "a su favor" : "a favor de la demanda"}`;
  return `Desde el 1 de mayo de ${year}, el peaje de ${ownerText(owner)}, acumulado en MT, ${change}. Su saldo acumulado es ${owed}.`;
}

function movementsOf(year: number, moves: readonly Move[]): Movements {
  const day = (value: number | null): string => (value === null ? "" : dayText(value));
  return {
    text: moves.length === 0 ? `Ningún Elemento entró ni salió de servicio en ${year - 1}.` : "",
    headers: ["Elemento", "Parte", "Alta", "Baja", "CMA (S/)"],
    rows: moves.map(({ element: { head, part }, cost }) => [
      head.element,
      part,
      day(head.start),
      day(head.end),
      toNumber(round(cost, 0).value),
    ]),
  };
}

export function holdersOf({ holdings, schedule }: SstScope, figures: Figures): Holder[] {
  const moves = groupBy(figures.moves.items, ({ element }) => element.holding);
  return holdings.map((holding) => {
    const { area, holder, accounts } = holding;
    const bridges = accounts.map(figures.bridges.of);
    const balances = accounts.map((one) => toNumber(figures.published.saldo_acumulado(one).value));
    const total = (monthly: Block<Account, Period>) => (month: Period) =>
      sum(accounts.map((account) => monthly.at(account, month)));
    return {
      code: holder,
      name: `${holder}, área ${area}`,
      fields: { area, holder },
      sentence: sentenceOf(schedule.year, holding, bridges, balances),
      bridges,
      monthly: holderMonths("Ingreso de cada mes (USD)", schedule.liquidated, {
        "Esperado (IEM)": total(figures.expected),
        "Correspondió facturar (IMF)": total(figures.billable),
      }),
      movements: movementsOf(schedule.year, moves.get(holding) ?? []),
    };
  });
}
