import DecimalJs from "decimal.js";

/** Our own constructor, so that a script's `Decimal.set` cannot change a liquidation. */
export const Decimal = DecimalJs.clone({ precision: 32, rounding: DecimalJs.ROUND_HALF_UP });
export type Decimal = DecimalJs;

/** A spreadsheet keeps 15 significant digits; the rest of a double is binary noise. */
export function significant(value: number): number {
  return Number.isInteger(value) && Math.abs(value) < 1e15 ? value : Number(value.toPrecision(15));
}

export function decimal(value: number): Decimal {
  return new Decimal(significant(value));
}

/** Half away from zero. */
export function roundTo(value: Decimal, places: number): Decimal {
  // An exact half that went through a division (x / 3 × 3) arrives as ...4999: restore it first.
  return value.toSignificantDigits(27).toDecimalPlaces(places);
}

/** Never -0, which would print as "-0". */
export function toNumber(value: Decimal): number {
  return value.isZero() ? 0 : value.toNumber();
}

export function sumOf(values: readonly number[]): Decimal {
  return values.reduce((total, value) => total.plus(decimal(value)), new Decimal(0));
}
