import { CONTRACT_FUNCTIONS } from "./contracts";
import * as dates from "./dates";
import type { FunctionDeclaration } from "./declaration";
import * as finance from "./finance";
import { PNG_FUNCTIONS } from "./png";
import { TARIFF_FUNCTIONS } from "./tariff-catalog";
import * as tolls from "./tolls";

/** In the order of a liquidation, which is how the pane and the reference list them. */
export const FUNCTIONS: readonly FunctionDeclaration[] = [
  finance.TASA_MENSUAL,
  finance.FACTOR_MENSUALIZACION,
  finance.FM,
  finance.FACTOR_ANUALIZACION,
  finance.FA,
  finance.ACTUALIZAR_IPP,
  finance.CMA,
  dates.FRACCION_EN_SERVICIO,
  finance.IEM,
  finance.IEA,
  tolls.PEAJE_PONDERADO,
  dates.FECHA_TIPO_CAMBIO,
  tolls.IMF,
  finance.IAF,
  tolls.SALDO_ACUMULADO,
  tolls.PEAJE_RECALCULADO,
  dates.ULTIMO_DIA_HABIL,
  tolls.CARGO_UNITARIO,
  tolls.PEAJE_REAJUSTADO,
  ...CONTRACT_FUNCTIONS,
  ...PNG_FUNCTIONS,
  ...TARIFF_FUNCTIONS,
];
