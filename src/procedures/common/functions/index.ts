import * as finance from "./finance";
import * as dates from "./dates";
import { callsOf } from "../../declarations/functions/declare";

const FUNCTIONS = {
  TASA_MENSUAL: finance.TASA_MENSUAL,
  FACTOR_MENSUALIZACION: finance.FACTOR_MENSUALIZACION,
  FM: finance.FM,
  FACTOR_ANUALIZACION: finance.FACTOR_ANUALIZACION,
  FA: finance.FA,
  ACTUALIZAR_IPP: finance.ACTUALIZAR_IPP,
  CMA: finance.CMA,
  FRACCION_EN_SERVICIO: dates.FRACCION_EN_SERVICIO,
  IEM: finance.IEM,
  IEA: finance.IEA,
  FECHA_TIPO_CAMBIO: dates.FECHA_TIPO_CAMBIO,
  IAF: finance.IAF,
  ULTIMO_DIA_HABIL: dates.ULTIMO_DIA_HABIL,
};

/** In the order in which the pane and the reference list them. The package exports only the calls below. */
export default Object.values(FUNCTIONS);

export const {
  TASA_MENSUAL,
  FACTOR_MENSUALIZACION,
  FM,
  FACTOR_ANUALIZACION,
  FA,
  ACTUALIZAR_IPP,
  CMA,
  FRACCION_EN_SERVICIO,
  IEM,
  IEA,
  FECHA_TIPO_CAMBIO,
  IAF,
  ULTIMO_DIA_HABIL,
} = callsOf(FUNCTIONS);
