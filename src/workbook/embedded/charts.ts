// Univer's own charts are not free software. Ours are kept with their sheet and drawn on its grid.
import {
  SetFormulaCalculationResultMutation,
  SheetExtension,
  SpreadsheetExtensionRegistry,
  type SpreadsheetSkeleton,
  type UniverRenderingContext,
} from "@univerjs/preset-sheets-core";
import type { FUniver, IRange, IScale, Worksheet } from "@univerjs/presets";
import type { Area } from "../../sheets/address";
import type { ChartFigures, SheetChart } from "../../sheets/chart";
import { valueOf } from "./cell-data";
import { drawChart, type Box } from "./chart-drawing";

/** Above the cells' text and borders. */
const LAYER = 100;
const MOVES_LINES = /^sheet\.mutation\.(insert|remove)-(row|col)s?$/;

export function chartsOf(sheet: Worksheet): readonly SheetChart[] | undefined {
  return (sheet.getSnapshot().custom || {}).charts as SheetChart[] | undefined;
}

function along<T>(range: Area, read: (row: number, column: number) => T): T[] {
  return Array.from({ length: range.rows * range.columns }, (_, index) =>
    range.columns === 1
      ? read(range.row + index, range.column)
      : read(range.row, range.column + index),
  );
}

function figuresOf(sheet: Worksheet, chart: SheetChart): ChartFigures {
  const label = (row: number, column: number): string =>
    String((sheet.getCell(row, column) || {}).v ?? "");
  const figure = (row: number, column: number): number => {
    const value = valueOf(sheet.getCellRaw(row, column));
    return typeof value === "number" ? value : Number.NaN;
  };
  return {
    ...chart,
    decimals: /\.(0+)/.exec(chart.numberFormat)?.[1]?.length ?? 0,
    categories: along(chart.categories, label),
    series: chart.series.map(({ name, values }) => ({ name, values: along(values, figure) })),
  };
}

function boxOf(skeleton: SpreadsheetSkeleton, { row, column, rows, columns }: Area): Box {
  const first = skeleton.getCellWithCoordByIndex(row, column, false);
  const last = skeleton.getCellWithCoordByIndex(row + rows - 1, column + columns - 1, false);
  return { left: first.startX + 2, top: first.startY, right: last.endX, bottom: last.endY };
}

class Charts extends SheetExtension {
  override uKey = "LiquidaCharts";
  override Z_INDEX = LAYER;

  override draw(pen: UniverRenderingContext, _: IScale, skeleton: SpreadsheetSkeleton): void {
    const sheet = skeleton.worksheet;
    for (const chart of chartsOf(sheet) ?? [])
      drawChart(pen, figuresOf(sheet, chart), boxOf(skeleton, chart.place));
  }
}

/** Where an area is once `count` rows or columns are inserted at `start`, or removed if negative. */
function shifted(area: Area, axis: "row" | "column", start: number, count: number): Area {
  const size = axis === "row" ? "rows" : "columns";
  const moved = (line: number): number => (line < start ? line : Math.max(start, line + count));
  const [first, end] = [area[axis], area[axis] + area[size]];
  const length = (end > start ? moved(end) : end) - moved(first);
  return { ...area, [axis]: moved(first), [size]: length };
}

/** A chart follows its cells, and goes with the last of them. */
function moveCharts(sheet: Worksheet, move: (area: Area) => Area): void {
  const hasCells = ({ rows, columns }: Area): boolean => rows * columns > 0;
  const charts = chartsOf(sheet)
    ?.map((chart) => ({
      ...chart,
      place: move(chart.place),
      categories: move(chart.categories),
      series: chart.series
        .map(({ name, values }) => ({ name, values: move(values) }))
        .filter(({ values }) => hasCells(values)),
    }))
    .filter(
      ({ place, categories, series }) => series.length > 0 && [place, categories].every(hasCells),
    );
  if (charts) sheet.getSnapshot().custom = { ...sheet.getSnapshot().custom, charts };
}

export function showCharts(api: FUniver): void {
  SpreadsheetExtensionRegistry.add(Charts);
  api.addEvent(api.Event.CommandExecuted, ({ id, params }) => {
    // Univer would redraw only the cells whose results changed.
    const shown =
      id === SetFormulaCalculationResultMutation.id && api.getActiveWorkbook()?.getActiveSheet();
    if (shown && chartsOf(shown.getSheet())) shown.refreshCanvas();
    const [, verb, line] = MOVES_LINES.exec(id) ?? [];
    if (!verb) return;
    const { subUnitId, range } = params as { subUnitId: string; range: IRange };
    const [start, end] =
      line === "row" ? [range.startRow, range.endRow] : [range.startColumn, range.endColumn];
    const count = (end - start + 1) * (verb === "insert" ? 1 : -1);
    const sheet = api.getActiveWorkbook()?.getSheetBySheetId(subUnitId)?.getSheet();
    if (sheet)
      moveCharts(sheet, (area) => shifted(area, line === "row" ? "row" : "column", start, count));
  });
}
