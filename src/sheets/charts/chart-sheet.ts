import type { Book } from "../book/book";
import { ChartedSheet } from "../book/charted-sheet";
import type { Column } from "../book/column-sheet";
import type { Meaning } from "../book/meaning";
import type { Canvas, SheetHeading } from "../canvas";
import type { ChartFigures } from "../chart";
import type { SheetData } from "../sheet-data";

export const CHART_SHEETS = {
  months: "Gráfico mensual",
  balances: "Gráfico de saldos",
  tolls: "Gráfico de peajes",
  prices: "Gráfico de precios",
  costs: "Gráfico de remuneración",
} as const;

/** In characters. A chart is as wide as the columns above it. */
const [KEY_WIDTH, FIGURES_WIDTH] = [24, 76];

export interface Plot<T> extends Pick<ChartFigures, "kind" | "title" | "decimals"> {
  readonly series: readonly {
    readonly name: string;
    readonly meaning: Meaning;
    readonly value: Column<T>;
  }[];
}

export interface Categories<T> {
  readonly label: string;
  /** At least one. */
  readonly items: readonly T[];
  readonly of: (item: T) => string;
}

class ChartSheet<T> extends ChartedSheet<T> {
  override draw(canvas: Canvas): Partial<SheetData> {
    // Frozen rows would leave the charts little room.
    return { ...super.draw(canvas), frozen: undefined };
  }
}

/** A result sheet that holds only charts and the formulas that they draw. */
export function layOutCharts<T>(
  book: Book,
  heading: SheetHeading,
  { label, items, of }: Categories<T>,
  plots: readonly Plot<T>[],
): ChartFigures[] {
  const keys = [{ label, of, width: KEY_WIDTH }];
  const sheet = book.add(
    { ...heading, isResult: true },
    (named) => new ChartSheet(named, { items, keys }),
  );
  const width = Math.ceil(FIGURES_WIDTH / plots.flatMap(({ series }) => series).length);
  return plots.map((plot) =>
    sheet.chart({
      ...plot,
      key: 0,
      series: plot.series.map(({ name, meaning, value }) => ({
        name,
        column: sheet.column({ ...meaning, unit: { ...meaning.unit, width } }, value),
      })),
    }),
  );
}
