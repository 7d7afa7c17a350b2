import { decimal, toNumber } from "../../core/decimal";
import { numberText } from "../../core/wording";
import type { Located } from "../table";

// These checks only weigh orders of magnitude and feed no result, so they work in doubles.

/** One number that the user typed. */
export interface Figure {
  readonly row: Located;
  readonly field: string;
  readonly value: number;
  /** For a parameter, whose column does not name it. */
  readonly name?: string;
}

export type NumberField<R> = {
  [K in keyof R]: R[K] extends number | null ? K : never;
}[keyof R] &
  string;

/** A blank counts as zero, which no check questions. */
export function figureOf<R extends Located>(row: R, field: NumberField<R>): Figure {
  return { row, field, value: (row[field] as number | null) ?? 0 };
}

export function nameOf({ row, field, name }: Figure): string {
  return `«${name ?? row.layout.definition.fields[field]?.header ?? field}»`;
}

/** With all its decimals, as it was typed. */
export function figureText(value: number): string {
  return numberText(value, Math.min(10, decimal(value).decimalPlaces()));
}

/** For a figure that only gives a scale. */
export function roughText(value: number): string {
  return figureText(Math.abs(value) >= 1000 ? Math.round(value) : Number(value.toPrecision(4)));
}

export function percentText(share: number): string {
  return `${figureText(Number((share * 100).toPrecision(3)))} %`;
}

export function total(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0);
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return ((sorted[(sorted.length - 1) >> 1] ?? NaN) + (sorted[sorted.length >> 1] ?? NaN)) / 2;
}

/** How many times the larger holds the smaller; endless if their signs differ. */
export function timesApart(a: number, b: number): number {
  if (a === b) return 1;
  return a * b > 0 ? Math.max(a / b, b / a) : Infinity;
}

/** A sign, a decimal mark out of place, a percentage or another unit. The commonest come first. */
const SLIPS = [-1, 0.1, 10, 0.001, 1000, 0.01, 100, 1e-6, 1e6];

/** A figure that may be the cause of a doubt. */
export interface Suspect extends Figure {
  /** How far from ordinary things would be if it had this value: 0 is not at all. */
  misfit(value: number): number;
  /** Other values worth trying, where the misfit is exact enough to tell them apart. */
  readonly alsoMeant?: readonly number[];
}

export interface Correction {
  readonly figure: Figure;
  readonly meant: number;
}

/** A later suspect must do this much better, or rounding would choose between equals. */
const CLEARLY_BETTER = 0.9;

/** The one slip that best explains a doubt, if any leaves a misfit of at most `within`. */
export function likeliest(suspects: readonly Suspect[], within: number): Correction | undefined {
  let best: { figure: Figure; meant: number } | undefined;
  let bar = within;
  for (const figure of suspects.filter(({ value }) => value !== 0)) {
    const tried = [...SLIPS.map((slip) => figure.value * slip), ...(figure.alsoMeant ?? [])];
    const meant = tried.find((one) => figure.misfit(one) <= within);
    const misfit = meant === undefined ? NaN : figure.misfit(meant);
    if (meant === undefined || misfit > bar) continue;
    best = { figure, meant };
    bar = misfit * CLEARLY_BETTER - Number.EPSILON;
  }
  // `decimal` cuts to 15 digits, which drops what the product in doubles added.
  return best && { ...best, meant: toNumber(decimal(best.meant)) };
}

/** The value with two neighbouring digits swapped, in each way. */
export function transposed(value: number, places: number): number[] {
  const text = value.toFixed(places);
  return [...text.matchAll(/(\d)(?=(\d))/g)].map(({ index, 1: first = "", 2: second = "" }) =>
    Number(text.slice(0, index) + second + first + text.slice(index + 2)),
  );
}

/** The slip in one of `parts` that brings their sum, with `rest`, to within `times` of what is usual. */
export function towards(
  parts: readonly Figure[],
  usual: number,
  times: number,
  rest = 0,
): Correction | undefined {
  const sum = rest + total(parts.map(({ value }) => value));
  const suspects = parts.map((part) => ({
    ...part,
    misfit: (value: number) => timesApart(sum - part.value + value, usual) - 1,
  }));
  return likeliest(suspects, times - 1);
}
