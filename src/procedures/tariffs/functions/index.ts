import * as formulas from "./formulas";
import * as lookups from "./lookups";

export const PEAJE_PUBLICADO = lookups.PEAJE_PUBLICADO.call;
export const CARGO_PUBLICADO = lookups.CARGO_PUBLICADO.call;
export const PEAJE_PROPIO = lookups.PEAJE_PROPIO.call;
export const PEAJE_UNITARIO = lookups.PEAJE_UNITARIO.call;
export const PRECIO_BARRA = lookups.PRECIO_BARRA.call;
export const FACTOR_NODAL = lookups.FACTOR_NODAL.call;
export const FACTOR_PERDIDAS = lookups.FACTOR_PERDIDAS.call;
export const COEFICIENTES_FA = lookups.COEFICIENTES_FA.call;
export const INDICES_BASE = lookups.INDICES_BASE.call;
export const FACTOR_ACTUALIZACION = formulas.FACTOR_ACTUALIZACION.call;
export const PRECIO_POTENCIA_BARRA = formulas.PRECIO_POTENCIA_BARRA.call;
export const EXPANDIR_PRECIO = formulas.EXPANDIR_PRECIO.call;
export const PRECIO_EFECTIVO = formulas.PRECIO_EFECTIVO.call;
export const PRECIO_MEDIO = formulas.PRECIO_MEDIO.call;
export const FACTOR_LIMITE_TARIFARIO = formulas.FACTOR_LIMITE_TARIFARIO.call;
