import type { Fields, Located, Row, TableDefinition } from "../table";
import type { SENSE_TOLERANCES, ToleranceFields, Tolerances } from "../tolerances";
import type { Doubts } from "./doubts";

/** What a check of whether figures make sense works with. */
export interface Sense {
  /** Empty for a table that is absent or has unreadable rows. */
  readonly rows: <F extends Fields>(definition: TableDefinition<F>) => readonly Row<F>[];
  readonly limits: Tolerances<typeof SENSE_TOLERANCES>;
  readonly tolerances: <F extends ToleranceFields>(fields: F) => Tolerances<F>;
  readonly doubts: Doubts;
}

/** The same, for a case that has been liquidated. */
export interface CaseSense extends Sense {
  /** Between long checks, so that the pane can paint. */
  readonly pause: () => Promise<void>;
  readonly parameters: {
    readonly fields: Fields;
    readonly values: Readonly<Record<string, unknown>>;
    readonly rows: Readonly<Record<string, Located | undefined>>;
  };
  readonly results: Readonly<Record<string, readonly Readonly<Record<string, string | number>>[]>>;
}

export type TableCheck = (sense: Sense) => void;
