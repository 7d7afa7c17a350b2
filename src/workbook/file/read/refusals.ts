import { UserError } from "../../../formats/user-error";
import { numberText } from "../../../formats/wording";
import { MAX_ROWS } from "../../../sheets/sheet-data";
import { inMegabytes, MAX_COLUMNS, MAX_TEXT_LENGTH } from "../limits";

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

export function offSheet(sheet: string): UserError {
  return tooLarge(
    `la hoja «${sheet}» pasa de las ${numberText(MAX_ROWS)} filas o las ` +
      `${numberText(MAX_COLUMNS)} columnas que admite Excel`,
  );
}

export function textTooLong(place = "El libro"): UserError {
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
