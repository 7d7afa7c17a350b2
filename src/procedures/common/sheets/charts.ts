import { periodLabel } from "../../../core/wording";
import type { Period } from "../../../core/calendar";
import { PARTS, type Part } from "../rules/parts";
import type { Term } from "../../../core/term";
import type { Book } from "../../../sheets/book/book";
import type { Column } from "../../../sheets/book/column-sheet";
import { meaning, UNITS, type Meaning } from "../../../sheets/book/meaning";
import type { ChartFigures } from "../../../sheets/chart";
import {
  CHART_SHEETS,
  layOutCharts,
  type Categories,
  type Plot,
} from "../../../sheets/charts/chart-sheet";

// The charts that several procedures draw.

interface Caption {
  readonly title: string;
  readonly note: string;
}

/** Columns of one currency. */
type Amounts<T> = readonly (readonly [Meaning, Column<T>])[];

export function amountsPlot<T>(kind: Plot<T>["kind"], title: string, amounts: Amounts<T>): Plot<T> {
  const series = amounts.map(([what, value]) => ({ name: what.label, meaning: what, value }));
  return { kind, title: `${title} (${series[0]?.meaning.unit.name ?? ""})`, decimals: 0, series };
}

export function chartMonths(
  book: Book,
  caption: Caption,
  months: readonly Period[],
  amounts: Amounts<Period>,
): ChartFigures[] {
  return layOutCharts(
    book,
    { name: CHART_SHEETS.months, ...caption },
    { label: "Mes", items: months, of: periodLabel },
    [amountsPlot(months.length > 1 ? "line" : "column", caption.title, amounts)],
  );
}

export function chartBalances<T>(
  book: Book,
  caption: Caption,
  owners: Categories<T>,
  amounts: Amounts<T>,
): ChartFigures[] {
  return layOutCharts(book, { name: CHART_SHEETS.balances, ...caption }, owners, [
    amountsPlot("column", caption.title, amounts),
  ]);
}

interface TollSeries<T> {
  readonly name: string;
  readonly numeral: string;
  readonly toll: (item: T, part: Part) => Term;
}

/** A chart for each level, since tolls of different levels do not compare. */
export function chartTolls<T>(
  book: Book,
  caption: Caption,
  owners: Categories<T>,
  tolls: readonly TollSeries<T>[],
): ChartFigures[] {
  const plots = PARTS.map((part): Plot<T> => ({
    kind: "column",
    title: `${caption.title}, en ${part} (${UNITS.toll.name})`,
    decimals: 4,
    series: tolls.map(({ name, numeral, toll }) => ({
      name,
      meaning: meaning(`Acumulado en ${part}: ${name}`, UNITS.toll, numeral),
      value: (item) => toll(item, part),
    })),
  }));
  return layOutCharts(book, { name: CHART_SHEETS.tolls, ...caption }, owners, plots);
}

export function areaCategories(areas: readonly number[]): Categories<number> {
  return { label: "Área de Demanda", items: areas, of: String };
}
