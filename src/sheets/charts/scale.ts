const WANTED_STEPS = 4;

/** Two or more round values that enclose `values`, and that differ when shown with `decimals`. */
export function ticksOf(values: readonly number[], decimals: number): number[] {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const least = Math.max((high - low) / WANTED_STEPS, 10 ** -decimals);
  const magnitude = 10 ** Math.floor(Math.log10(least));
  const step = magnitude * ([1, 2, 5].find((multiple) => multiple * magnitude >= least) ?? 10);
  const first = Math.floor(low / step);
  const count = Math.max(1, Math.ceil(high / step) - first) + 1;
  return Array.from({ length: count }, (_, index) => (first + index) * step);
}
