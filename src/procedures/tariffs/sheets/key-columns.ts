import type { KeyColumn } from "../../../sheets/book/column-sheet";

/** As wide as its longest name. */
export function nameColumn<T>(
  label: string,
  items: readonly T[],
  of: (item: T) => string,
): KeyColumn<T> {
  const longest = Math.max(label.length, ...items.map((item) => of(item).length));
  return { label, width: Math.min(60, longest + 4), of };
}

/** A row that an amendment replaced has several sources. */
export function sourceColumn<T extends { readonly sources: string }>(
  items: readonly T[],
): KeyColumn<T> {
  return nameColumn("Fuente", items, ({ sources }) => sources);
}
