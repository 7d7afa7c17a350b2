// Reads what a live sheet holds, with the parts that Univer keeps in its formula engine.
import type { FormulaDataModel } from "@univerjs/preset-sheets-core";
import {
  ObjectMatrix,
  type ICellData,
  type IRange,
  type IStyleData,
  type Nullable,
  type Worksheet,
} from "@univerjs/presets";
import type { CellValue } from "../../tables/cells";
import type { Cell } from "../../sheets/sheet-data";
import { hasFormula, valueOf } from "./cell-data";

function spilledCells(
  sheet: Worksheet,
  formulas: FormulaDataModel,
): ObjectMatrix<Nullable<ICellData>> {
  const bySheet = formulas.getArrayFormulaCellData()[sheet.getUnitId()];
  return new ObjectMatrix((bySheet && bySheet[sheet.getSheetId()]) || {});
}

/** Rows from A1 to the last cell that holds something, with null in the gaps. */
function collect<T>(
  sheet: Worksheet,
  formulas: FormulaDataModel,
  convert: (data: Nullable<ICellData>, row: number, column: number) => T | null,
  maxRows = Infinity,
): (T | null)[][] {
  const rows: (T | null)[][] = [];
  for (const matrix of [spilledCells(sheet, formulas), sheet.getCellMatrix()]) {
    matrix.forValue((row, column, data) => {
      if (row >= maxRows) return false;
      const item = convert(data, row, column);
      if (item !== null) (rows[row] ??= [])[column] = item;
      return true;
    });
  }
  return Array.from(rows, (row = []) => Array.from(row, (item) => item ?? null));
}

export function valuesOf(
  sheet: Worksheet,
  formulas: FormulaDataModel,
  maxRows?: number,
): CellValue[][] {
  return collect(sheet, formulas, valueOf, maxRows);
}

export function cellsOf(
  sheet: Worksheet,
  formulas: FormulaDataModel,
  rewrite = (formula: string): string => formula,
): Cell[][] {
  const [book, id] = [sheet.getUnitId(), sheet.getSheetId()];
  return collect<Cell>(sheet, formulas, (data, row, column) => {
    const formula = hasFormula(data) && formulas.getFormulaStringByCell(row, column, id, book);
    return formula ? { formula: rewrite(formula), value: valueOf(data) } : valueOf(data);
  });
}

/** A cell holds its style, or the id of one. */
export function ownStyle(sheet: Worksheet, data: Nullable<ICellData>): IStyleData {
  const style = data && data.s;
  return (typeof style === "string" ? sheet.getStyleDataByHash(style) : style) || {};
}

export function isEmptyCell(
  sheet: Worksheet,
  formulas: FormulaDataModel,
  row: number,
  column: number,
): boolean {
  return [sheet.getCellMatrix(), spilledCells(sheet, formulas)]
    .map((matrix) => matrix.getValue(row, column))
    .every((data) => !hasFormula(data) && valueOf(data) === null);
}

export function hasSpills(sheet: Worksheet, formulas: FormulaDataModel): boolean {
  const bySheet = formulas.getArrayFormulaRange()[sheet.getUnitId()];
  let found = false;
  new ObjectMatrix<IRange>((bySheet && bySheet[sheet.getSheetId()]) || {}).forValue(
    (_row, _column, range) => {
      found ||= range.endRow > range.startRow || range.endColumn > range.startColumn;
    },
  );
  return found;
}
