import * as tolls from "./tolls";
import { callsOf } from "../../declarations/functions/declare";

const FUNCTIONS = {
  PEAJE_PONDERADO: tolls.PEAJE_PONDERADO,
  IMF: tolls.IMF,
  SALDO_ACUMULADO: tolls.SALDO_ACUMULADO,
  PEAJE_RECALCULADO: tolls.PEAJE_RECALCULADO,
  CARGO_UNITARIO: tolls.CARGO_UNITARIO,
  PEAJE_REAJUSTADO: tolls.PEAJE_REAJUSTADO,
};

/** In the order in which the pane and the reference list them. The package exports only the calls below. */
export default Object.values(FUNCTIONS);

export const {
  PEAJE_PONDERADO,
  IMF,
  SALDO_ACUMULADO,
  PEAJE_RECALCULADO,
  CARGO_UNITARIO,
  PEAJE_REAJUSTADO,
} = callsOf(FUNCTIONS);
