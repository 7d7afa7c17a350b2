import { defineCodes } from "../../tables/finding-kind";

export const TARIFF_CODES = defineCodes({
  SIN_TARIFA_VIGENTE: ["error", "No known resolution gives a needed value for a date."],
  FORMULA_CAMBIA: ["error", "An update formula or its base changes within the tariff year."],
  FALTA_INDICADOR: ["error", "A month lacks an indicator that an update formula needs."],
  NOMBRE_DESCONOCIDO: ["error", "A row names something that the resolutions do not have."],
  TARIFA_DESCUADRADA: ["error", "A resolution's figure departs from the ones that it comes from."],
  PEAJE_UNITARIO_DUDOSO: ["advertencia", "A unit toll does not fit its annual amount."],
  TOTAL_INEXACTO: ["advertencia", "An area's total toll is off by what rounding could explain."],
  TARIFA_SIN_COMPROBAR: ["aviso", "A resolution's figures have nothing to be checked against."],
  TARIFA_SUPUESTA: ["advertencia", "The resolution lacks a value, and one is assumed."],
  TARIFA_AGREGADA: [
    "advertencia",
    "A loaded row adds to the charges in force instead of replacing one.",
  ],
  TARIFA_OMITIDA: ["aviso", "A charge is left out of the pliegos, or left without update."],
  PRECIO_DE_REFERENCIA: ["aviso", "An isolated system reaches the SEIN's reference price."],
  PLIEGO_EN_CONFLICTO: ["error", "Peajes already has another pliego for those dates."],
  REPARTO_DISTINTO: ["advertencia", "Two sharings of one compensation add up differently."],
});
