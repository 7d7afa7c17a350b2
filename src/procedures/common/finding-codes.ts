import { defineCodes } from "../../tables/finding-kind";

export const COMMON_CODES = defineCodes({
  ARITMETICA: ["error", "An amount is not the product of its quantity and price."],
  FECHA_DUDOSA: ["advertencia", "A document is dated before its month, or paid before its date."],
  SIGNO_DUDOSO: ["advertencia", "A negative amount on a document that is no credit note."],
  CAMPO_CONDICIONAL: ["error", "A field contradicts another of its row."],
  SERIE_DISTINTA: [
    "error",
    "A download holds another series than the SBS selling rate.",
    { spoilsFile: true },
  ],
  SIN_CRUZAR: ["aviso", "Rows were not cross-checked because their counterpart did not report."],
  FALTA_TIPO_CAMBIO: ["error", "The exchange rate of a needed day is not given."],
  FALTA_INDICE: ["error", "A revision has no index, and none can be taken from the series."],
});
