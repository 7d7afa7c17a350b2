import DecimalJs from "decimal.js";

/** Our own constructor, so that a script's `Decimal.set` cannot change a liquidation. */
export const Decimal = DecimalJs.clone({ precision: 32, rounding: DecimalJs.ROUND_HALF_UP });
export type Decimal = DecimalJs;

const POWERS_OF_TEN = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/** Exact up to 10^22, and quicker than `**`. */
export function powerOfTen(power: number): number {
  return POWERS_OF_TEN[power] ?? 10 ** power;
}

/** The value in millionths, if it is exactly that in at most 15 digits. */
function inMillionths(value: number): number | undefined {
  const millionths = Math.round(value * 1e6);
  return millionths / 1e6 === value && Math.abs(value) < 1e9 ? millionths : undefined;
}

/** A spreadsheet keeps 15 significant digits; the rest of a double is binary noise. */
export function significant(value: number): number {
  const isShort =
    (Number.isInteger(value) && Math.abs(value) < 1e15) || inMillionths(value) !== undefined;
  return isShort ? value : Number(value.toPrecision(15));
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
  return sumBy(values, (value) => value);
}

/** Exact. It runs over whole Formatos, so it stays in integers for as long as they hold the sum. */
export function sumBy<T>(items: readonly T[], valueOf: (item: T) => number): Decimal {
  let total = new Decimal(0);
  let pending = 0;
  for (const item of items) {
    const value = valueOf(item);
    const millionths = inMillionths(value);
    if (millionths === undefined) total = total.plus(decimal(value));
    else if (Number.isSafeInteger(pending + millionths)) pending += millionths;
    else [total, pending] = [total.plus(`${pending}e-6`), millionths];
  }
  return total.plus(`${pending}e-6`);
}
