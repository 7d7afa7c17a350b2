import { defineCodes } from "../finding-kind";

/** Writing a liquidation's sheets, and auditing them. */
export const GENERATED_CODES = defineCodes({
  VALOR_FIJO: [
    "advertencia",
    "Cifras escritas sin fórmula",
    "Formulas cannot read some inputs, so figures were written as values.",
  ],
  FORMULAS_DE_EXCEL: [
    "aviso",
    "Se usaron fórmulas de Excel",
    "Plain formulas were written because the workbook uses 1904 dates.",
  ],
  FORMULA_REEMPLAZADA: [
    "error",
    "Fórmula reemplazada por un valor",
    "Audit: a value stands where a formula should.",
  ],
  FORMULA_EDITADA: [
    "error",
    "Fórmula editada",
    "Audit: a formula is not the one that Liquida writes.",
  ],
  CIFRA_DISTINTA: [
    "error",
    "Cifra que no sale de los datos",
    "Audit: a figure or a label is not what the inputs give.",
  ],
  CELDA_AGREGADA: [
    "error",
    "Celda agregada al cálculo",
    "Audit: a generated sheet has a cell that Liquida does not write.",
  ],
  FILA_INSERTADA: [
    "error",
    "Filas o columnas insertadas",
    "Audit: rows or columns were inserted in a generated sheet.",
  ],
  FILA_ELIMINADA: [
    "error",
    "Filas o columnas eliminadas",
    "Audit: rows or columns were deleted from a generated sheet.",
  ],
  CIFRA_OCULTA: [
    "advertencia",
    "Cifras que no se ven",
    "Audit: a generated sheet, a row or a column is hidden, or a font has its fill's colour.",
  ],
  FORMATO_ENGANOSO: [
    "error",
    "Formato que disfraza la cifra",
    "Audit: a number format shows something other than the figure.",
  ],
  LECTURA_CORREGIDA: [
    "advertencia",
    "Libro hecho con un criterio ya corregido",
    "Audit: the workbook was made under a default since corrected.",
  ],
  DISENO_ANTERIOR: [
    "aviso",
    "Libro de otra versión",
    "Audit: what could not be checked in another release's workbook.",
  ],
  HOJA_FALTANTE: [
    "error",
    "Falta una hoja del cálculo",
    "Audit: a generated sheet is missing or has lost its mark.",
  ],
  HOJA_DESACTUALIZADA: [
    "error",
    "Hoja desactualizada",
    "Audit: a sheet no longer follows from the inputs, which changed.",
  ],
  DATOS_CAMBIADOS: [
    "error",
    "Los datos cambiaron tras liquidar",
    "Audit: the inputs are not those that were liquidated.",
  ],
  SIN_CALCULAR: [
    "aviso",
    "Libro guardado sin resultados",
    "Audit: the file stores no results, so only its formulas were checked.",
  ],
  RESULTADO_DISTINTO: [
    "error",
    "La hoja da otro resultado",
    "The spreadsheet's result differs from the engine's.",
  ],
});
