import type { Looks } from "../../actions/workbook";
import type { SheetData, Style } from "../../sheets/sheet-data";

/** The style of each cell that holds something, or stands left of one that does. */
function stylesOf({ cells, columns, styles }: SheetData): Style[][] {
  const grid = Array.from(cells, (row = []) =>
    Array.from(row, (_, column): Style => ({ numberFormat: columns[column]?.numberFormat })),
  );
  for (const { area, style } of styles) {
    for (const own of grid.slice(area.row, area.row + area.rows)) {
      for (const cell of own.slice(area.column, area.column + area.columns)) {
        const { numberFormat = cell.numberFormat, color = cell.color, fill = cell.fill } = style;
        Object.assign(cell, { numberFormat, color, fill });
      }
    }
  }
  return grid;
}

export function looksOf(sheet: SheetData): Looks {
  const styles = stylesOf(sheet);
  return {
    hiddenRows: sheet.hidden?.rows ?? [],
    hiddenColumns: sheet.hidden?.columns ?? [],
    formats: styles.map((row) => row.map(({ numberFormat = "" }) => numberFormat)),
    colors: styles,
  };
}
