import { sumBy, toNumber } from "../../core/decimal";
import { keyOf, type Group } from "../../core/grouping";
import { each, eachGroup, type Steps } from "../../core/pausable";
import { isBlank, isCellError, type CellValue } from "../../tables/cells";
import type { Field } from "../../tables/table";
import { isAdditive } from "./units";
import { remembering } from "./remembering";
import { valueKey } from "./words";

export interface MappedRow {
  /** Their row, from 1. */
  readonly line: number;
  readonly cells: CellValue[];
  /** Their whole row, where a figure is still to be added to from it. */
  readonly given?: readonly CellValue[];
}

/** One row for those that differ only in quantities and amounts. One with a bad figure stays apart. */
export function* addedUp(rows: readonly MappedRow[], fields: readonly Field[]): Steps<MappedRow[]> {
  const additive = fields.map(isAdditive);
  const keyFor = remembering(valueKey);
  const groups = new Map<string | number, Group<MappedRow>>();
  yield* each(rows, (row, index) => {
    const isSound = row.cells.every((cell, at) =>
      additive[at]
        ? typeof cell === "number" || (isBlank(cell) && !fields[at]?.required)
        : !isCellError(cell),
    );
    const key = isSound
      ? keyOf(...row.cells.map((cell, at) => (additive[at] ? isBlank(cell) : keyFor(cell))))
      : index;
    const group = groups.get(key);
    if (group) group.push(row);
    else groups.set(key, [row]);
  });
  const sums: MappedRow[] = [];
  yield* eachGroup([...groups.values()], (group) => {
    const [{ line, cells }] = group;
    const total = (at: number): number => toNumber(sumBy(group, (row) => Number(row.cells[at])));
    sums.push({
      line,
      cells: cells.map((cell, at) =>
        group.length > 1 && additive[at] && !isBlank(cell) ? total(at) : cell,
      ),
    });
  });
  return sums;
}
