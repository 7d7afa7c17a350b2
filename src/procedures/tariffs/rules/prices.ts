import {
  greatest,
  least,
  minus,
  over,
  plus,
  round,
  rule,
  times,
  constant,
  type Term,
} from "../../../core/term";
import { added, exceeds, PLACES, rounded } from "./factors";

// Resolución 060-2017. By formulas (1) and (2) of article 1, PEBP is PEMP and PEBF is PEMF.

/** Power in S/ per kW-month; energy at and off peak in ctm S/ per kWh. */
export type Prices = Readonly<Record<"PPM" | "PEMP" | "PEMF", Term>>;

/** PPB: article 1, formula (3). */
export function barPowerPrice(power: Term, connection: Term, transmission: Term): Term {
  const body = rounded(plus(power, connection, transmission), PLACES.price);
  return rule("PRECIO_POTENCIA_BARRA", [power, connection, transmission], body);
}

/** Article 1, formulas (4) and (5); without a toll, (6). */
export function expandedPrice(price: Term, losses: Term, toll?: Term): Term {
  const expanded = times(price, losses);
  const body = rounded(toll ? plus(expanded, toll) : expanded, PLACES.price);
  return rule("EXPANDIR_PRECIO", toll ? [price, losses, toll] : [price, losses], body);
}

/** Article 2, formulas (5), (8) and (9). `k` is the one accumulated so far. */
export function effectivePrice(effective: Term, barPrice: Term, factor: Term, k: Term): Term {
  const price = plus(times(effective, plus(1, k)), times(barPrice, minus(factor, 1)));
  return rule("PRECIO_EFECTIVO", [effective, barPrice, factor, k], rounded(price, PLACES.price));
}

const HOURS_IN_A_MONTH = 720;

/** The share of energy bought at peak, in formula (15) and in article 9. */
export const PEAK_SHARE = { isolated: 0.3, limit: 0.35 } as const;
const LIMIT_LOAD_FACTOR = 0.55;

/** PMsea: article 2, formula (15). */
export function meanPrice({ PPM, PEMP, PEMF }: Prices, load: Term, peak: Term): Term {
  const power = over(times(PPM, 100), times(HOURS_IN_A_MONTH, load));
  const body = plus(power, times(PEMP, peak), times(PEMF, minus(1, peak)));
  return rule("PRECIO_MEDIO", [PPM, PEMP, PEMF, load, peak], body);
}

/** The load factor behind PMRsein is not published, so its two parts are updated apart. */
export function referenceMeanPrice(
  mean: Term,
  energy: Term,
  factors: { readonly power: Term; readonly energy: Term },
): Term {
  const power = times(minus(mean, energy), factors.power);
  return rounded(plus(power, times(energy, factors.energy)), PLACES.price);
}

/** 1 if a mean price is below another. Rounded, so that binary noise cannot part equal ones. */
export function isBelow(mean: Term, other: Term): Term {
  return exceeds(round(minus(other, mean), 10), 0);
}

/** PMSA or PMBEMT of article 9. */
export function limitMeanPrice(prices: Prices): Term {
  return meanPrice(prices, constant(LIMIT_LOAD_FACTOR), constant(PEAK_SHARE.limit));
}

/** FLT: article 9, formula (1). It only ever lowers a price. */
export function limitFactor(isolatedMean: Term, systemMean: Term): Term {
  const body = least(1, rounded(over(isolatedMean, systemMean), PLACES.factor));
  return rule("FACTOR_LIMITE_TARIFARIO", [isolatedMean, systemMean], body);
}

/** Article 8.2. */
export function capacitiveCharge(firstInductive: Term): Term {
  return times(2, firstInductive);
}

/** Article 6: the values of one month, weighted by their days in force. */
export function monthlyValue(
  values: readonly (readonly [Term, days: number])[],
  places: number,
): Term {
  const days = values.reduce((total, [, count]) => total + count, 0);
  return rounded(over(added(values.map(([value, count]) => times(value, count))), days), places);
}

/** Article 13: from `start` to 30 April, both included, over 365. `end` is the next 1 May. */
export function firstYearShare(start: Term, end: Term): Term {
  return least(1, over(greatest(0, minus(end, start)), 365));
}
