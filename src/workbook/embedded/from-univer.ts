// From a live sheet, with the user's edits, back to SheetData.
import type { FormulaDataModel } from "@univerjs/preset-sheets-core";
import { BooleanNumber, type IWorkbookData, type Worksheet } from "@univerjs/presets";
import { area, type ColumnLayout, type SheetData, type StyledArea } from "../../sheets/sheet-data";
import { DEFAULT_COLUMN_PIXELS, pixelsToPoints, pixelsToWidth, toArea } from "./geometry";
import { cellsOf, ownStyle } from "./live-cells";
import { dropDownsOf, filterOf } from "./resources";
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
  const heights = Object.entries(sheet.getSnapshot().rowData).flatMap(([row, data]) =>
    data?.h && data.ia === BooleanNumber.FALSE ? [[row, pixelsToPoints(data.h)] as const] : [],
  );
  return heights.length > 0 ? Object.fromEntries(heights) : undefined;
}

/** One area for each run of cells that look alike down a column. */
function stylesOf(sheet: Worksheet, columns: readonly ColumnLayout[]): StyledArea[] {
  const runs: { row: number; column: number; rows: number; style: StyledArea["style"] }[] = [];
  const latest: { run: (typeof runs)[number]; look: string }[] = [];
  sheet.getCellMatrix().forValue((row, column, cell) => {
    const own = ownStyle(sheet, cell);
    const layers = [sheet.getRowStyle(row), sheet.getColumnStyle(column), own];
    const { numberFormat, ...rest } = toStyle(Object.assign({}, ...layers) as object);
    const isInherited = numberFormat === columns[column]?.numberFormat;
    const style = isInherited ? rest : { ...rest, numberFormat };
    const look = JSON.stringify(style);
    if (look === "{}") return;
    const above = latest[column];
    // An area has a line at its edge only, so a cell with one stands alone.
    const joins = above?.look === look && !style.borderTop && !style.borderBottom;
    if (joins && above.run.row + above.run.rows === row) {
      above.run.rows++;
      return;
    }
    const run = { row, column, rows: 1, style };
    runs.push(run);
    latest[column] = { run, look };
  });
  return runs.map(({ row, column, rows, style }) => ({ area: area(row, column, rows), style }));
}

function unlessEmpty<T>(items: T[]): T[] | undefined {
  return items.length > 0 ? items : undefined;
}

export function toSheetData(
  book: IWorkbookData,
  sheet: Worksheet,
  formulas: FormulaDataModel,
): SheetData {
  const data = sheet.getSnapshot();
  const { ySplit, xSplit } = data.freeze;
  const columns = columnsOf(sheet);
  return withoutUndefined<SheetData>({
    name: data.name,
    cells: cellsOf(sheet, formulas),
    columns,
    styles: stylesOf(sheet, columns),
    rowHeights: rowHeightsOf(sheet),
    merges: unlessEmpty(sheet.getMergeData().map(toArea)),
    frozen: ySplit > 0 || xSplit > 0 ? { rows: ySplit, columns: xSplit } : undefined,
    dropDowns: unlessEmpty(dropDownsOf(book, data.id, data)),
    filter: filterOf(book, data.id, data),
    tabColor: toStyle({ bg: { rgb: data.tabColor } }).fill,
    hideGridlines: data.showGridlines === BooleanNumber.FALSE || undefined,
    print: (data.custom || {}).print as SheetData["print"],
  });
}
