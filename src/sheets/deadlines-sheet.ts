import { dateOffset, type DateSystem } from "../tables/cells";
import { DEADLINE_HEADERS, deadlineRow, DEADLINES_NOTE } from "../core/deadlines/wording";
import { DATE_FORMAT } from "../tables/types/date";
import type { Deadline } from "../core/deadlines/obligations";
import { BODY_ROW, Canvas } from "./canvas";
import { area, type SheetData } from "./sheet-data";
import { COLORS, heightFor } from "./theme";

export const DEADLINES_SHEET = "Plazos";

const WIDTHS = [14, 14, 44, 56, 32];

export function deadlinesSheet(
  name: string,
  title: string,
  deadlines: readonly Deadline[],
  dateSystem: DateSystem,
): SheetData {
  const canvas = new Canvas({ name, title, note: DEADLINES_NOTE });
  canvas.columns.push(...WIDTHS.map((width) => ({ width })));
  canvas.setHeader(BODY_ROW, DEADLINE_HEADERS);
  canvas.rowHeights[BODY_ROW] = 33;
  deadlines.forEach((deadline, index) => {
    const row = BODY_ROW + 1 + index;
    const cells = deadlineRow(deadline, (day) => day - dateOffset(dateSystem));
    canvas.setRow(row, cells);
    canvas.style(area(row, 0, 1, WIDTHS.length), {
      wrap: true,
      align: "left",
      verticalAlign: "top",
      borderBottom: COLORS.line,
    });
    canvas.rowHeights[row] = heightFor(
      WIDTHS.map((width, column) => [String(cells[column]), width]),
    );
  });
  canvas.style(area(BODY_ROW + 1, 0, deadlines.length, 2), { numberFormat: DATE_FORMAT });
  return canvas.finish({ frozen: { rows: BODY_ROW + 1, columns: 0 }, tabColor: COLORS.resultTab });
}
