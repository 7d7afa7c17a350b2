import { defineCodes, type FindingKind } from "./finding-kind";

/** Those that belong to no norm. */
export const GENERAL_CODES = defineCodes({
  TABLA_FALTANTE: ["error", "A required table is missing."],
  TABLA_REPETIDA: ["error", "Two sheets or files hold the same table."],
  TABLA_VACIA: ["error", "A required table has no rows.", { spoilsFile: true }],
  TABLA_OPCIONAL: ["aviso", "An optional table that changes the result is missing or empty."],
  TABLA_DESCONOCIDA: ["advertencia", "A sheet or file looks like a table but is not named as one."],
  COLUMNA_FALTANTE: [
    "error",
    "A column that the result depends on is missing.",
    { losesRows: true },
  ],
  COLUMNA_REPETIDA: ["error", "Two columns have the same header.", { losesRows: true }],
  UNIDAD_DISTINTA: ["error", "A header names another unit than the table's.", { losesRows: true }],
  SIN_ENCABEZADO: ["aviso", "No header row: the columns were read in the table's order."],
  FILA_OMITIDA: ["aviso", "A row of totals or a footnote was left out."],
  FILA_DESBORDADA: ["error", "A text row has more values than the header.", { losesRows: true }],
  COMILLAS: ["error", "A text file has quotes that do not close.", { losesRows: true }],
  CELDA_CON_ERROR: ["error", "A cell shows an error or has no stored result."],
  OBLIGATORIO: ["error", "A required cell is blank."],
  NUMERO_INVALIDO: ["error", "Not a number."],
  NOTACION_MIXTA: [
    "error",
    "A number's decimal mark is not that of its column.",
    { spoilsFile: true },
  ],
  NUMERO_AMBIGUO: [
    "error",
    "Nothing tells whether the separator is decimal or of thousands.",
    { spoilsFile: true },
  ],
  FUERA_DE_RANGO: ["error", "A number is outside what its field allows."],
  DECIMALES: ["advertencia", "More decimals than the format allows; all of them are used."],
  FECHA_INVALIDA: ["error", "Not a date."],
  FECHA_INVERTIDA: [
    "error",
    "A date written month first, which puts its whole column in doubt.",
    { spoilsFile: true },
  ],
  PERIODO_INVALIDO: ["error", "Not a month."],
  VALOR_NO_PERMITIDO: ["error", "Not one of the field's values."],
  LONGITUD: ["error", "Longer than the field allows."],
  FILA_DUPLICADA: ["error", "Two rows give a value for the same key."],
  CODIGO_DESCONOCIDO: ["error", "A code is not in the list that the user loaded."],
  ARCHIVO_NO_RECONOCIDO: ["error", "A file cannot be read, or it is unclear which table it holds."],
  ARCHIVO_REPETIDO: ["error", "A file has been imported already.", { spoilsFile: true }],
  ARCHIVOS_UNIDOS: ["aviso", "Several files, or one of another name, were read as one table."],
  TEXTO_ADAPTADO: [
    "aviso",
    "An export protected a text that would shift a column or run as a formula.",
  ],
  PARAMETRO_FALTANTE: ["error", "A required parameter is missing."],
  PARAMETRO_DESCONOCIDO: ["error", "A parameter that the procedure does not have."],
  PARAMETRO_INCOHERENTE: ["error", "Parameters contradict one another or the data."],
  FECHAS_INCOHERENTES: ["error", "An element's dates contradict one another."],
  FUERA_DE_PERIODO: ["advertencia", "Rows of months that the table does not serve were left out."],
  VALOR_FIJO: [
    "advertencia",
    "Formulas cannot read some inputs, so figures were written as values.",
  ],
  FORMULAS_DE_EXCEL: ["aviso", "Plain formulas were written because the workbook uses 1904 dates."],
  FORMULA_REEMPLAZADA: ["error", "Audit: a value stands where a formula should."],
  FORMULA_EDITADA: ["error", "Audit: a formula is not the one that Liquida writes."],
  CIFRA_DISTINTA: ["error", "Audit: a figure or a label is not what the inputs give."],
  CELDA_AGREGADA: ["error", "Audit: a generated sheet has a cell that Liquida does not write."],
  FILA_INSERTADA: ["error", "Audit: rows or columns were inserted in a generated sheet."],
  FILA_ELIMINADA: ["error", "Audit: rows or columns were deleted from a generated sheet."],
  CIFRA_OCULTA: ["advertencia", "Audit: a row or column of a generated sheet is hidden."],
  FORMATO_ENGANOSO: ["error", "Audit: a number format shows something other than the figure."],
  LECTURA_CORREGIDA: [
    "advertencia",
    "Audit: the workbook was made under a default since corrected.",
  ],
  DISENO_ANTERIOR: ["aviso", "Audit: what could not be checked in another release's workbook."],
  HOJA_FALTANTE: ["error", "Audit: a generated sheet is missing or has lost its mark."],
  HOJA_DESACTUALIZADA: [
    "error",
    "Audit: a sheet no longer follows from the inputs, which changed.",
  ],
  DATOS_CAMBIADOS: ["error", "Audit: the inputs are not those that were liquidated."],
  SIN_CALCULAR: ["aviso", "Audit: the file stores no results, so only its formulas were checked."],
  RESULTADO_DISTINTO: ["error", "The spreadsheet's result differs from the engine's."],
  BLOQUE_INCOMPLETO: [
    "error",
    "A pasted cuadro leaves blank what it would take from the one above.",
    { spoilsFile: true },
  ],
});

/** A general finding goes by its code, and a norm's own by its kind. */
export type FindingCode = keyof typeof GENERAL_CODES | FindingKind;

export function kindOf(code: FindingCode): FindingKind {
  return typeof code === "string" ? GENERAL_CODES[code] : code;
}
