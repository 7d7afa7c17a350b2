/** The most that Excel's General format shows, without the sign. */
const MOST_CHARACTERS = 11;
const MOST_SCIENTIFIC_DECIMALS = 5;

function countDown(from: number): number[] {
  return Array.from({ length: from + 1 }, (_, index) => from - index);
}

function trimmed(digits: string): string {
  return digits.includes(".") ? digits.replace(/\.?0*$/, "") : digits;
}

/** Halves go away from zero as they are written: `toFixed` alone takes 1.005 for 1.00499…. */
function rounded(size: number, decimals: number): string {
  return trimmed((size * (1 + Number.EPSILON)).toFixed(decimals));
}

function scientific(size: number, decimals: number): string {
  const [mantissa = "", exponent = ""] = size.toExponential(decimals).split("e");
  return `${trimmed(mantissa)}E${exponent.slice(0, 1)}${exponent.slice(1).padStart(2, "0")}`;
}

/**
 * A number in the General format, as Excel shows it: it drops decimals until it fits, and only turns
 * to an exponent if that tells more. Undefined if nothing fits.
 */
export function generalText(value: number, fits: (text: string) => boolean): string | undefined {
  const [sign, size] = [value < 0 ? "-" : "", Math.abs(value)];
  const longest = (most: number, write: (decimals: number) => string): string | undefined =>
    countDown(most)
      .map(write)
      .find((text) => text.length <= MOST_CHARACTERS && fits(sign + text));
  const plain = size < 1e11 ? longest(9, (decimals) => rounded(size, decimals)) : undefined;
  const isTelling =
    plain !== undefined && (Number(plain) === size || (size >= 1e-4 && plain !== "0"));
  const text = isTelling
    ? plain
    : (longest(MOST_SCIENTIFIC_DECIMALS, (decimals) => scientific(size, decimals)) ?? plain);
  return text === undefined || text === "0" ? text : sign + text;
}
