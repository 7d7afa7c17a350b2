import { UserError } from "../../../formats/user-error";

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
