import { defineCodes } from "../finding-kind";

/** A case as a whole: its parameters, its sense, and how it follows the previous one. */
export const CASE_CODES = defineCodes({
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
