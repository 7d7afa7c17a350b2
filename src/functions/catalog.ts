import * as boot from "./boot";
import * as contracts from "../procedures/contracts/functions/contracts";
import * as dates from "../procedures/common/functions/dates";
import type { FunctionDeclaration } from "../procedures/declarations/functions/declaration";
import * as finance from "../procedures/common/functions/finance";
import * as png from "../procedures/png/functions/balances-and-prices";
import * as formulas from "../procedures/tariffs/functions/formulas";
import * as lookups from "../procedures/tariffs/functions/lookups";
import * as tolls from "../procedures/sst/functions/tolls";
import * as transfers from "../procedures/png/functions/transfers";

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
  contracts.IPP_DEFINITIVO,
  contracts.CMA_REASIGNADO,
  contracts.CAPITALIZAR,
  contracts.PEAJE_UNITARIO_SGT,
  boot.PEAJE_BOOT,
  contracts.PLAZOS,
  png.MONTO_COMPRA,
  png.SALDO_EJECUTADO,
  png.SALDO_MENSUAL,
  png.CARGO_UNITARIO_PNG,
  png.PNG_EN_BARRA,
  transfers.TRANSFERENCIAS,
  lookups.PEAJE_PUBLICADO,
  lookups.CARGO_PUBLICADO,
  lookups.PEAJE_PROPIO,
  lookups.PEAJE_UNITARIO,
  lookups.PRECIO_BARRA,
  lookups.FACTOR_NODAL,
  lookups.FACTOR_PERDIDAS,
  lookups.COEFICIENTES_FA,
  lookups.INDICES_BASE,
  formulas.FACTOR_ACTUALIZACION,
  formulas.PRECIO_POTENCIA_BARRA,
  formulas.EXPANDIR_PRECIO,
  formulas.PRECIO_EFECTIVO,
  formulas.PRECIO_MEDIO,
  formulas.FACTOR_LIMITE_TARIFARIO,
];
