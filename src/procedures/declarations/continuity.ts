import { keyOf } from "../../core/grouping";
import type { Case } from "../../tables/case";
import type { Parameters } from "../../tables/parameters";
import type { Fields, Row, TableDefinition, Values } from "../../tables/table";

/** A case that claims to follow a liquidated one. */
export interface Following {
  readonly parameters: Parameters<Fields>;
  readonly data: Case;
}

/** Rows that one period hands to the next, beside the rows that the next one has in their place. */
export interface Carried<F extends Fields = Fields> {
  readonly definition: TableDefinition<F>;
  readonly expected: readonly Values<F>[];
  /** Each must be among those expected: leave out what is new in the period. */
  readonly stated: readonly Row<F>[];
  /** The fields to compare. Left out, all but the key and free text. */
  readonly fields?: readonly string[];
  /** Its fields are amounts, in which a blank or a missing row is zero and one unit is only rounding. */
  readonly isBalance?: true;
  /** A missing row is no finding, as when another check already asks for it. */
  readonly mayLack?: true;
  /** Said after a difference, where one may be legitimate. */
  readonly caveat?: string;
  /** Left out, the table's key. */
  keyOf?(row: Values<F>): string;
  /** A difference that is the new period's own news. */
  allows?(field: string, expected: Values<F>, stated: Values<F>): boolean;
}

/** What the following case must keep of this one. */
export interface Continuity {
  /** Whether it is of the period that comes next. */
  follows(following: Following): boolean;
  /** Those of the successor's parameters that it may not state otherwise. */
  readonly parameters?: readonly string[];
  carried(following: Following): readonly Carried[];
}

export function carried<F extends Fields>(
  definition: TableDefinition<F>,
  rest: Omit<Carried<F>, "definition">,
): Carried {
  return { definition, ...rest };
}

export function keyIn(definition: TableDefinition, row: Readonly<Record<string, unknown>>): string {
  return keyOf(...(definition.key ?? []).map((field) => String(row[field])));
}

/** For a table that may gain rows: those that both cases have must agree, and none may be lost. */
export function carriedAmong<F extends Fields>(
  definition: TableDefinition<F>,
  { data }: Following,
  rest: Omit<Carried<F>, "definition" | "stated" | "keyOf">,
): Carried {
  const keys = new Set(rest.expected.map((row) => keyIn(definition, row)));
  const stated = data.table(definition).rows.filter((row) => keys.has(keyIn(definition, row)));
  return carried(definition, { ...rest, stated });
}
