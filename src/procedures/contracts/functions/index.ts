import * as boot from "../../../functions/boot";
import * as contracts from "./contracts";

export const IPP_DEFINITIVO = contracts.IPP_DEFINITIVO.call;
export const CMA_REASIGNADO = contracts.CMA_REASIGNADO.call;
export const CAPITALIZAR = contracts.CAPITALIZAR.call;
export const PEAJE_UNITARIO_SGT = contracts.PEAJE_UNITARIO_SGT.call;
export const PEAJE_BOOT = boot.PEAJE_BOOT.call;
export const PLAZOS = contracts.PLAZOS.call;
