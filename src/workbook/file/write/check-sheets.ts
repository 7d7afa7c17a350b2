import { MAX_COLUMNS, MAX_FORMULA_LENGTH, MAX_TEXT_LENGTH } from "../../../core/limits";
import { UserError } from "../../../core/user-error";
import { areaAddress, cellAddress, type Area } from "../../../sheets/address";
import { isFormula, MAX_ROWS, type Cell, type SheetData } from "../../../sheets/sheet-data";
import { checkSheetNames } from "../sheet-names";

/** Refuses what Excel would only answer with an offer to repair the file. */
export function checkSheets(sheets: readonly SheetData[]): void {
  if (sheets.length === 0)
    throw new UserError("El libro no tiene hojas. Agregue una antes de guardarlo.");
  checkSheetNames(sheets.map((sheet) => sheet.name));
  for (const sheet of sheets) {
    checkSize(sheet);
    checkLengths(sheet);
    checkMerges(sheet);
  }
}

function checkSize({ name, cells }: SheetData): void {
  if (cells.length <= MAX_ROWS && cells.every((row) => row.length <= MAX_COLUMNS)) return;
  throw new UserError(
    `La hoja «${name}» no cabe en Excel, que admite ${MAX_ROWS} filas y ${MAX_COLUMNS} columnas. ` +
      "Reparta los datos en varias hojas.",
  );
}

function checkLengths({ name, cells }: SheetData): void {
  cells.forEach((row, index) => {
    const column = row.findIndex(isTooLong);
    if (column < 0) return;
    throw new UserError(
      `La celda ${cellAddress(index, column)} de la hoja «${name}» pasa del límite de Excel ` +
        `(${MAX_TEXT_LENGTH} caracteres de texto o ${MAX_FORMULA_LENGTH} de fórmula). Acórtela.`,
    );
  });
}

function isTooLong(cell: Cell): boolean {
  if (typeof cell === "string") return cell.length > MAX_TEXT_LENGTH;
  return isFormula(cell) && cell.formula.length > MAX_FORMULA_LENGTH;
}

function checkMerges({ name, merges = [] }: SheetData): void {
  let above: Area[] = [];
  for (const merge of merges.toSorted((a, b) => a.row - b.row)) {
    above = above.filter(({ row, rows }) => row + rows > merge.row);
    if (above.some((other) => shareColumns(other, merge))) {
      throw new UserError(
        `En la hoja «${name}», las celdas combinadas ${areaAddress(merge)} se cruzan con otras. Sepárelas.`,
      );
    }
    above.push(merge);
  }
}

function shareColumns(a: Area, b: Area): boolean {
  return a.column < b.column + b.columns && b.column < a.column + a.columns;
}
