import { Decimal, sumBy, toNumber } from "../../../core/decimal";
import { grouped } from "../../../core/grouping";
import { each, eachGroup, filtered, flatMapped, type Steps } from "../../../core/pausable";
import { countText } from "../../../core/wording";
import type { FindingCode } from "../../../tables/finding-codes";
import { rowText, type Findings } from "../../../tables/findings";
import { locate } from "../../../tables/location";
import { setCell } from "../../../tables/remedy";
import type { Located } from "../../../tables/table";
import { COMMON_CODES } from "../finding-codes";

/** One row's part in a figure that two tables should agree on. */
export interface Entry<T> {
  readonly item: T;
  readonly key: string;
  readonly value: number;
  readonly row: Located;
  readonly field: string;
  /** How many rows it adds up, from `row` on, if more than that one. */
  readonly count?: number;
  /**
   * Whose report it falls in on each side: a supplier's month, a holder's month. A figure is only
   * missing from a report that was made.
   */
  readonly reports: readonly [stated: string, expected: string];
}

export interface Total<T> {
  readonly first: Entry<T>;
  readonly count: number;
  readonly value: Decimal;
}

export interface Mismatch<T> {
  /** From whichever side has the figure. */
  readonly item: T;
  readonly stated?: Total<T>;
  readonly expected?: Total<T>;
  /** Stated less expected. */
  readonly gap: Decimal;
}

function rowsIn<T>(entries: readonly Entry<T>[]): number {
  return entries.reduce((rows, { count = 1 }) => rows + count, 0);
}

function* totalsOf<T>(entries: readonly Entry<T>[]): Steps<Map<string, Total<T>>> {
  const totals = new Map<string, Total<T>>();
  yield* eachGroup(yield* grouped(entries, ["key"]), (own) => {
    const [first] = own;
    totals.set(first.key, { first, count: rowsIn(own), value: sumBy(own, ({ value }) => value) });
  });
  return totals;
}

/** Each side's entries that fall in a report made by both, and the stated ones that do not. */
function* covered<T>(
  stated: readonly Entry<T>[],
  expected: readonly Entry<T>[],
): Steps<Record<"stated" | "expected" | "uncovered", Entry<T>[]>> {
  const [byStated, byExpected] = [new Set<string>(), new Set<string>()];
  yield* each(stated, ({ reports }) => byStated.add(reports[0]));
  yield* each(expected, ({ reports }) => byExpected.add(reports[1]));
  const isCovered = ({ reports }: Entry<T>): boolean =>
    byStated.has(reports[0]) && byExpected.has(reports[1]);
  return {
    stated: yield* filtered(stated, isCovered),
    expected: yield* filtered(expected, isCovered),
    uncovered: yield* filtered(stated, (entry) => !isCovered(entry)),
  };
}

/** Adds each side by key and gives the figures that differ at all, among those that both reported on. */
export function* reconcile<T>(
  stated: readonly Entry<T>[],
  expected: readonly Entry<T>[],
  findings?: Findings,
): Steps<Mismatch<T>[]> {
  const [other] = expected;
  if (stated.length === 0 || !other) return [];
  const sides = yield* covered(stated, expected);
  const [uncovered] = sides.uncovered;
  if (uncovered) {
    const message = `No se pudo cruzar ${countText(rowsIn(sides.uncovered), "fila")}, desde esta: ${other.row.layout.definition.name} no tiene nada de esa empresa en ese mes.`;
    findings?.add(COMMON_CODES.SIN_CRUZAR, locate(uncovered.row), message);
  }
  const [left, right] = [yield* totalsOf(sides.stated), yield* totalsOf(sides.expected)];
  const keys = [...left.keys(), ...(yield* filtered([...right.keys()], (key) => !left.has(key)))];
  return yield* flatMapped(keys, (key) => {
    const [one, another] = [left.get(key), right.get(key)];
    const gap = (one?.value ?? new Decimal(0)).minus(another?.value ?? 0);
    const first = (another ?? one)?.first;
    return first && !gap.isZero()
      ? [{ item: first.item, stated: one, expected: another, gap }]
      : [];
  });
}

export interface Wording {
  readonly code: FindingCode;
  /** Whose figure it is: "LDS a REP, área 7, MT, enero de 2018". */
  readonly subject: string;
  /** What each side is called, to go before "da" or "no tiene". */
  readonly sides: readonly [stated: string, expected: string];
  readonly format: (value: number) => string;
  readonly fix: string;
  /** The expected side is worked out, not reported, so a lone stated row can take its figure. */
  readonly isExpectedRight?: boolean;
}

function sideText<T>(name: string, total: Total<T> | undefined, format: Wording["format"]): string {
  if (!total) return `${name} no tiene fila`;
  const more = total.count > 1 ? ` y ${total.count - 1} más` : "";
  return `${name} da ${format(toNumber(total.value))} (${rowText(total.first.row)}${more})`;
}

/** A finding with both figures and both rows. */
export function reportMismatch<T>(
  { stated, expected }: Mismatch<T>,
  { code, subject, sides, format, fix, isExpectedRight }: Wording,
  findings: Findings,
): void {
  const here = (stated ?? expected)?.first;
  if (!here) return;
  const message = `${subject}: ${sideText(sides[0], stated, format)}; ${sideText(sides[1], expected, format)}. ${fix}`;
  const remedy =
    isExpectedRight && expected && stated?.count === 1
      ? setCell(here.row, here.field, toNumber(expected.value))
      : undefined;
  findings.add(code, locate(here.row, here.field), message, stated && expected?.first.row, remedy);
}
