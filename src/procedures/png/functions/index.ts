// What the package exports of the Precio a Nivel Generación.
import * as png from "./balances-and-prices";
import * as transfers from "./transfers";

export const MONTO_COMPRA = png.MONTO_COMPRA.call;
export const SALDO_EJECUTADO = png.SALDO_EJECUTADO.call;
export const SALDO_MENSUAL = png.SALDO_MENSUAL.call;
export const CARGO_UNITARIO_PNG = png.CARGO_UNITARIO_PNG.call;
export const PNG_EN_BARRA = png.PNG_EN_BARRA.call;
export const TRANSFERENCIAS = transfers.TRANSFERENCIAS.call;
