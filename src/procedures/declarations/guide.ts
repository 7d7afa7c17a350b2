import type { FieldValues } from "../../sheets/template";
import type { Case } from "../../tables/case";
import type { FindingKind } from "../../tables/finding-kind";
import type { TableDefinition } from "../../tables/table";

/** A case that is still being filled. */
export interface Draft {
  /** Null where a parameter is blank or cannot be read. */
  readonly values: FieldValues;
  /** The rows whose keys are known. A figure still to be typed holds a stand-in. */
  readonly data: Case;
  /** Whether the table has rows, and `data` all of them: none lacks a key, a date or a choice. */
  readonly knows: (definition: TableDefinition) => boolean;
  /** Whether some row, finished or not, has these values. */
  readonly has: (definition: TableDefinition, values?: FieldValues) => boolean;
}

/** What one table is to this case. */
export interface Need {
  readonly definition: TableDefinition;
  readonly use: "needed" | "optional" | "unneeded";
  /** How to fill it, or why it can be left. Without one, the table's description is shown. */
  readonly note?: string;
  /** Rows that the calculation cannot ask for, since it starts from them. Those already there are skipped. */
  readonly rows?: readonly FieldValues[];
  /** Tables still to be filled, without which some of its rows cannot be known. */
  readonly awaits?: readonly TableDefinition[];
}

/** The other missing rows come from the calculation, as the remedies of its findings. */
export interface Guide {
  /** The parameters that the pane asks for. The first says which period it is. */
  readonly asks: readonly string[];
  /** The findings that tell of missing data, whatever the figures turn out to be. */
  readonly lacks: readonly FindingKind[];
  /** Parameters that follow from the others. */
  implied?(values: FieldValues): FieldValues;
  /** In the order to fill them. A table left out is needed if it is required, and otherwise optional. */
  needs(draft: Draft): Need[];
}

export function needed(definition: TableDefinition, note?: string, rows?: Need["rows"]): Need {
  return { definition, use: "needed", note, rows };
}

export function optional(definition: TableDefinition, note?: string): Need {
  return { definition, use: "optional", note };
}

export function unneeded(definition: TableDefinition, note: string): Need {
  return { definition, use: "unneeded", note };
}

export function awaiting(need: Need, awaits: readonly TableDefinition[]): Need {
  return { ...need, awaits };
}
