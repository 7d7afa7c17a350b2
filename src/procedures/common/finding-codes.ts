import { defineCodes } from "../../tables/finding-kind";

export const COMMON_CODES = defineCodes({
  ARITMETICA: [
    "error",
    "El monto no es cantidad por precio",
    "An amount is not the product of its quantity and price.",
  ],
  FECHA_DUDOSA: [
    "advertencia",
    "Fecha dudosa",
    "A document is dated before its month, or paid before its date.",
  ],
  SIGNO_DUDOSO: [
    "advertencia",
    "Monto negativo dudoso",
    "A negative amount on a document that is no credit note.",
    { doubtsFigures: true },
  ],
  CAMPO_CONDICIONAL: [
    "error",
    "Datos de la fila que se contradicen",
    "A field contradicts another of its row.",
  ],
  SERIE_DISTINTA: [
    "error",
    "La descarga es de otra serie",
    "A download holds another series than the one that the norms use.",
    { spoilsFile: true },
  ],
  TIPO_CAMBIO_SUNAT: [
    "advertencia",
    "Parece el tipo de cambio de la SUNAT",
    "The rates look like SUNAT's, which dates each SBS rate a day later.",
    { aboutFile: true },
  ],
  SIN_CRUZAR: [
    "aviso",
    "Filas sin contraparte que cruzar",
    "Rows were not cross-checked because their counterpart did not report.",
  ],
  FALTA_TIPO_CAMBIO: [
    "error",
    "Falta un tipo de cambio",
    "The exchange rate of a needed day is not given.",
  ],
  TIPO_CAMBIO_DISTINTO: [
    "advertencia",
    "Tipo de cambio distinto del de la SBS",
    "A typed rate is not the bundled SBS rate of its day.",
    { doubtsFigures: true },
  ],
  FALTA_INDICE: [
    "error",
    "Falta un índice",
    "A revision has no index, and none can be taken from the series.",
  ],
  AREA_DESCONOCIDA: [
    "advertencia",
    "Área de demanda desconocida",
    "An area beyond 15, in any table.",
    { oncePerValue: true },
  ],
});
