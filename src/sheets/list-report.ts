import { BODY_ROW, Canvas, type SheetHeading } from "./canvas";
import { area, type Cell, type SheetData, type Style } from "./sheet-data";
import { COLORS } from "./theme";

interface ReportColumn {
  readonly label: string;
  readonly width: number;
  readonly style?: Style;
}

export const FIRST_REPORT_ROW = BODY_ROW + 1;

/** A generated sheet that is a plain list, with filter buttons. */
export function listReport(
  heading: SheetHeading,
  columns: readonly ReportColumn[],
  rows: readonly (readonly Cell[])[],
): SheetData {
  const canvas = new Canvas(heading);
  canvas.columns.push(...columns.map(({ width }) => ({ width })));
  canvas.setHeader(
    BODY_ROW,
    columns.map(({ label }) => label),
  );
  rows.forEach((cells, index) => canvas.setRow(FIRST_REPORT_ROW + index, cells));
  columns.forEach(({ style }, column) =>
    canvas.style(area(FIRST_REPORT_ROW, column, rows.length), {
      verticalAlign: "top",
      align: "left",
      ...style,
    }),
  );
  const filter = area(BODY_ROW, 0, rows.length + 1, columns.length);
  return canvas.finish({
    tabColor: COLORS.grey,
    frozen: { rows: FIRST_REPORT_ROW, columns: 0 },
    filter,
  });
}
