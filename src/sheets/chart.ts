import type { Area } from "./address";

interface Look {
  readonly kind: "line" | "column";
  readonly title: string;
}

/** A chart over cells of its own sheet, so that it follows them. Each range is a row or a column. */
export interface SheetChart extends Look {
  /** The cells that it covers. */
  readonly place: Area;
  readonly categories: Area;
  readonly series: readonly { readonly name: string; readonly values: Area }[];
  /** Of the value axis. */
  readonly numberFormat: string;
}

/** The same chart with its figures, for where there are no cells. */
export interface ChartFigures extends Look {
  readonly categories: readonly string[];
  readonly series: readonly { readonly name: string; readonly values: readonly number[] }[];
  readonly decimals: number;
}

/** Told apart by colour-blind readers, and visible on white and on black. */
const SERIES_COLORS = ["#2F7ED8", "#D55E00", "#009E73", "#B565A7", "#A68A00", "#7A8591"];

export function seriesColor(index: number): string {
  return SERIES_COLORS[index % SERIES_COLORS.length] ?? "";
}
