// Each function under its Excel name. It takes what Excel passes (ranges as arrays of rows, dates
// as 1900 serials, null for an omitted argument) and throws `ArgumentError` where Excel shows #VALUE!.
import * as dates from "./procedures/common/functions/dates";
import * as finance from "./procedures/common/functions/finance";
import * as tolls from "./procedures/sst/functions/tolls";

export * from "./procedures/contracts/functions";
export { ArgumentError } from "./procedures/declarations/functions/declaration";
export * from "./procedures/png/functions";
export * from "./procedures/tariffs/functions";

export const TASA_MENSUAL = finance.TASA_MENSUAL.call;
export const FACTOR_MENSUALIZACION = finance.FACTOR_MENSUALIZACION.call;
export const FM = finance.FM.call;
export const FACTOR_ANUALIZACION = finance.FACTOR_ANUALIZACION.call;
export const FA = finance.FA.call;
export const ACTUALIZAR_IPP = finance.ACTUALIZAR_IPP.call;
export const CMA = finance.CMA.call;
export const FRACCION_EN_SERVICIO = dates.FRACCION_EN_SERVICIO.call;
export const IEM = finance.IEM.call;
export const IEA = finance.IEA.call;
export const PEAJE_PONDERADO = tolls.PEAJE_PONDERADO.call;
export const FECHA_TIPO_CAMBIO = dates.FECHA_TIPO_CAMBIO.call;
export const IMF = tolls.IMF.call;
export const IAF = finance.IAF.call;
export const SALDO_ACUMULADO = tolls.SALDO_ACUMULADO.call;
export const PEAJE_RECALCULADO = tolls.PEAJE_RECALCULADO.call;
export const ULTIMO_DIA_HABIL = dates.ULTIMO_DIA_HABIL.call;
export const CARGO_UNITARIO = tolls.CARGO_UNITARIO.call;
export const PEAJE_REAJUSTADO = tolls.PEAJE_REAJUSTADO.call;
