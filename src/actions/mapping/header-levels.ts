import { isBlank, textOf, type CellValue } from "../../tables/cells";
import { periodFromText } from "../../tables/read/date-text";
import { valueKey } from "./words";

// A header in two rows: groups, each merged over its columns, and the names under them.

type Cells = readonly CellValue[];

/** A merged cell is saved in its first column alone, or repeated in all. */
function groupsOver(upper: Cells, lower: Cells): CellValue[] {
  let group: CellValue = null;
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_, at) => {
    if (!isBlank(upper[at]) || isBlank(lower[at])) group = upper[at] ?? null;
    return group;
  });
}

function isMonthOf(year: CellValue, name: CellValue | undefined): boolean {
  return (
    /^20\d\d$/.test(textOf(year)) &&
    /^\D+$/.test(textOf(name)) &&
    periodFromText(`${textOf(name)} ${textOf(year)}`) !== undefined
  );
}

/**
 * One header for each column, if the lower row cannot do alone: its names repeat, lack their year
 * or leave a column unnamed. Otherwise what stands above it is taken for a title.
 */
export function joinedLevels(
  [upper = [], lower = [], record = []]: readonly Cells[],
  isNumeric: (cell: CellValue | undefined) => boolean,
): Cells | undefined {
  if (lower.some(isNumeric)) return undefined;
  const groups = groupsOver(upper, lower);
  const keys = lower.map(valueKey);
  const isGrouped = (at: number): boolean =>
    !isBlank(groups[at]) && groups[at] !== groups[0] && !isBlank(lower[at]);
  const spans = groups.some(
    (group, at) =>
      isGrouped(at) &&
      group === groups[at + 1] &&
      isGrouped(at + 1) &&
      (isNumeric(record[at]) || isNumeric(record[at + 1])),
  );
  const isNeeded = groups.some((group, at) =>
    isGrouped(at)
      ? isMonthOf(group, lower[at]) || keys.indexOf(keys[at] ?? "") < at
      : !isBlank(group) && isBlank(lower[at]) && !isBlank(record[at]),
  );
  if (!spans || !isNeeded) return undefined;
  return groups.map((group, at) => {
    const name = lower[at] ?? null;
    if (isBlank(name)) return group;
    if (!isGrouped(at) || name === group) return name;
    return (isMonthOf(group, name) ? [name, group] : [group, name]).map(textOf).join(" ");
  });
}
