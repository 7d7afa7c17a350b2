import type { Driver } from "../declarations/causes";
import { EXCHANGE_RATES } from "./tables/exchange-rates";

/** A preliquidation lacks the last days' quotes, which is no change of rate. */
export const BY_EXCHANGE_RATE: Driver = {
  id: "tipo_de_cambio",
  label: "Tipo de cambio",
  tables: ["TipoCambio", "Feriados"],
  pooled: EXCHANGE_RATES,
};

export const BY_PREVIOUS_BALANCE: Driver = {
  id: "saldo_anterior",
  label: "Saldo anterior",
  tables: ["SaldoAnterior"],
};
