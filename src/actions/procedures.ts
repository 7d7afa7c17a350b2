import { PARAMETERS } from "../formats/parameters";
import { plain } from "../formats/read/names";
import type { TableDefinition } from "../formats/table";
import type { Procedure } from "../sheets/procedure";
import { SST_SCT } from "../sheets/sst/procedure";

/** A new procedure goes last: the order fixes the columns of the drop-down lists. */
export const PROCEDURES: readonly [Procedure, ...Procedure[]] = [SST_SCT];

export const TABLES: readonly TableDefinition[] = [
  ...new Set([PARAMETERS, ...PROCEDURES.flatMap((procedure) => procedure.tables)]),
];

export function findProcedure(id: string): Procedure | undefined {
  return PROCEDURES.find((procedure) => plain(procedure.id) === plain(id));
}

/** Case, accents and spacing do not count: "Formato 1" and "parámetros" are found. */
export function isNamed(definition: TableDefinition, name: string): boolean {
  return [definition.name, ...(definition.aliases ?? [])].some(
    (spelling) => plain(spelling) === plain(name),
  );
}
