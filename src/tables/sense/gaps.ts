import type { Location } from "../location";
import { addRows } from "../remedy";
import type { TableDefinition } from "../table";
import type { Sense } from "./context";

/** Rows that the rest of the data implies and a table lacks. */
export interface Gap {
  readonly table: TableDefinition;
  /** By field: their keys, and their figures where those are known. */
  readonly missing: readonly Readonly<Record<string, unknown>>[];
  /** The nearest row that is there. */
  readonly at: Location;
  readonly seen: string;
  readonly advice: string;
  readonly about?: readonly string[];
}

export function checkGap({ doubts }: Sense, { table, missing, ...doubt }: Gap): void {
  if (missing.length > 0)
    doubts.add({ ...doubt, code: "VACIO_EN_SERIE", remedy: addRows(table, missing) });
}
