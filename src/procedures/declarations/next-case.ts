import { roundTo, toNumber } from "../../core/decimal";
import { at } from "../../core/term";
import { Book } from "../../sheets/book/book";
import type { Outcome } from "../../sheets/results";
import type { FieldValues, Contents } from "../../sheets/template";
import type { Case } from "../../tables/case";
import type { Parameters } from "../../tables/parameters";
import type { Fields, TableDefinition, Values } from "../../tables/table";
import type { Continuity } from "./continuity";

/** A case with its liquidation. */
export interface Liquidated {
  readonly parameters: Parameters<Fields>;
  readonly data: Case;
  readonly book: Book;
  readonly outcome: Outcome;
}

/** What the following case changes. A parameter or a table that it does not name is kept. */
export interface Successor {
  /** Ends the file's name: a year or a month. */
  readonly label: string;
  readonly title: string;
  readonly parameters: FieldValues;
  readonly tables: readonly Contents[];
  readonly pending: readonly string[];
  /** For checking a following case that the user made on her own. */
  readonly continuity: Continuity;
}

export function filled<F extends Fields>(
  definition: TableDefinition<F>,
  rows: readonly Values<F>[],
): Contents {
  return { definition, rows };
}

export function kept<F extends Fields>(
  data: Case,
  definition: TableDefinition<F>,
  stays: (row: Values<F>) => boolean,
): Contents {
  return filled(definition, data.table(definition).rows.filter(stays));
}

export function when(applies: boolean, text: string): string[] {
  return applies ? [text] : [];
}

/**
 * A column of «Saldos» to the cent, by row of `liquidacion`. The results round it to the dollar,
 * and carrying that would lose a little present value each year.
 */
export function centsOf({ book, outcome }: Liquidated, label: string): (row: number) => number {
  const sheet = book.sheets.find(({ plan }) => plan.name === "Saldos")?.sheet;
  const figures = sheet?.figures.filter(({ meaning }) => meaning.label === label) ?? [];
  if (figures.length !== outcome.results.liquidacion?.length)
    throw new Error(`Saldos has no "${label}" for each row of the liquidation`);
  return (row) => toNumber(roundTo(at(figures, row).term.value, 2));
}

/** The rows that a successor's tables give for one of them. */
export function rowsIn<F extends Fields>(
  tables: readonly Contents[],
  definition: TableDefinition<F>,
): readonly Values<F>[] {
  return (tables.find((table) => table.definition === definition)?.rows ??
    []) as readonly Values<F>[];
}
