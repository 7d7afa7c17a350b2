import { over, plus, round, rule, times, type Term } from "../../../core/term";

export const CHARGE_PLACES = 4;

/** 084-2018, 5.5, in céntimos per kWh. */
export function unitCharge(balance: Term, energy: Term): Term {
  return rule(
    "CARGO_UNITARIO_PNG",
    [balance, energy],
    over(times(100, balance), energy),
    "Cargo Unitario = Saldo por Compensación / energía de t−2 a t",
  );
}

interface Supply {
  readonly quantity: Term;
  /** The quantity at the reference bar. */
  readonly reflected: Term;
  /** None for a contract without a tender. */
  readonly tenderedPrice?: Term;
}

/** 5.3: a tendered contract counts at its own price, any other at the reference bar's. */
export function supplyValue({ quantity, reflected, tenderedPrice }: Supply, barPrice: Term): Term {
  return tenderedPrice ? times(quantity, tenderedPrice) : times(reflected, barPrice);
}

/** 5.6. Only energy carries the charge. */
export function priceAtBar(reference: Term, factor: Term, charge?: Term): Term {
  const base = times(reference, factor);
  const args = charge ? [reference, factor, charge] : [reference, factor];
  return rule(
    "PNG_EN_BARRA",
    args,
    round(charge ? plus(base, charge) : base, 2),
    "PNG = precio de referencia × factor + Cargo Unitario",
  );
}
