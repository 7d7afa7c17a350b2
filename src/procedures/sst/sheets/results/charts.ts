import { periodText } from "../../../../core/wording";
import type { Period } from "../../../../core/calendar";
import type { Part } from "../../../common/rules/parts";
import { at, sum, type Term } from "../../../../core/term";
import type { Block, Column } from "../../../../sheets/book/column-sheet";
import { meaning, UNITS } from "../../../../sheets/book/meaning";
import type { ChartFigures } from "../../../../sheets/chart";
import {
  areaCategories,
  chartBalances,
  chartMonths,
  chartTolls,
} from "../../../common/sheets/charts";
import type { Published } from "./results";
import type { Account, SstScope } from "../accounts";

type Monthly = Block<Account, Period>;

interface Charted {
  readonly expected: Monthly;
  readonly billable: Monthly;
  readonly tolls: Monthly;
  readonly published: Published;
}

function tollCharts(scope: SstScope, { tolls, published }: Charted): ChartFigures[] {
  const { book, accounts, areas, schedule, parameters } = scope;
  const { holder } = parameters.values;
  const december = at(schedule.liquidated, 11);
  const ofArea =
    (toll: Column<Account>) =>
    (area: number, part: Part): Term =>
      sum(accounts.items.filter((one) => one.area === area && one.part === part).map(toll));
  return chartTolls(
    book,
    {
      title: `Peaje ${holder === null ? "" : `de ${holder} `}por área`,
      note: `El peaje ponderado de ${periodText(december)}, último mes liquidado, frente al Peaje Reajustado; ambos incluyen su Cargo Unitario. Cada área suma los titulares liquidados en ella; el peaje del área 15 no se suma a las demás.`,
    },
    areaCategories(areas),
    [
      {
        name: `Diciembre de ${schedule.year - 1}`,
        numeral: "5.6.b",
        toll: ofArea((account) => tolls.at(account, december)),
      },
      {
        name: `Desde mayo de ${schedule.year}`,
        numeral: "5.7.c",
        toll: ofArea(published.peaje_reajustado),
      },
    ],
  );
}

function balanceChart({ book, accounts }: SstScope, { published }: Charted): ChartFigures[] {
  const holders = [...new Set(accounts.items.map(({ holder }) => holder))];
  return chartBalances(
    book,
    {
      title: "Saldo acumulado por titular",
      note: "Suma las áreas y partes liquidadas de cada titular. Un saldo positivo es a su favor.",
    },
    { label: "Titular", items: holders.sort((a, b) => a.localeCompare(b, "es")), of: String },
    [
      [
        meaning("Saldo acumulado", UNITS.wholeUsd, "5.7.a"),
        (holder) =>
          sum(accounts.items.filter((one) => one.holder === holder).map(published.saldo_acumulado)),
      ],
    ],
  );
}

function monthChart({ book, accounts, schedule }: SstScope, charted: Charted): ChartFigures[] {
  const total = (monthly: Monthly) => (month: Period) =>
    sum(accounts.items.map((account) => monthly.at(account, month)));
  return chartMonths(
    book,
    {
      title: "Ingreso esperado y el que correspondió facturar",
      note: "Suma de todas las áreas y titulares liquidados, en dólares de cada mes, sin capitalizar.",
    },
    schedule.liquidated,
    [
      [meaning("Esperado (IEM)", UNITS.usd, "4.12"), total(charted.expected)],
      [meaning("Correspondió facturar (IMF)", UNITS.usd, "5.6.b"), total(charted.billable)],
    ],
  );
}

/** Laid out last to first, because result tabs go in reverse. */
export function layOutSstCharts(scope: SstScope, charted: Charted): ChartFigures[] {
  return [tollCharts, balanceChart, monthChart]
    .map((layOut) => layOut(scope, charted))
    .reverse()
    .flat();
}
