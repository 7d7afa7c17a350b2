import { defineCodes } from "../../tables/finding-kind";

export const TARIFF_CODES = defineCodes({
  SIN_TARIFA_VIGENTE: [
    "error",
    "No hay tarifa para la fecha",
    "No known resolution gives a needed value for a date.",
  ],
  FORMULA_CAMBIA: [
    "error",
    "La fórmula de actualización cambia",
    "An update formula or its base changes within the tariff year.",
  ],
  FALTA_INDICADOR: [
    "error",
    "Falta un indicador",
    "A month lacks an indicator that an update formula needs.",
  ],
  NOMBRE_DESCONOCIDO: [
    "error",
    "Nombre que no figura en la resolución",
    "A row names something that the resolutions do not have.",
  ],
  TARIFA_DESCUADRADA: [
    "error",
    "Tarifa que no cuadra",
    "A resolution's figure departs from the ones that it comes from.",
  ],
  PEAJE_UNITARIO_DUDOSO: [
    "advertencia",
    "Peaje unitario dudoso",
    "A unit toll does not fit its annual amount.",
  ],
  TOTAL_INEXACTO: [
    "advertencia",
    "Total con diferencia de redondeo",
    "An area's total toll is off by what rounding could explain.",
  ],
  TARIFA_SIN_COMPROBAR: [
    "aviso",
    "Tarifas sin comprobar",
    "A resolution's figures have nothing to be checked against.",
  ],
  TARIFA_SUPUESTA: [
    "advertencia",
    "Valor supuesto",
    "The resolution lacks a value, and one is assumed.",
  ],
  TARIFA_AGREGADA: [
    "advertencia",
    "Cargo que se suma a los vigentes",
    "A loaded row adds to the charges in force instead of replacing one.",
  ],
  TARIFA_OMITIDA: [
    "aviso",
    "Cargo omitido o sin actualizar",
    "A charge is left out of the pliegos, or left without update.",
  ],
  LINEA_NO_ENTENDIDA: [
    "error",
    "Línea que no se entiende",
    "A line of a resolution's text cannot be read, so its cuadro is not loaded.",
  ],
  CUADRO_DESCONOCIDO: [
    "advertencia",
    "Cuadro que no se reconoce",
    "A resolution's text has a cuadro, or rows, under no known header.",
  ],
  LECTURA_DUDOSA: [
    "advertencia",
    "Línea por revisar",
    "A line of a resolution's text is loaded on an assumption, incomplete or not at all.",
  ],
  NOTA_DE_LECTURA: ["aviso", "Cómo se leyó", "How a line of a resolution's text was read."],
  PRECIO_DE_REFERENCIA: [
    "aviso",
    "Se alcanza el precio de referencia",
    "An isolated system reaches the SEIN's reference price.",
  ],
  RESIDUAL_SIN_CONCORDAR: [
    "advertencia",
    "El Monto Residual no concuerda con el comunicado",
    "The Monto Específico Residual runs out with no comunicado, or the reverse.",
  ],
  REAJUSTE_FUERA_DE_FECHA: [
    "advertencia",
    "Reajuste que no empieza el día 4",
    "A maximum price changes on a day other than the 4th.",
  ],
  PLIEGO_EN_CONFLICTO: [
    "error",
    "Ya hay otro pliego en esas fechas",
    "Peajes already has another pliego for those dates.",
  ],
  REPARTO_DISTINTO: [
    "advertencia",
    "Repartos que no suman igual",
    "Two sharings of one compensation add up differently.",
  ],
});
