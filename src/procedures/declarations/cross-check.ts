import type { Rates } from "../../core/rates";
import type { Findings } from "../../tables/findings";
import type { MonthTolls } from "../sst/rules/month-tolls";
import type { Steps } from "../../core/pausable";
import type { Fields, Row, TableDefinition } from "../../tables/table";
import type { Tolerances } from "../../tables/tolerances";

/** A holder billed, or a free user was billed, more than was due (056-2020, 6.2.f). */
export type UndueCharge = Readonly<Record<string, string | number>>;

export interface CrossContext {
  /** Empty for a table that is absent or has unreadable rows, whose sums would mislead. */
  readonly rows: <F extends Fields>(definition: TableDefinition<F>) => readonly Row<F>[];
  readonly tolls: MonthTolls;
  /** As `tolls`, but without the areas where `Peajes` is known to hold one holder's share only. */
  readonly wholeTolls: MonthTolls;
  readonly rates: Rates;
  readonly tolerances: Tolerances;
  readonly findings: Findings;
  readonly undueCharges: UndueCharge[];
}

export type CrossCheck = (context: CrossContext) => Steps;
