import { CODE_LISTS } from "../formats/code-lists";
import { INDICES } from "../formats/indices";
import { OFFICIAL_FORMATS } from "../formats/official";
import { PARAMETERS } from "../formats/parameters";
import { plain } from "../formats/read/names";
import type { TableDefinition } from "../formats/table";
import { TOLERANCES } from "../formats/tolerances";
import { CONTRACT_PROCEDURES } from "../sheets/contracts/procedures";
import { PNG } from "../sheets/png/procedure";
import type { Procedure } from "../sheets/procedure";
import { SST_SCT } from "../sheets/sst/procedure";
import { TARIFF_PROCEDURES } from "../sheets/tariffs/procedures";

export const PROCEDURES: readonly [Procedure, ...Procedure[]] = [
  SST_SCT,
  ...CONTRACT_PROCEDURES,
  PNG,
  ...TARIFF_PROCEDURES,
];

/** Every table that Liquida reads. */
export const TABLES: readonly TableDefinition[] = [
  ...new Set([
    PARAMETERS,
    ...PROCEDURES.flatMap((procedure) => procedure.tables),
    ...OFFICIAL_FORMATS,
    INDICES,
    ...CODE_LISTS,
    TOLERANCES,
  ]),
];

export function findProcedure(id: string): Procedure | undefined {
  return PROCEDURES.find((procedure) => plain(procedure.id) === plain(id));
}

/** The examples that have a name of their own, each with its procedure. */
export const NAMED_EXAMPLES = PROCEDURES.flatMap((procedure) =>
  (procedure.otherExamples ?? []).map((example) => ({ procedure, example })),
);

export function findExample(id: string): (typeof NAMED_EXAMPLES)[number] | undefined {
  return NAMED_EXAMPLES.find(({ example }) => plain(example.id) === plain(id));
}
