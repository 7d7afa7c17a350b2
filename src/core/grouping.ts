import { each, type Steps } from "./pausable";

// Grouping a long table by a text key made for each row costs more than reading the table.

export type Group<T> = [T, ...T[]];
type Branch = Map<unknown, unknown>;

function branchOf(parent: Branch, value: unknown): Branch {
  let branch = parent.get(value) as Branch | undefined;
  if (!branch) parent.set(value, (branch = new Map()));
  return branch;
}

/** Puts each item in its group, through one map for each field. Those of the item before mostly serve again. */
function grouper<T>(fields: readonly (keyof T)[], groups: Group<T>[]): (item: T) => void {
  const last = fields.length - 1;
  const branches: Branch[] = [new Map()];
  const values: unknown[] = [];
  return (item) => {
    let isSame = branches.length > 1;
    for (let depth = 0; depth < last; depth += 1) {
      const value = item[fields[depth] as keyof T];
      isSame &&= value === values[depth];
      if (isSame) continue;
      values[depth] = value;
      branches[depth + 1] = branchOf(branches[depth] as Branch, value);
    }
    const leaves = branches[last] as Map<unknown, Group<T>>;
    const value = item[fields[last] as keyof T];
    const group = leaves.get(value);
    if (group) group.push(item);
    else {
      const started: Group<T> = [item];
      leaves.set(value, started);
      groups.push(started);
    }
  };
}

/** In order of first appearance. Quickest with the fields that vary most at the end. */
export function groupByFields<T>(items: readonly T[], fields: readonly (keyof T)[]): Group<T>[] {
  const groups: Group<T>[] = [];
  items.forEach(grouper(fields, groups));
  return groups;
}

/** `groupByFields`, with pauses. */
export function* grouped<T>(items: readonly T[], fields: readonly (keyof T)[]): Steps<Group<T>[]> {
  const groups: Group<T>[] = [];
  yield* each(items, grouper(fields, groups));
  return groups;
}

export function keyOf(...parts: readonly unknown[]): string {
  return parts.join("\u001f");
}

export function groupBy<T, K>(items: Iterable<T>, key: (item: T) => K): Map<K, [T, ...T[]]> {
  const groups = new Map<K, [T, ...T[]]>();
  for (const item of items) {
    const itemKey = key(item);
    const group = groups.get(itemKey);
    if (group) group.push(item);
    else groups.set(itemKey, [item]);
  }
  return groups;
}

export function indexBy<T, K>(items: readonly T[], key: (item: T) => K): Map<K, T> {
  const index = new Map<K, T>();
  for (const item of items) index.set(key(item), item);
  return index;
}
