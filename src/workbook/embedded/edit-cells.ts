import { SetRangeValuesCommand, type FWorksheet } from "@univerjs/preset-sheets-core";
import { ObjectMatrix, type FUniver, type ICellData, type Worksheet } from "@univerjs/presets";
import type { CellEdit } from "../../actions/workbook";
import { UserError } from "../../core/user-error";
import { formatFor, toCellData } from "./cell-data";
import { toStyle } from "./style-data";

/** Univer merges a change into the cell, so whatever content it had must be cleared by name. */
const CLEARED: ICellData = { v: null, t: null, f: null, si: null, p: null };

function toChange(sheet: Worksheet, { row, column, cell, numberFormat }: CellEdit): ICellData {
  const current = toStyle(sheet.getComposedCellStyle(row, column)).numberFormat;
  const pattern = formatFor(cell, numberFormat ?? current);
  return { ...CLEARED, ...toCellData(cell, pattern), ...(pattern && { s: { n: { pattern } } }) };
}

export function growToHold(sheet: FWorksheet, row: number, column: number): void {
  if (row >= sheet.getMaxRows()) sheet.setRowCount(row + 1);
  if (column >= sheet.getMaxColumns()) sheet.setColumnCount(column + 1);
}

/** All in one command, which the user can undo in one step. */
export function editCells(api: FUniver, sheet: FWorksheet, edits: readonly CellEdit[]): void {
  if (edits.length === 0) return;
  const changes = new ObjectMatrix<ICellData>();
  for (const edit of edits)
    changes.setValue(edit.row, edit.column, toChange(sheet.getSheet(), edit));
  const range = changes.getDataRange();
  growToHold(sheet, range.endRow, range.endColumn);
  const isDone = api.syncExecuteCommand(SetRangeValuesCommand.id, {
    unitId: sheet.getSheet().getUnitId(),
    subUnitId: sheet.getSheetId(),
    range,
    value: changes.getMatrix(),
  });
  if (!isDone) throw new UserError(`No se pudo escribir en la hoja ${sheet.getSheetName()}.`);
}
