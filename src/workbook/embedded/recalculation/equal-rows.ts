import type { ArrayValueObject, BaseValueObject } from "@univerjs/preset-sheets-core";

/** A code such as MT or SST-SCT: no operator, no wildcard, and no case that needs a locale. */
const CODE = /^(?!(true|false)$)[a-z][\w -]*$/i;

interface Index {
  /** Each row's number, or its text in lower case. */
  readonly keys: readonly unknown[];
  readonly rows: ReadonlyMap<unknown, readonly number[]>;
  /** Whether anything in it could equal a whole number without being that very number. */
  readonly hasLookalikes: boolean;
}

/** Univer makes a range's array anew for each calculation, so an index never outlives its cells. */
const indexes = new WeakMap<ArrayValueObject, Index>();

function keyOf(value: BaseValueObject): unknown {
  if (value.isString()) return String(value.getValue()).toLowerCase();
  return value.isNumber() ? value.getValue() : undefined;
}

function readsAsNumber(value: BaseValueObject): boolean {
  return value.convertToNumberObjectValue().isNumber();
}

function indexOf(column: ArrayValueObject): Index {
  const known = indexes.get(column);
  if (known) return known;
  const rows = new Map<unknown, number[]>();
  let hasLookalikes = false;
  const keys = Array.from({ length: column.getRowCount() }, (_, row) => {
    const value = column.get(row, 0);
    const key = value ? keyOf(value) : undefined;
    if (!value || key === undefined) return undefined;
    if (!rows.has(key)) {
      rows.set(key, []);
      hasLookalikes ||= value.isString() ? readsAsNumber(value) : !Number.isInteger(key);
    }
    rows.get(key)?.push(row);
    return key;
  });
  const index = { keys, rows, hasLookalikes };
  indexes.set(column, index);
  return index;
}

function isPlain(criterion: BaseValueObject, index: Index): boolean {
  const value = criterion.getValue();
  if (criterion.isNumber()) return Number.isInteger(value) && !index.hasLookalikes;
  return CODE.test(String(value)) && !readsAsNumber(criterion);
}

/** The rows that meet every criterion; undefined unless each is a matter of plain equality. */
export function equalRows(
  pairs: readonly (readonly [column: ArrayValueObject, criterion: BaseValueObject])[],
): number[] | undefined {
  const tests = pairs.map(([column, criterion]) => {
    const [index, key] = [indexOf(column), keyOf(criterion)];
    return { index, key, rows: index.rows.get(key) ?? [], isPlain: isPlain(criterion, index) };
  });
  if (!tests.every((test) => test.isPlain)) return undefined;
  const [fewest] = tests.toSorted((a, b) => a.rows.length - b.rows.length);
  return fewest?.rows.filter((row) => tests.every(({ index, key }) => index.keys[row] === key));
}
