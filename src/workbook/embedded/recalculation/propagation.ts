// Which formulas an edit reaches, and in what order. Nothing here knows Univer.
import { CellMap, overlap, regionAt, type Place, type Region } from "./cell-map";

export interface Formula extends Place {
  readonly reads: readonly Region[];
  /** Such as TODAY, which may change by itself. */
  readonly isVolatile: boolean;
}

/** Undefined for a single cell, which is not worth remembering. */
function keyOf({ sheetId, range }: Region): string | undefined {
  const { startRow, endRow, startColumn, endColumn } = range;
  if (startRow === endRow && startColumn === endColumn) return undefined;
  return `${sheetId} ${startRow} ${endRow} ${startColumn} ${endColumn}`;
}

/** Each after all that it reads; undefined if some read each other. A chain may be too long to recurse. */
export function inOrder<F extends Formula>(formulas: readonly F[]): F[] | undefined {
  const cells = new CellMap<F>();
  formulas.forEach((formula) => cells.add(formula));
  const [entered, ordered] = [new Set<F>(), new Set<F>()];
  // Thousands of sums read the same columns.
  const orderedRegions = new Set<string | undefined>();
  const pending = formulas.toReversed();
  const closesCycle = (precedent: F): boolean => {
    if (entered.has(precedent)) return !ordered.has(precedent);
    pending.push(precedent);
    return false;
  };
  for (let formula = pending.at(-1); formula; formula = pending.at(-1)) {
    if (entered.has(formula)) {
      pending.pop();
      if (!ordered.has(formula))
        formula.reads.forEach((read) => orderedRegions.add(keyOf(read) ?? ""));
      ordered.add(formula);
      continue;
    }
    entered.add(formula);
    const unseen = formula.reads.filter((read) => !orderedRegions.has(keyOf(read)));
    if (unseen.some((read) => cells.some(read, closesCycle))) return undefined;
  }
  return [...ordered];
}

/**
 * Of formulas in order, those to evaluate after an edit: the ones that read an edited cell or a result
 * that changed. `hasChanged` is asked about each when the next is wanted.
 */
export function* reachedBy<F extends Formula>(
  edited: readonly Region[],
  ordered: readonly F[],
  hasChanged: (formula: F) => boolean,
): Generator<F> {
  const changed = new CellMap<F>();
  const isEdited = (region: Region): boolean => edited.some((edit) => overlap(edit, region));
  const isNew = (read: Region): boolean => isEdited(read) || changed.some(read);
  for (const formula of ordered) {
    if (!formula.isVolatile && !formula.reads.some(isNew) && !isEdited(regionAt(formula))) continue;
    yield formula;
    if (hasChanged(formula)) changed.add(formula);
  }
}
