import {
  over,
  plus,
  round,
  rule,
  sum,
  sumProduct,
  times,
  type Series,
  type Term,
} from "../../../core/term";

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

/** The inner ROUND keeps a spreadsheet's binary noise from deciding an exact half. */
function toPrice(exact: Term): Term {
  return round(round(exact, 10), 2);
}

/** 3.20. `scale` is 1 for power, priced in soles, and 100 for energy, priced in céntimos. */
export function contractPrice(amount: Term, quantity: Term, scale: number): Term {
  return toPrice(over(times(amount, scale), quantity));
}

/** 3.21. */
export function monthlyBarPrice(prices: Series, days: Series): Term {
  return toPrice(over(sumProduct(prices, days), sum(days)));
}

/** 4.1 leaves the formula to each review's resolution: the factor is worked out from its terms. */
export function readjustedPrice(price: Term, factor: Term): Term {
  return toPrice(times(price, factor));
}
