import type { Looks } from "../../actions/workbook";
import type { SheetData } from "../../sheets/sheet-data";

export function looksOf({ cells, columns, styles, hidden }: SheetData): Looks {
  const formats = Array.from(cells, (row = []) =>
    Array.from(row, (_, column) => columns[column]?.numberFormat ?? ""),
  );
  for (const { area, style } of styles) {
    if (style.numberFormat === undefined) continue;
    for (let row = area.row; row < Math.min(area.row + area.rows, cells.length); row += 1) {
      const end = Math.min(area.column + area.columns, cells[row]?.length ?? 0);
      for (let column = area.column; column < end; column += 1)
        (formats[row] ?? [])[column] = style.numberFormat;
    }
  }
  return {
    hiddenRows: hidden?.rows ?? [],
    hiddenColumns: hidden?.columns ?? [],
    formats,
  };
}
