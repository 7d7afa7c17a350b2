import * as png from "./balances-and-prices";
import * as transfers from "./transfers";
import { callsOf } from "../../declarations/functions/declare";

const FUNCTIONS = {
  MONTO_COMPRA: png.MONTO_COMPRA,
  PRECIO_DE_CONTRATO: png.PRECIO_DE_CONTRATO,
  SALDO_EJECUTADO: png.SALDO_EJECUTADO,
  SALDO_MENSUAL: png.SALDO_MENSUAL,
  CARGO_UNITARIO_PNG: png.CARGO_UNITARIO_PNG,
  PNG_EN_BARRA: png.PNG_EN_BARRA,
  TRANSFERENCIAS: transfers.TRANSFERENCIAS,
};

/** In the order in which the pane and the reference list them. The package exports only the calls below. */
export default Object.values(FUNCTIONS);

export const {
  MONTO_COMPRA,
  PRECIO_DE_CONTRATO,
  SALDO_EJECUTADO,
  SALDO_MENSUAL,
  CARGO_UNITARIO_PNG,
  PNG_EN_BARRA,
  TRANSFERENCIAS,
} = callsOf(FUNCTIONS);
