import type { FindingKind } from "../../tables/finding-kind";
import type { TableDefinition } from "../../tables/table";

/** One cause of a change, and the tables behind it. */
export interface Driver {
  readonly id: string;
  readonly label: string;
  readonly tables: readonly string[];
  /** A table of facts with a key, whose rows serve both cases: one that a side lacks is no change. */
  readonly pooled?: TableDefinition;
}

/** The figure whose change a comparison splits, and its causes in the order applied. */
export interface Causes {
  readonly table: string;
  readonly column: string;
  readonly unit: string;
  readonly drivers: readonly Driver[];
  /** The answers that let a case go without its latest months, and change nothing if it has them. */
  readonly lenient?: Readonly<Record<string, string>>;
  /** Errors that a case half way from one to the other may have, and that leave the figure right. */
  readonly harmless?: readonly FindingKind[];
}
