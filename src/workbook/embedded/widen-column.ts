import {
  SetRangeValuesCommand,
  SetWorksheetColWidthMutation,
  type FWorksheet,
  type ISetRangeValuesCommandParams,
} from "@univerjs/preset-sheets-core";
import { isDefaultFormat, type FUniver, type IRange } from "@univerjs/presets";
import { UNATTENDED } from "../../core/task";
import type { Calculation } from "./calculation";
import { DEFAULT_COLUMN_PIXELS, widthToPixels } from "./geometry";

/** From twelve digits on, Excel too shows an exponent. */
const LARGEST_PLAIN = 1e11;

/** The characters that must show: a format's every one, or else the whole part. */
function neededLength(sheet: FWorksheet, { startRow, startColumn }: IRange): number {
  const cell = sheet.getRange(startRow, startColumn);
  const value = cell.getRawValue();
  if (typeof value !== "number") return 0;
  if (!isDefaultFormat(cell.getNumberFormat() || undefined)) return cell.getDisplayValue().length;
  return Math.abs(value) < LARGEST_PLAIN ? value.toFixed(0).length : 0;
}

function widen(api: FUniver, sheet: FWorksheet, range: IRange): void {
  const length = neededLength(sheet, range);
  const isDefault = sheet.getColumnWidth(range.startColumn) === DEFAULT_COLUMN_PIXELS;
  if (!isDefault || widthToPixels(length) <= DEFAULT_COLUMN_PIXELS) return;
  // Not the command, which Ctrl+Z would undo in place of the entry.
  api.syncExecuteCommand(SetWorksheetColWidthMutation.id, {
    unitId: sheet.getSheet().getUnitId(),
    subUnitId: sheet.getSheetId(),
    ranges: [range],
    colWidth: widthToPixels(length + 1),
  });
}

/** As in Excel, a column that nobody has sized grows to show a number entered in it. */
export function widenColumnsOnEntry(api: FUniver, calculation: Calculation): void {
  api.addEvent(api.Event.CommandExecuted, ({ id, params }) => {
    if (id !== SetRangeValuesCommand.id) return;
    const { unitId = "", subUnitId = "", range } = params as ISetRangeValuesCommandParams;
    if (!range || range.startRow !== range.endRow || range.startColumn !== range.endColumn) return;
    void calculation.settled(UNATTENDED).then(() => {
      const sheet = api.getWorkbook(unitId)?.getSheetBySheetId(subUnitId);
      if (sheet) widen(api, sheet, range);
    });
  });
}
