import { CODE_LISTS } from "../tables/code-lists";
import { INDICES } from "./common/tables/indices";
import { OFFICIAL_FORMATS } from "./declarations/family";
import { PARAMETERS } from "../tables/parameters";
import { plain } from "../tables/read/names";
import type { TableDefinition } from "../tables/table";
import { TOLERANCES } from "../tables/tolerances";
import { CONTRACT_PROCEDURES } from "./contracts";
import { PNG } from "./png/procedure";
import type { Procedure } from "./declarations/procedure";
import { SST_SCT } from "./sst/procedure";
import { TARIFF_PROCEDURES } from "./tariffs/procedures";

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
