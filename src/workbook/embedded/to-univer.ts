// From SheetData to Univer's snapshot of a sheet. Nothing here touches the live workbook.
import {
  BooleanNumber,
  type ICellData,
  type IWorkbookData,
  type IWorksheetData,
} from "@univerjs/presets";
import type { Task } from "../../core/task";
import { MAX_ROWS, type SheetData, type Style, type StyledArea } from "../../sheets/sheet-data";
import { MAX_COLUMNS } from "../../core/limits";
import { formatFor, toCellData } from "./cell-data";
import {
  DEFAULT_COLUMN_PIXELS,
  DEFAULT_ROW_PIXELS,
  pointsToPixels,
  toRange,
  widthToPixels,
  type SheetSize,
} from "./geometry";
import { toStyleData, withoutUndefined } from "./style-data";

/** Room to type in. More would slow every formula that reads a whole column. */
const SPARE_ROWS = 1000;
const SPARE_COLUMNS = 26;
const ROWS_PER_STEP = 5000;
const PLAIN: Style = {};

type StyleTable = IWorkbookData["styles"];

export interface BuiltSheet {
  readonly source: SheetData;
  readonly data: Partial<IWorksheetData> & SheetSize;
  /** The styles that `data` names. */
  readonly styles: StyleTable;
}

function sizeOf(sheet: SheetData): SheetSize {
  let rows = sheet.cells.length;
  let columns = sheet.cells.reduce((most, row) => Math.max(most, row.length), 0);
  const marked = [...sheet.styles, ...(sheet.dropDowns ?? [])].map(({ area }) => area);
  for (const area of [...marked, ...(sheet.merges ?? [])]) {
    // An area that runs to Excel's edge means "and so on", not a million rows.
    const [bottom, right] = [area.row + area.rows, area.column + area.columns];
    rows = Math.max(rows, bottom < MAX_ROWS ? bottom : area.row);
    columns = Math.max(columns, right < MAX_COLUMNS ? right : area.column);
  }
  return {
    rowCount: Math.min(rows + SPARE_ROWS, MAX_ROWS),
    columnCount: Math.min(Math.max(columns, sheet.columns.length) + SPARE_COLUMNS, MAX_COLUMNS),
  };
}

/** Lays a style over others. Cells that looked alike go on sharing one object. */
function layerOf(style: Style): (below?: Style) => Style {
  const results = new Map<Style | undefined, Style>();
  return (below) => {
    const result = results.get(below) ?? { ...below, ...withoutUndefined(style) };
    results.set(below, result);
    return result;
  };
}

/** Each styled cell's style, by row and column; both levels have holes. */
function paint(styles: readonly StyledArea[], size: SheetSize): (Style | undefined)[][] {
  const painted: (Style | undefined)[][] = [];
  for (const { area, style } of styles) {
    const { startRow, endRow, startColumn, endColumn } = toRange(area, size);
    const cover = (first: number, last: number, layer: Style): void => {
      const over = layerOf(layer);
      for (let row = first; row <= last; row++) {
        const line = (painted[row] ??= []);
        for (let column = startColumn; column <= endColumn; column++)
          line[column] = over(line[column]);
      }
    };
    const { borderTop, borderBottom, ...inside } = style;
    cover(startRow, endRow, inside);
    if (borderTop) cover(startRow, startRow, { borderTop });
    if (borderBottom) cover(endRow, endRow, { borderBottom });
  }
  return painted;
}

/** Univer takes any text as a style's id; the style's own JSON makes equal styles share one. */
function styleId(table: StyleTable, style: Style): string | undefined {
  const id = JSON.stringify(style);
  if (id === "{}") return undefined;
  table[id] ??= toStyleData(style);
  return id;
}

type StyleIds = (style: Style, numberFormat: string | undefined) => string | undefined;

/** As `styleId`, working out each pair once: thousands of cells share it. */
function styleIds(table: StyleTable): StyleIds {
  const known = new Map<Style, Map<string | undefined, string | undefined>>();
  return (style, numberFormat) => {
    const ids = known.get(style) ?? new Map<string | undefined, string | undefined>();
    if (!ids.has(numberFormat))
      known.set(style, ids.set(numberFormat, styleId(table, { ...style, numberFormat })));
    return ids.get(numberFormat);
  };
}

function toRow(
  idOf: StyleIds,
  sheet: SheetData,
  row: number,
  styles: readonly (Style | undefined)[],
): Record<number, ICellData> {
  const cells = sheet.cells[row] ?? [];
  const line: Record<number, ICellData> = {};
  for (
    let column = 0;
    column < Math.max(cells.length, styles.length, sheet.columns.length);
    column++
  ) {
    const [cell, style] = [cells[column] ?? null, styles[column]];
    const numberFormat = formatFor(
      cell,
      style?.numberFormat ?? sheet.columns[column]?.numberFormat,
    );
    const id = idOf(style ?? PLAIN, numberFormat);
    if (cell === null && !id) continue;
    const data = (line[column] = toCellData(cell, numberFormat));
    if (id) data.s = id;
  }
  return line;
}

async function toCells(
  table: StyleTable,
  sheet: SheetData,
  size: SheetSize,
  task: Task,
): Promise<IWorksheetData["cellData"]> {
  const painted = paint(sheet.styles, size);
  // Univer ignores a column's format when the user types, so the spare rows need it cell by cell.
  const hasColumnFormats = sheet.columns.some((column) => column.numberFormat);
  const rows = hasColumnFormats ? size.rowCount : Math.max(sheet.cells.length, painted.length, 1);
  const cellData: IWorksheetData["cellData"] = {};
  const idOf = styleIds(table);
  for (let row = 0; row < rows; row++) {
    if (row % ROWS_PER_STEP === 0) await task.step(`Escribiendo ${sheet.name}`, row / rows);
    cellData[row] = toRow(idOf, sheet, row, painted[row] ?? []);
  }
  return cellData;
}

function toLayout(table: StyleTable, sheet: SheetData, size: SheetSize): Partial<IWorksheetData> {
  const { rows = 0, columns = 0 } = sheet.frozen ?? {};
  const widths = sheet.columns.map(({ width, numberFormat }) => ({
    w: widthToPixels(width),
    s: styleId(table, { numberFormat }),
  }));
  const heights = Object.entries(sheet.rowHeights ?? {}).map(
    ([row, points]) => [row, { h: pointsToPixels(points), ia: BooleanNumber.FALSE }] as const,
  );
  return {
    // As wide as Excel's Calibri 11, which few machines without Office have.
    defaultStyle: { ff: "Arial", fs: 10 },
    defaultColumnWidth: DEFAULT_COLUMN_PIXELS,
    defaultRowHeight: DEFAULT_ROW_PIXELS,
    columnData: Object.fromEntries(widths.entries()),
    rowData: Object.fromEntries(heights),
    mergeData: (sheet.merges ?? []).map((merge) => toRange(merge, size)),
    freeze: { ySplit: rows, xSplit: columns, startRow: rows || -1, startColumn: columns || -1 },
    tabColor: sheet.tabColor ?? "",
    showGridlines: sheet.hideGridlines ? BooleanNumber.FALSE : BooleanNumber.TRUE,
    // Univer has no use for these, but carries them along when the sheet is renamed or copied.
    custom: { print: sheet.print, charts: sheet.charts },
  };
}

export async function buildSheets(sheets: readonly SheetData[], task: Task): Promise<BuiltSheet[]> {
  const built: BuiltSheet[] = [];
  for (const source of sheets) {
    const styles: StyleTable = {};
    const size = sizeOf(source);
    const cellData = await toCells(styles, source, size, task);
    built.push({ source, styles, data: { cellData, ...size, ...toLayout(styles, source, size) } });
  }
  return built;
}
