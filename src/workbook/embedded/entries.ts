import {
  SetRangeValuesMutation,
  type ISetRangeValuesMutationParams,
} from "@univerjs/preset-sheets-core";
import {
  ICommandService,
  IUniverInstanceService,
  ObjectMatrix,
  type ICellData,
  type Injector,
  type Workbook,
} from "@univerjs/presets";
import { sameName } from "../file/sheet-names";
import { inEnglish } from "./spanish-formula";

/** A text, which is only skipped, or the sheet of a reference, with quotes or without. */
const SHEET = /"[^"]*"|'((?:[^']|'')*)'!|([\p{L}\d_.]+)!/gu;

/** Univer reads `datos!A3` from Datos, but does not move it with that sheet's rows or name. */
function withSheetsAsNamed(formula: string, book: Workbook): string {
  return formula.replace(SHEET, (whole, quoted?: string, bare?: string) => {
    const typed = quoted?.replaceAll("''", "'") ?? bare ?? "";
    const names = book.getSheets().map((sheet) => sheet.getName());
    const name = names.find((name) => sameName(name, typed));
    if (!name) return whole;
    return bare ? `${name}!` : `'${name.replaceAll("'", "''")}'!`;
  });
}

/** With a type, it is one that was adapted here and is being redone. */
function isFormatAlone(change: ICellData): boolean {
  return "s" in change && Object.keys(change).every((key) => key === "s" || key === "t");
}

/**
 * Whether typed or pasted, a formula is translated just before it is stored, and a cell that was
 * emptied is left blank: Univer would keep empty text, which gives #VALUE! in arithmetic. A cell that
 * loses its format keeps its type: Univer would guess it anew, and calculate nothing.
 */
export function adaptEntries(services: Injector): void {
  services.get(ICommandService).beforeCommandExecuted(({ id, params }, options) => {
    if (id !== SetRangeValuesMutation.id || options?.onlyLocal) return;
    const { cellValue, unitId, subUnitId } = params as ISetRangeValuesMutationParams;
    const book = services.get(IUniverInstanceService).getUnit<Workbook>(unitId);
    const sheet = book?.getSheetBySheetId(subUnitId);
    if (!book || !sheet) return;
    new ObjectMatrix(cellValue).forValue((row, column, cell) => {
      if (!cell) return;
      if (cell.f) cell.f = withSheetsAsNamed(inEnglish(cell.f), book);
      else if (cell.v === "" && !cell.si && !cell.p) cell.v = cell.t = null;
      else if (isFormatAlone(cell)) cell.t = (sheet.getCellRaw(row, column) || undefined)?.t;
    });
  });
}
