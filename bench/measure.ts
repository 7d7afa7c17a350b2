/** One line of the benchmark's report. */
export interface Result {
  readonly name: string;
  /** With its unit: "0.84 s", "1.3×". */
  readonly measured: string;
  /** Left out for a figure that is only context. */
  readonly target?: { readonly text: string; readonly isMet: boolean };
}

/** A part of the benchmark. The national case is in `folder`/csv; `folder` takes scratch files too. */
export type Section = (folder: string) => Promise<Result[]>;

export const MEMORY_LIMIT_MB = 1000;

export function atMost(name: string, value: number, limit: number, unit: string): Result {
  const target = { text: `≤ ${shown(limit, unit)}`, isMet: value <= limit };
  return { name, measured: shown(value, unit), target };
}

export function atLeast(name: string, value: number, limit: number, unit: string): Result {
  const target = { text: `≥ ${shown(limit, unit)}`, isMet: value >= limit };
  return { name, measured: shown(value, unit), target };
}

export function noted(name: string, value: number, unit: string): Result {
  return { name, measured: shown(value, unit) };
}

function shown(value: number, unit: string): string {
  const figure = value >= 100 ? Math.round(value) : Number(value.toPrecision(3));
  return unit === "×" ? `${figure}×` : `${figure} ${unit}`.trim();
}

export function median(values: readonly number[]): number {
  return [...values].sort((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
}
