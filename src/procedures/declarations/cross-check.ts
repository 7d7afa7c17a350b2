import type { Steps } from "../../core/pausable";
import type { ResultRow } from "../../sheets/results";
import type { Findings } from "../../tables/findings";
import type { Fields, Row, TableDefinition } from "../../tables/table";
import type { ToleranceFields, Tolerances } from "../../tables/tolerances";

export interface CrossContext {
  /** Empty for a table that is absent or has unreadable rows, whose sums would mislead. */
  readonly rows: <F extends Fields>(definition: TableDefinition<F>) => readonly Row<F>[];
  /** The case's parameters; none for loose tables. */
  readonly parameters: Readonly<Record<string, unknown>>;
  readonly tolerances: <F extends ToleranceFields>(fields: F) => Tolerances<F>;
  readonly findings: Findings;
  /** Whether a warning already names the one cause of whatever is odd about a subject. */
  readonly isExplained: (subject: string) => boolean;
  /** The rows of one table of `validar --json`, to add to. */
  readonly results: (table: string) => ResultRow[];
}

/** Checks of one table against another. Each runs on whichever of its tables are there. */
export interface CrossChecks {
  /** Those that cast doubt on a liquidation's own inputs, which liquidating runs too. */
  readonly ofInputs?: readonly Steps[];
  readonly ofFormats?: readonly Steps[];
}
