import { decimal, toNumber } from "../../core/decimal";
import { keyOf } from "../../core/grouping";
import type { Results, ResultRow } from "../results";
import type { ReportRow } from "./report";
import { resultLabel } from "./result-labels";

/** Numbers that say whose row it is. Text always does, but for the marks below. */
const NUMERIC_KEYS = /^(area|mes|periodo|anio|ano)(_|$)/;
const MARKS = ["datos"];

export function isKey(column: string, value: string | number | undefined): boolean {
  return typeof value === "string" ? !MARKS.includes(column) : NUMERIC_KEYS.test(column);
}

/** "Área 1, REP, MT". */
export function rowName(row: ResultRow): string {
  const keys = Object.entries(row).filter(([column, value]) => isKey(column, value));
  return keys
    .map(([column, value]) =>
      typeof value === "number" ? `${resultLabel(column)} ${value}` : value,
    )
    .join(", ");
}

/** Rows with one name are told apart by their order. */
export function byName<T>(rows: readonly T[], name: (row: T) => string): Map<string, T> {
  const seen = new Map<string, number>();
  return new Map(
    rows.map((row) => {
      const key = name(row);
      const count = seen.set(key, (seen.get(key) ?? 0) + 1).get(key);
      return [keyOf(key, count), row];
    }),
  );
}

export interface ResultChange {
  readonly table: string;
  readonly row: string;
  readonly column: string;
  /** Null where that side has no such figure. */
  readonly before: number | null;
  readonly after: number | null;
  readonly gap: number;
}

export function gapOf(before: number | null, after: number | null): number {
  return toNumber(decimal(after ?? 0).minus(decimal(before ?? 0)));
}

/** One figure in two versions of a row, which `row` names. */
export function changeOf(
  table: string,
  row: ResultRow,
  column: string,
  sides: readonly [ResultRow | undefined, ResultRow | undefined],
): ResultChange {
  const [before = null, after = null] = sides.map((side) => {
    const value = side?.[column];
    return typeof value === "number" ? value : null;
  });
  return { table, row: rowName(row), column, before, after, gap: gapOf(before, after) };
}

export function changeRow({ table, row, column, before, after, gap }: ResultChange): ReportRow {
  return [row || resultLabel(table), resultLabel(column), before, after, gap];
}

function rowChanges(
  table: string,
  a: ResultRow | undefined,
  b: ResultRow | undefined,
): ResultChange[] {
  const either = { ...a, ...b };
  return Object.keys(either)
    .filter((column) => !isKey(column, either[column]) && a?.[column] !== b?.[column])
    .map((column) => changeOf(table, either, column, [a, b]))
    .filter(({ before, after }) => before !== after);
}

export function resultChanges(a: Results, b: Results): ResultChange[] {
  return Object.keys({ ...a, ...b }).flatMap((table) => {
    const [left, right] = [byName(a[table] ?? [], rowName), byName(b[table] ?? [], rowName)];
    return [...new Set([...left.keys(), ...right.keys()])].flatMap((key) =>
      rowChanges(table, left.get(key), right.get(key)),
    );
  });
}
