// From a live sheet, with the user's edits, back to SheetData.
import type { FormulaDataModel } from "@univerjs/preset-sheets-core";
import { BooleanNumber, type IRange, type IRowData, type Worksheet } from "@univerjs/presets";
import type { ColumnLayout, SheetData, Style, StyledArea } from "../../sheets/sheet-data";
import {
  DEFAULT_COLUMN_PIXELS,
  pixelsToPoints,
  pixelsToWidth,
  toArea,
  toOpenArea,
} from "./geometry";
import { chartsOf } from "./charts";
import { cellsOf, ownStyle } from "./live-cells";
import { dropDownsOf, filterOf, type Resourced } from "./resources";
import { storable } from "./spanish-formula";
import { toStyle, withoutUndefined } from "./style-data";

function columnsOf(sheet: Worksheet): ColumnLayout[] {
  const { columnData } = sheet.getSnapshot();
  const length = Math.max(-1, ...Object.keys(columnData).map(Number)) + 1;
  return Array.from({ length }, (_, column) =>
    withoutUndefined({
      width: pixelsToWidth(columnData[column]?.w ?? DEFAULT_COLUMN_PIXELS),
      numberFormat: toStyle(sheet.getColumnStyle(column) || {}).numberFormat,
    }),
  );
}

/** Heights that Univer fitted by itself are left for Excel to fit. */
function rowHeightsOf(sheet: Worksheet): Record<number, number> | undefined {
  const rowData: Record<number, IRowData | undefined> = sheet.getSnapshot().rowData;
  const heights = Object.entries(rowData).flatMap(([row, data]) =>
    data?.h && data.ia === BooleanNumber.FALSE ? [[row, pixelsToPoints(data.h)] as const] : [],
  );
  return heights.length > 0 ? Object.fromEntries(heights) : undefined;
}

/** What the cell adds to its column's number format. */
function styleAt(sheet: Worksheet, row: number, column: number, inherited?: string): Style {
  const { numberFormat, ...rest } = toStyle({
    ...sheet.getRowStyle(row),
    ...sheet.getColumnStyle(column),
    ...ownStyle(sheet, sheet.getCellRaw(row, column)),
  });
  return numberFormat === inherited ? rest : { ...rest, numberFormat };
}

interface Look {
  readonly style: Style;
  readonly look: string;
}

interface Run extends Look {
  readonly range: IRange;
}

/** Works a look out again only where it may differ from the one above. */
function looksIn(
  sheet: Worksheet,
  columns: readonly ColumnLayout[],
): (row: number, column: number, own: unknown) => Look {
  const above: { own: unknown; ofRow: unknown; found: Look }[] = [];
  return (row, column, own) => {
    const [last, ofRow] = [above[column], sheet.getRowStyle(row, true)];
    if (last && last.own === own && last.ofRow === ofRow) return last.found;
    const style = styleAt(sheet, row, column, columns[column]?.numberFormat);
    const found = { style, look: JSON.stringify(style) };
    above[column] = { own, ofRow, found };
    return found;
  };
}

/** One area for each run of cells that look alike down a column. */
function stylesOf(sheet: Worksheet, columns: readonly ColumnLayout[]): StyledArea[] {
  const runs: Run[] = [];
  const latest: Run[] = [];
  const lookAt = looksIn(sheet, columns);
  sheet.getCellMatrix().forValue((row, column, cell) => {
    const { style, look } = lookAt(row, column, (cell || {}).s);
    if (look === "{}") return;
    const above = latest[column];
    // An area has a line at its edge only, so a cell with one stands alone.
    const joins = above?.look === look && !style.borderTop && !style.borderBottom;
    if (joins && above.range.endRow === row - 1) {
      above.range.endRow = row;
      return;
    }
    const range = { startRow: row, endRow: row, startColumn: column, endColumn: column };
    latest[column] = { range, style, look };
    runs.push(latest[column]);
  });
  return runs.map(({ range, style }) => ({ area: toOpenArea(range, sheet.getSnapshot()), style }));
}

function unlessEmpty<T>(items: T[]): T[] | undefined {
  return items.length > 0 ? items : undefined;
}

export function toSheetData(
  book: Resourced,
  sheet: Worksheet,
  formulas: FormulaDataModel,
): SheetData {
  const data = sheet.getSnapshot();
  const { ySplit, xSplit } = data.freeze;
  const columns = columnsOf(sheet);
  return withoutUndefined<SheetData>({
    name: data.name,
    cells: cellsOf(sheet, formulas, storable),
    columns,
    styles: stylesOf(sheet, columns),
    rowHeights: rowHeightsOf(sheet),
    merges: unlessEmpty(sheet.getMergeData().map(toArea)),
    frozen: ySplit > 0 || xSplit > 0 ? { rows: ySplit, columns: xSplit } : undefined,
    dropDowns: unlessEmpty(dropDownsOf(book, data.id, data)),
    filter: filterOf(book, data.id, data),
    charts: unlessEmpty([...(chartsOf(sheet) ?? [])]),
    tabColor: toStyle({ bg: { rgb: data.tabColor } }).fill,
    hideGridlines: data.showGridlines === BooleanNumber.FALSE || undefined,
    print: (data.custom || {}).print as SheetData["print"],
  });
}
