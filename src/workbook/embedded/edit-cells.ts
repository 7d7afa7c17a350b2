import { SetRangeValuesCommand, type FWorksheet } from "@univerjs/preset-sheets-core";
import { ObjectMatrix, type FUniver, type ICellData, type Worksheet } from "@univerjs/presets";
import type { CellEdit } from "../../actions/workbook";
import { UserError } from "../../core/user-error";
import { formatFor, toCellData } from "./cell-data";
import { ownStyle } from "./live-cells";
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

function setCells(api: FUniver, sheet: FWorksheet, cells: ObjectMatrix<ICellData>): void {
  const range = cells.getDataRange();
  growToHold(sheet, range.endRow, range.endColumn);
  const isDone = api.syncExecuteCommand(SetRangeValuesCommand.id, {
    unitId: sheet.getSheet().getUnitId(),
    subUnitId: sheet.getSheetId(),
    range,
    value: cells.getMatrix(),
  });
  if (!isDone) throw new UserError(`No se pudo escribir en la hoja ${sheet.getSheetName()}.`);
}

/** All in one command, which the user can undo in one step. Gives the way to put the cells back. */
export function editCells(
  api: FUniver,
  sheet: FWorksheet,
  edits: readonly CellEdit[],
): (sheet: FWorksheet) => void {
  const [changes, before] = [new ObjectMatrix<ICellData>(), new ObjectMatrix<ICellData>()];
  for (const edit of edits) {
    const old = sheet.getSheet().getCellRaw(edit.row, edit.column);
    const s = { n: null, ...ownStyle(sheet.getSheet(), old) };
    before.setValue(edit.row, edit.column, { ...CLEARED, ...old, s });
    changes.setValue(edit.row, edit.column, toChange(sheet.getSheet(), edit));
  }
  setCells(api, sheet, changes);
  return (current) => setCells(api, current, before);
}
