import { defineCodes, type FindingKind } from "./finding-kind";

/** Those that belong to no norm. */
export const GENERAL_CODES = defineCodes({
  TABLA_FALTANTE: ["error", "Falta una tabla", "A required table is missing."],
  TABLA_REPETIDA: ["error", "Tabla repetida", "Two sheets or files hold the same table."],
  TABLA_VACIA: ["error", "Tabla sin filas", "A required table has no rows.", { spoilsFile: true }],
  TABLA_OPCIONAL: [
    "aviso",
    "Tabla opcional sin datos",
    "An optional table that changes the result is missing or empty.",
  ],
  TABLA_DESCONOCIDA: [
    "advertencia",
    "Hoja que no se está leyendo",
    "A sheet or file looks like a table but is not named as one.",
  ],
  COLUMNA_FALTANTE: [
    "error",
    "Falta una columna",
    "A column that the result depends on is missing.",
    { losesRows: true },
  ],
  COLUMNA_DUDOSA: [
    "advertencia",
    "Columna que no se está usando",
    "An unused column looks like an optional one that the table lacks.",
    { aboutFile: true },
  ],
  COLUMNA_REPETIDA: [
    "error",
    "Columna repetida",
    "Two columns have the same header.",
    { losesRows: true },
  ],
  UNIDAD_DISTINTA: [
    "error",
    "Columna en otra unidad",
    "A header names another unit than the table's.",
    { losesRows: true },
  ],
  SIN_ENCABEZADO: [
    "aviso",
    "Tabla sin encabezados",
    "No header row: the columns were read in the table's order.",
  ],
  FILA_OMITIDA: [
    "aviso",
    "Fila de totales o nota omitida",
    "A row of totals or a footnote was left out.",
  ],
  FILA_DESBORDADA: [
    "error",
    "Fila con valores de más",
    "A text row has more values than the header.",
    { losesRows: true },
  ],
  COMILLAS: [
    "error",
    "Comillas sin cerrar",
    "A text file has quotes that do not close.",
    { losesRows: true },
  ],
  ARCHIVO_CORTADO: [
    "advertencia",
    "El archivo parece cortado",
    "A text file ends without a line break, in a line unlike the others.",
    { aboutFile: true },
  ],
  CELDAS_SIN_LEER: [
    "advertencia",
    "Celdas que no se pudieron leer",
    "Importar brought along cells that it could not read.",
  ],
  CELDA_CON_ERROR: ["error", "Celda con error", "A cell shows an error or has no stored result."],
  OBLIGATORIO: ["error", "Falta un dato", "A required cell is blank."],
  NUMERO_INVALIDO: ["error", "No es un número", "Not a number."],
  NOTACION_MIXTA: [
    "error",
    "Punto y coma decimal mezclados",
    "A number's decimal mark is not that of its column.",
    { spoilsFile: true },
  ],
  NUMERO_AMBIGUO: [
    "error",
    "No se sabe si son miles o decimales",
    "Nothing tells whether the separator is decimal or of thousands.",
    { spoilsFile: true },
  ],
  FUERA_DE_RANGO: ["error", "Número fuera de rango", "A number is outside what its field allows."],
  DECIMALES: [
    "advertencia",
    "Demasiados decimales",
    "More decimals than the format allows; all of them are used.",
  ],
  FECHA_INVALIDA: ["error", "No es una fecha", "Not a date."],
  FECHA_INVERTIDA: [
    "error",
    "Día y mes invertidos",
    "A date written month first, which puts its whole column in doubt.",
    { spoilsFile: true },
  ],
  PERIODO_INVALIDO: ["error", "No es un mes", "Not a month."],
  VALOR_NO_PERMITIDO: ["error", "Valor no permitido", "Not one of the field's values."],
  LONGITUD: ["error", "Texto demasiado largo", "Longer than the field allows."],
  FILA_DUPLICADA: ["error", "Fila duplicada", "Two rows give a value for the same key."],
  CODIGO_DESCONOCIDO: [
    "error",
    "Código que no está en la lista",
    "A code is not in the list that the user loaded.",
  ],
  ARCHIVO_NO_RECONOCIDO: [
    "error",
    "Archivo no reconocido",
    "A file cannot be read, or it is unclear which table it holds.",
  ],
  ARCHIVO_REPETIDO: [
    "error",
    "Archivo ya importado",
    "A file has been imported already.",
    { spoilsFile: true },
  ],
  ARCHIVOS_UNIDOS: [
    "aviso",
    "Archivos leídos como una tabla",
    "Several files, or one of another name, were read as one table.",
  ],
  PERFIL_APLICADO: [
    "aviso",
    "Archivo convertido con un perfil",
    "What a profile made of a file, with its rows counted.",
  ],
  PERFIL_INVALIDO: [
    "advertencia",
    "Perfil dañado",
    "A profile kept in the workbook cannot be read, and was not used.",
  ],
  FILAS_EXCLUIDAS: [
    "advertencia",
    "Filas que el perfil deja fuera",
    "A profile's rule left rows out.",
  ],
  FILAS_ANULADAS: [
    "advertencia",
    "Filas anuladas que se importan",
    "An export marks rows as void, and its profile does not leave them out.",
  ],
  EQUIVALENCIA_DUDOSA: [
    "advertencia",
    "Valor que no basta con renombrar",
    "A profile renames a value whose figures the norm would also have converted, as BT into MT.",
  ],
  COLUMNA_SIN_TOMAR: [
    "advertencia",
    "Columna con cifras que no se importa",
    "An export has figures beside those taken, under a header that is not read.",
  ],
  MESES_DE_DOS_ANOS: [
    "error",
    "Meses de dos años sin su año",
    "A wide table's months have no year and run past December.",
  ],
  OTRO_ENCABEZADO: [
    "error",
    "Otra tabla bajo la primera",
    "An export goes on under other headers, such as other months or another unit.",
  ],
  FACTOR_DUDOSO: [
    "advertencia",
    "Factor que no corresponde a la unidad",
    "A profile's factor is not the one that the file's unit calls for.",
  ],
  TEXTO_ADAPTADO: [
    "aviso",
    "Texto adaptado al exportar",
    "An export protected a text that would shift a column or run as a formula.",
  ],
  PARAMETRO_FALTANTE: ["error", "Falta un parámetro", "A required parameter is missing."],
  PARAMETRO_DESCONOCIDO: [
    "error",
    "Parámetro desconocido",
    "A parameter that the procedure does not have.",
  ],
  PARAMETRO_INCOHERENTE: [
    "error",
    "Parámetros que se contradicen",
    "Parameters contradict one another or the data.",
  ],
  FECHAS_INCOHERENTES: [
    "error",
    "Fechas que se contradicen",
    "An element's dates contradict one another.",
  ],
  FUERA_DE_PERIODO: [
    "advertencia",
    "Filas de otro periodo",
    "Rows of months that the table does not serve were left out.",
  ],
  CIFRA_ATIPICA: [
    "advertencia",
    "Cifra fuera de lo habitual",
    "A figure is far from its own series, its peers or what is usual for its kind.",
  ],
  VACIO_EN_SERIE: [
    "advertencia",
    "Parece que faltan filas",
    "The rest of the data implies rows that a table lacks.",
  ],
  DATOS_NO_CONCUERDAN: [
    "advertencia",
    "Dos datos no concuerdan",
    "Two inputs that should agree do not.",
  ],
  RESULTADO_DESPROPORCIONADO: [
    "advertencia",
    "Resultado desproporcionado",
    "A balance or a new toll is out of proportion to its scale.",
  ],
  ACEPTACION_VENCIDA: [
    "aviso",
    "Aceptación que ya no se aplica",
    "An accepted warning has changed its figure or is gone.",
  ],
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
    "Filas o columnas ocultas",
    "Audit: a row or column of a generated sheet is hidden.",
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
  BLOQUE_INCOMPLETO: [
    "error",
    "Cuadro pegado incompleto",
    "A pasted cuadro leaves blank what it would take from the one above.",
    { spoilsFile: true },
  ],
  ANTERIOR_AJENO: [
    "advertencia",
    "No es el caso anterior",
    "The case given as the previous one is of another procedure or period.",
    { leads: true, onRequest: true },
  ],
  DATO_NO_CONTINUA: [
    "advertencia",
    "Difiere del caso anterior",
    "A value is not the one that the previous case hands on.",
    { onRequest: true },
  ],
  FILA_NO_CONTINUA: [
    "advertencia",
    "Filas que no siguen al caso anterior",
    "Rows that the previous case hands on are missing, or one has no origin in it.",
    { onRequest: true },
  ],
});

/** A general finding goes by its code, and a norm's own by its kind. */
export type FindingCode = keyof typeof GENERAL_CODES | FindingKind;

export function kindOf(code: FindingCode): FindingKind {
  return typeof code === "string" ? GENERAL_CODES[code] : code;
}
