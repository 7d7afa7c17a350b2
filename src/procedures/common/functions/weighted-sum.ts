// Σ amount × weight in exact integers. Decimal spends most of its time parsing the amounts, which
// shows when a function is filled down thousands of rows.
import { powerOfTen } from "../../../core/decimal";
import type { Series } from "../../../core/term";

/** A double holds every power of ten up to this one exactly. */
const AMOUNT_PLACES = 22;
const DIGITS = 15;

const SCALES = Array.from({ length: AMOUNT_PLACES + 1 }, (_, places) => ({
  toInteger: powerOfTen(places),
  toCommon: 10n ** BigInt(AMOUNT_PLACES - places),
}));

/** The amount's 15 digits in units of 10^-22, unless it is too large or too small for that. */
function unitsOf(amount: number): bigint | undefined {
  if (amount === 0) return 0n;
  const scale = SCALES[DIGITS - 1 - Math.floor(Math.log10(Math.abs(amount)))];
  if (!scale) return undefined;
  const digits = Math.round(amount * scale.toInteger);
  return digits / scale.toInteger === amount ? BigInt(digits) * scale.toCommon : undefined;
}

/** Gives undefined for amounts that only Decimal can take. */
export type WeightedSum = (amounts: readonly number[]) => number | undefined;

export function weightedSum(weights: Series): WeightedSum {
  const places = Math.max(...weights.map(({ value }) => value.decimalPlaces()));
  const integers = weights.map(({ value }) => BigInt(value.toFixed(places).replace(".", "")));
  return (amounts) => {
    let total = 0n;
    for (const [index, weight] of integers.entries()) {
      const units = unitsOf(amounts[index] ?? NaN);
      if (units === undefined) return undefined;
      total += units * weight;
    }
    return Number(`${total}e-${places + AMOUNT_PLACES}`);
  };
}
