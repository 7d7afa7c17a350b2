import type { CellValue } from "../../tables/cells";

const MOST_REMEMBERED = 10_000;

/** For work on a column's cells or on headers, which mostly repeat. */
export function remembering<T, K = CellValue>(work: (key: K) => T): (key: K) => T {
  const known = new Map<K, T>();
  return (key) => {
    if (known.has(key)) return known.get(key) as T;
    const result = work(key);
    if (known.size < MOST_REMEMBERED) known.set(key, result);
    return result;
  };
}
