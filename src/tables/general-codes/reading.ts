import { defineCodes } from "../finding-kind";

/** What is wrong with a table, a row or a cell as it is read. */
export const READING_CODES = defineCodes({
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
  BLOQUE_INCOMPLETO: [
    "error",
    "Cuadro pegado incompleto",
    "A pasted cuadro leaves blank what it would take from the one above.",
    { spoilsFile: true },
  ],
});
