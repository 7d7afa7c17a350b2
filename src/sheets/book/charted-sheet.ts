import { toNumber } from "../../core/decimal";
import { at, type Term } from "../../core/term";
import { decimalsFormat } from "../../tables/types/number";
import type { Area } from "../address";
import type { Canvas, SheetHeading } from "../canvas";
import type { ChartFigures, SheetChart } from "../chart";
import { area, type SheetData } from "../sheet-data";
import { ColumnSheet, type Column, type Rows } from "./column-sheet";

const CHART_ROWS = 24;
/** In characters. */
const CHART_WIDTH = 100;

interface ChartPlan<T> extends Pick<ChartFigures, "kind" | "title" | "decimals"> {
  /** The key column that names each row on the axis. */
  readonly key: number;
  /** Columns of this same sheet. */
  readonly series: readonly { readonly name: string; readonly column: Column<T> }[];
}

function columnOf(term: Term): number {
  if (term.kind !== "cell") throw new Error("A chart takes columns of its own sheet");
  return term.place.column;
}

/** A `ColumnSheet` with charts of its columns under its rows. */
export class ChartedSheet<T> extends ColumnSheet<T> {
  private readonly charts: Omit<SheetChart, "place">[] = [];

  constructor(
    heading: SheetHeading,
    private readonly charted: Rows<T>,
  ) {
    super(heading, charted);
  }

  /** Gives the chart's figures, for the `Outcome`. The sheet must have rows. */
  chart({ kind, title, decimals, key, series }: ChartPlan<T>): ChartFigures {
    const { items, keys } = this.charted;
    const down = (column: number): Area =>
      area(this.keyCell(at(items, 0), column).row, column, items.length);
    this.charts.push({
      kind,
      title,
      numberFormat: decimalsFormat(decimals),
      categories: down(key),
      series: series.map(({ name, column }) => ({
        name,
        values: down(columnOf(column(at(items, 0)))),
      })),
    });
    return {
      kind,
      title,
      decimals,
      categories: items.map((item) => String(at(keys, key).of(item) ?? "")),
      series: series.map(({ name, column }) => ({
        name,
        values: items.map((item) => toNumber(column(item).value)),
      })),
    };
  }

  override draw(canvas: Canvas): Partial<SheetData> {
    const view = super.draw(canvas);
    const columns = canvas.columnsWithin(CHART_WIDTH).count;
    const charts = this.charts.map((chart, index) => {
      const top = chart.categories.row + chart.categories.rows + 1 + index * (CHART_ROWS + 1);
      return { ...chart, place: area(top, 0, CHART_ROWS, columns) };
    });
    return { ...view, charts };
  }
}
