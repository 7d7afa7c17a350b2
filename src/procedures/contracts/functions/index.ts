import * as boot from "./boot";
import { callsOf } from "../../declarations/functions/declare";
import * as contracts from "./contracts";

const FUNCTIONS = {
  IPP_DEFINITIVO: contracts.IPP_DEFINITIVO,
  CMA_REASIGNADO: contracts.CMA_REASIGNADO,
  CAPITALIZAR: contracts.CAPITALIZAR,
  PEAJE_UNITARIO_SGT: contracts.PEAJE_UNITARIO_SGT,
  PEAJE_BOOT: boot.PEAJE_BOOT,
};

/** In the order in which the pane and the reference list them. The package exports only the calls below. */
export default Object.values(FUNCTIONS);

export const { IPP_DEFINITIVO, CMA_REASIGNADO, CAPITALIZAR, PEAJE_UNITARIO_SGT, PEAJE_BOOT } =
  callsOf(FUNCTIONS);
