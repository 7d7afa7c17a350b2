import type { CellPosition } from "../../../actions/workbook";
import { UserError } from "../../../core/user-error";
import { numberText } from "../../../core/wording";
import { cellAddress } from "../../../sheets/address";
import { MAX_ROWS } from "../../../sheets/sheet-data";
import { inMegabytes, MAX_COLUMNS, MAX_TEXT_LENGTH } from "../../../core/limits";

const SAVE_AS = "guárdelo como «Libro de Excel (.xlsx)»";

export function damaged(cause?: unknown): UserError {
  return new UserError(
    "El libro está incompleto o dañado; quizá se cortó al copiarlo o descargarlo. " +
      `Consiga otra copia, o repárelo en Excel y ${SAVE_AS}.`,
    { cause },
  );
}

export function encrypted(): UserError {
  return new UserError(
    "El libro está cifrado o protegido con contraseña. Ábralo en Excel, quite la contraseña " +
      "(Archivo > Información > Proteger libro) y guárdelo de nuevo.",
  );
}

/** `excess` continues «El libro es demasiado grande: …». */
export function tooLarge(excess: string): UserError {
  return new UserError(
    `El libro es demasiado grande: ${excess}. Elimine las filas y columnas que sobren, ` +
      "divídalo en varios archivos o guarde los datos como CSV.",
  );
}

/** `measure` continues «El libro es demasiado grande: …» and is followed by the size. */
export function checkSize(measure: string, bytes: number, limit: number): void {
  if (bytes > limit)
    throw tooLarge(`${measure} ${inMegabytes(bytes)} y el límite es ${inMegabytes(limit)}`);
}

/** `excess` continues «El archivo es demasiado grande para su formato (…): …». */
export function tooLargeForItsFormat(excess: string): UserError {
  return new UserError(
    `El archivo es demasiado grande para su formato (.xls, HTML o XML): ${excess}. ` +
      `Ábralo en Excel y ${SAVE_AS}.`,
  );
}

export function checkPosition(sheet: string, row: number, column: number): void {
  if (row < MAX_ROWS && column < MAX_COLUMNS) return;
  throw tooLarge(
    `la hoja «${sheet}» pasa de las ${numberText(MAX_ROWS)} filas o las ` +
      `${numberText(MAX_COLUMNS)} columnas que admite Excel`,
  );
}

export function textTooLong(cell?: CellPosition): UserError {
  const place = cell
    ? `La celda ${cellAddress(cell.row, cell.column)} de la hoja «${cell.sheet}»`
    : "El libro";
  return new UserError(
    `${place} tiene un texto de más de ${numberText(MAX_TEXT_LENGTH)} caracteres, el límite de ` +
      "Excel. Acórtelo en el programa que generó el archivo.",
  );
}

/** For tables that Excel opens and we do not. `kind` continues «El archivo es …». */
export function otherFormat(kind: string): UserError {
  return new UserError(
    `El archivo es ${kind}, no un libro .xlsx ni .xls. Ábralo en Excel y ${SAVE_AS}.`,
  );
}

/** `fact` continues «El archivo no es un libro de Excel: …». */
export function notAWorkbook(fact: string): UserError {
  return new UserError(
    `El archivo no es un libro de Excel: ${fact}. Elija un archivo .xlsx, .xlsm o .xls.`,
  );
}
