import type { Worksheet } from "@univerjs/presets";
import type { Looks } from "../../actions/workbook";
import { ownStyle } from "./live-cells";
import { toStyle } from "./style-data";

function hiddenAmong(lines: Record<number, { hd?: number } | undefined>): number[] {
  return Object.entries(lines).flatMap(([index, line]) => (line?.hd ? Number(index) : []));
}

export function looksOf(sheet: Worksheet): Looks {
  const { rowData, columnData } = sheet.getSnapshot();
  const formats: string[][] = [];
  sheet.getCellMatrix().forValue((row, column, cell) => {
    const inherited = { ...sheet.getRowStyle(row), ...sheet.getColumnStyle(column) };
    (formats[row] ??= [])[column] =
      toStyle({ ...inherited, ...ownStyle(sheet, cell) }).numberFormat ?? "";
  });
  return { hiddenRows: hiddenAmong(rowData), hiddenColumns: hiddenAmong(columnData), formats };
}
