import { dayOf, type Period } from "../../../../core/calendar";
import { at, round, sum, ZERO, type Term } from "../../../../core/term";
import { tariffYearLabel } from "../../../../core/wording";
import type { Column } from "../../../../sheets/book/column-sheet";
import { meaning, UNITS, type Meaning } from "../../../../sheets/book/meaning";
import type { ChartFigures } from "../../../../sheets/chart";
import { CHART_SHEETS, layOutCharts, type Categories } from "../../../../sheets/charts/chart-sheet";
import type { Part } from "../../../common/rules/parts";
import { amountsPlot, chartBalances, chartMonths, chartTolls } from "../../../common/sheets/charts";
import { TOLLS, TOLL_PLACES } from "../../../sst";
import type { Contract } from "../../tables/contracts";
import { FACILITY_KEY } from "../contracts-in-case";
import type { Balances } from "../incomes/balances";
import type { Entry, Ledger } from "../incomes/ledger";
import { billedLabel } from "../regime";

/** The new tolls, under the names that `--json` gives them. */
type NewTolls = readonly { readonly key: string; readonly exact: Column<Contract> }[];

function facilities({ contracts }: Ledger): Categories<Contract> {
  return { label: FACILITY_KEY.label, items: contracts.items, of: ({ facility }) => facility };
}

function tollCharts(ledger: Ledger, tolls: NewTolls): ChartFigures[] {
  const { book, data, year, regime } = ledger;
  const earlier = data
    .table(TOLLS)
    .rows.filter(({ start }) => start < dayOf(year, 5, 1))
    .sort((a, b) => b.start - a.start);
  const inForce = ({ facility }: Contract, part: Part): Term => {
    const row = earlier.find(({ holder }) => holder === facility);
    return row ? book.inputs.cell(row, part) : ZERO;
  };
  const coming = (contract: Contract, part: Part): Term => {
    const index = tolls.findIndex(({ key }) => key === `peaje_${part.toLowerCase()}`);
    return round(at(tolls, index).exact(contract), TOLL_PLACES);
  };
  return chartTolls(
    book,
    {
      title: "Peaje por contrato",
      note: `El último pliego de Peajes anterior a mayo de ${year}, frente al Peaje Recalculado. Cada contrato se cobra en su propia área.`,
    },
    facilities(ledger),
    [
      { name: "Último pliego", numeral: regime.numerals.billed, toll: inForce },
      { name: `Desde mayo de ${year}`, numeral: "4.17", toll: coming },
    ],
  );
}

/** The toll in force is no input of an SGT or a BOOT, so what the toll collects is compared. */
function costChart(ledger: Ledger, { pace }: Balances): ChartFigures[] {
  const { book, costs, year, regime } = ledger;
  const { cost } = regime.words;
  const title = `${cost} vigente y siguiente`;
  const of = (tariffYear: number): Meaning =>
    meaning(`${cost} ${tariffYearLabel(tariffYear)}`, UNITS.usd, regime.numerals.carry);
  const note = `Ambos con su saldo y por un año completo, aunque la instalación sirva solo una parte. El vigente es cero si no estuvo en servicio en los meses liquidados de ${tariffYearLabel(year - 1)}.`;
  return layOutCharts(book, { name: CHART_SHEETS.costs, title, note }, facilities(ledger), [
    amountsPlot("column", title, [
      [of(year - 1), (contract) => costs.withBalance(contract, year - 1)],
      [of(year), pace],
    ]),
  ]);
}

function monthChart(ledger: Ledger, { monthly }: Balances): ChartFigures[] {
  const { book, contracts, months, opening, regime } = ledger;
  const entries = contracts.items.flatMap(ledger.entriesOf);
  const total = (column: Column<Entry>) => (month: Period) =>
    sum(entries.filter((entry) => entry.month === month).map(column));
  const billed = billedLabel(regime);
  return chartMonths(
    book,
    {
      title: "Ingreso esperado y facturado",
      note: "Suma de todas las instalaciones liquidadas, en dólares de cada mes, sin capitalizar.",
    },
    months.filter((month) => month >= opening),
    [
      [
        meaning(`Esperado (${regime.words.monthly})`, UNITS.usd, regime.numerals.expected),
        total(ledger.expected),
      ],
      [meaning(`${billed} (IMF)`, UNITS.usd, regime.numerals.billed), total(monthly)],
    ],
  );
}

/** Laid out last to first, because result tabs go in reverse. */
export function layOutContractCharts(
  ledger: Ledger,
  balances: Balances,
  tolls: NewTolls,
): ChartFigures[] {
  const { book, regime } = ledger;
  const change = regime.name === "SCT" ? tollCharts(ledger, tolls) : costChart(ledger, balances);
  const byContract = chartBalances(
    book,
    {
      title: "Saldo por instalación",
      note: "Antes de capitalizarlo. Un saldo positivo es a favor de la concesionaria.",
    },
    facilities(ledger),
    [[meaning("Saldo", UNITS.usd, regime.numerals.balance), balances.balance]],
  );
  return [...monthChart(ledger, balances), ...byContract, ...change];
}
