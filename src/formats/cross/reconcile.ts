import { Decimal, sumBy, toNumber } from "../../norms/decimal";
import type { FindingCode } from "../finding-codes";
import { rowText, type Findings } from "../findings";
import { groupBy, locate, type Located } from "../table";
import { countText } from "../wording";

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

function totalsOf<T>(entries: readonly Entry<T>[]): Map<string, Total<T>> {
  const groups = [...groupBy(entries, (entry) => entry.key)];
  return new Map(
    groups.map(([key, own]) => [
      key,
      {
        first: own[0],
        count: rowsIn(own),
        value: sumBy(own, ({ value }) => value),
      },
    ]),
  );
}

/** Adds each side by key and gives the figures that differ at all, among those that both reported on. */
export function reconcile<T>(
  stated: readonly Entry<T>[],
  expected: readonly Entry<T>[],
  findings?: Findings,
): Mismatch<T>[] {
  const [other] = expected;
  if (stated.length === 0 || !other) return [];
  const made = [
    new Set(stated.map(({ reports }) => reports[0])),
    new Set(expected.map(({ reports }) => reports[1])),
  ];
  const isCovered = ({ reports }: Entry<T>): boolean =>
    reports.every((report, side) => made[side]?.has(report));
  const uncovered = stated.filter((entry) => !isCovered(entry));
  if (uncovered[0]) {
    const message = `No se pudo cruzar ${countText(rowsIn(uncovered), "fila")}, desde esta: ${other.row.layout.definition.name} no tiene nada de esa empresa en ese mes.`;
    findings?.add("SIN_CRUZAR", locate(uncovered[0].row), message);
  }
  const [left, right] = [totalsOf(stated.filter(isCovered)), totalsOf(expected.filter(isCovered))];
  return [...new Map([...left, ...right])].flatMap(([key, { first }]) => {
    const gap = (left.get(key)?.value ?? new Decimal(0)).minus(right.get(key)?.value ?? 0);
    return gap.isZero()
      ? []
      : [{ item: first.item, stated: left.get(key), expected: right.get(key), gap }];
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
}

function sideText<T>(name: string, total: Total<T> | undefined, format: Wording["format"]): string {
  if (!total) return `${name} no tiene fila`;
  const more = total.count > 1 ? ` y ${total.count - 1} más` : "";
  return `${name} da ${format(toNumber(total.value))} (${rowText(total.first.row)}${more})`;
}

/** A finding with both figures and both rows. */
export function reportMismatch<T>(
  { stated, expected }: Mismatch<T>,
  { code, subject, sides, format, fix }: Wording,
  findings: Findings,
): void {
  const here = (stated ?? expected)?.first;
  if (!here) return;
  const message = `${subject}: ${sideText(sides[0], stated, format)}; ${sideText(sides[1], expected, format)}. ${fix}`;
  findings.add(code, locate(here.row, here.field), message, stated && expected?.first.row);
}
