// Grouping a long table by a text key made for each row costs more than reading the table.

type Group<T> = [T, ...T[]];
type Branch = Map<unknown, unknown>;

/** In order of first appearance. Quickest with the fields that vary most at the end. */
export function groupByFields<T>(items: readonly T[], fields: readonly (keyof T)[]): Group<T>[] {
  const groups: Group<T>[] = [];
  const last = fields.length - 1;
  // One map for each field, down to the group. Those of the item before mostly serve again.
  const branches: Branch[] = [new Map()];
  const values: unknown[] = [];
  for (const item of items) {
    let branch = branches[0] as Branch;
    let isSame = branches.length > 1;
    for (let depth = 0; depth < last; depth += 1) {
      const value = item[fields[depth] as keyof T];
      isSame &&= value === values[depth];
      if (!isSame) {
        values[depth] = value;
        branches[depth + 1] = branchOf(branch, value);
      }
      branch = branches[depth + 1] as Branch;
    }
    const value = item[fields[last] as keyof T];
    const group = branch.get(value) as Group<T> | undefined;
    if (group) group.push(item);
    else {
      const started: Group<T> = [item];
      branch.set(value, started);
      groups.push(started);
    }
  }
  return groups;
}

function branchOf(parent: Branch, value: unknown): Branch {
  let branch = parent.get(value) as Branch | undefined;
  if (!branch) parent.set(value, (branch = new Map()));
  return branch;
}
