import { FM, IM, round4, sumOver } from "./small-case";

// The example `titular-2026`, and its liquidation worked out with plain numbers.

const thousands = (values: number[]): number[] => values.map((value) => value * 1000);

/** Regulated users take their energy in MT and free ones in AT, January to December 2025. */
export const REGULATED = thousands([
  61200, 58900, 62400, 59800, 58700, 56300, 57100, 57900, 57400, 59600, 60300, 63100,
]);
export const FREE = thousands([
  24800, 23100, 25200, 24600, 25400, 24900, 25700, 26100, 25300, 26000, 25500, 25900,
]);
/** 2026 to 2029. */
export const GROWTH = [0.032, 0.03, 0.028, 0.028];
export const FREE_2026 = 0.02;
export const FREE_KWH_2027 = 330_000_000;
export const FREE_LATER = 0.015;
/** MAT, AT and MT. */
export const CMA = [1_250_000, 4_100_000, 2_650_000];
export const CMA_RATE = 3.7;
export const PREVIOUS = [4200, -12800, 9500];
export const TOLLS_FROM_JANUARY = [0.1124, 0.4815, 0.8233];
export const TOLLS_FROM_MAY = [0.1098, 0.4702, 0.8041];

/** The SBS on the last business day before the 15th, February 2025 to January 2026. */
const BILLING_RATES = [
  3.712, 3.663, 3.734, 3.682, 3.618, 3.569, 3.555, 3.499, 3.428, 3.374, 3.373, 3.367,
];
const MARCH_RATE = 3.495;

const total = (values: number[]): number => values.reduce((a, b) => a + b, 0);

/** Month 0 is January 2025. */
function regulated(month: number): number {
  return month < 12
    ? REGULATED[month]!
    : regulated(month - 12) * (1 + GROWTH[Math.floor(month / 12) - 1]!);
}

function free(month: number): number {
  if (month < 12) return FREE[month]!;
  if (month < 24) return free(month - 12) * (1 + FREE_2026);
  if (month < 36) return (FREE_KWH_2027 * FREE[month % 12]!) / total(FREE);
  return free(month - 12) * (1 + FREE_LATER);
}

function ownFigures(part: number) {
  const demand = (month: number): number => regulated(month) + (part < 2 ? free(month) : 0);
  const own = (tolls: number[]): number => tolls[part]! - (tolls[part - 1] ?? 0);
  const carry = (k: number): number => (1 + IM) ** (16 - k);
  const iea = sumOver(12, (k) => (CMA[part]! / CMA_RATE) * FM * carry(k));
  const iaf = sumOver(
    12,
    (k) =>
      ((own(k < 5 ? TOLLS_FROM_JANUARY : TOLLS_FROM_MAY) * demand(k - 1)) /
        100 /
        BILLING_RATES[k - 1]!) *
      carry(k),
  );
  const accumulated = iea - iaf + PREVIOUS[part]! * 1.12;
  // May 2025 is month 4, and May 2026 month 16.
  const toll =
    (100 * sumOver(4, (t) => CMA[part]! / 1.12 ** t)) /
    sumOver(48, (m) => demand(3 + m) / (1 + IM) ** m);
  const charge = (100 * accumulated * MARCH_RATE) / sumOver(12, (m) => demand(15 + m));
  return { iea, iaf, accumulated, toll, charge };
}

export const EXPECTED = ["MAT", "AT", "MT"].map((parte, part) => {
  const { iea, iaf, accumulated } = ownFigures(part);
  const downTo = (key: "toll" | "charge"): number =>
    round4(sumOver(part + 1, (n) => ownFigures(n - 1)[key]));
  return {
    area: 3,
    titular: "TDEMO",
    parte,
    iea: Math.round(iea),
    iaf: Math.round(iaf),
    saldo: Math.round(iea - iaf),
    saldo_acumulado: Math.round(accumulated),
    peaje_recalculado: downTo("toll"),
    cargo_unitario: downTo("charge"),
    peaje_reajustado: round4(downTo("toll") + downTo("charge")),
  };
});
