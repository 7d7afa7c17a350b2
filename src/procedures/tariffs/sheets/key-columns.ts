import type { KeyColumn } from "../../../sheets/book/column-sheet";

export const SOURCE_KEY: KeyColumn<{ readonly sources: string }> = {
  label: "Fuente",
  width: 21,
  of: ({ sources }) => sources,
};

/** As wide as its longest name. */
export function nameColumn<T>(
  label: string,
  items: readonly T[],
  of: (item: T) => string,
): KeyColumn<T> {
  const longest = Math.max(label.length, ...items.map((item) => of(item).length));
  return { label, width: Math.min(60, longest + 4), of };
}
