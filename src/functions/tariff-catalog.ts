import type { FunctionDeclaration } from "./declaration";
import * as formulas from "./tariff-formulas";
import * as lookups from "./tariff-lookups";

export const TARIFF_FUNCTIONS: readonly FunctionDeclaration[] = [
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
