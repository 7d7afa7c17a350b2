// What the norms declare, gathered for the actions, the pane and the command line.
import { plain } from "../core/plain-text";
import { ACCEPTANCES } from "../tables/acceptances";
import { CODE_LISTS } from "../tables/code-lists";
import { GENERAL_CODES } from "../tables/finding-codes";
import type { FindingKind } from "../tables/finding-kind";
import { PARAMETERS } from "../tables/parameters";
import type { TableDefinition } from "../tables/table";
import { SENSE_TOLERANCES, TOLERANCES, type ToleranceFields } from "../tables/tolerances";
import type { DocumentReader } from "./declarations/document-reader";
import type { ExtraAction } from "./declarations/extra-action";
import type { Family } from "./declarations/family";
import type { Procedure } from "./declarations/procedure";
import type { Concept } from "./declarations/vocabulary";
import { NORMS } from ".";

const [first, ...others] = NORMS.flatMap(({ procedures }) => procedures ?? []);
if (!first) throw new Error("No norm declares a procedure");

/** The first is the one offered by default. */
export const PROCEDURES: readonly [Procedure, ...Procedure[]] = [first, ...others];

export const FAMILIES: readonly Family[] = NORMS.flatMap(({ family }) => family ?? []);

export const OFFICIAL_FORMATS: readonly TableDefinition[] = FAMILIES.flatMap(
  ({ formats }) => formats,
);

export const SERIES: readonly TableDefinition[] = NORMS.flatMap(({ series }) => series ?? []);

export const CONCEPTS: readonly Concept[] = NORMS.flatMap(({ vocabulary }) => vocabulary ?? []);

/** Every table that Liquida reads. */
export const TABLES: readonly TableDefinition[] = [
  ...new Set([
    PARAMETERS,
    ...PROCEDURES.flatMap(({ tables }) => tables),
    ...OFFICIAL_FORMATS,
    ...SERIES,
    ...CODE_LISTS,
    TOLERANCES,
    ACCEPTANCES,
  ]),
];

export const TOLERANCE_FIELDS: ToleranceFields = Object.fromEntries(
  [...NORMS.map(({ tolerances }) => tolerances ?? {}), SENSE_TOLERANCES].flatMap(
    (fields: ToleranceFields) => Object.entries(fields),
  ),
);

export const EXTRA_ACTIONS: readonly ExtraAction[] = NORMS.flatMap(({ actions }) => actions ?? []);

export const DOCUMENT_READERS: readonly DocumentReader[] = NORMS.flatMap(
  ({ documents }) => documents ?? [],
);

/** Every kind of finding, by its code. */
export const FINDING_KINDS: ReadonlyMap<string, FindingKind> = new Map(
  [GENERAL_CODES, ...NORMS.map(({ codes }) => codes ?? {})].flatMap((codes) =>
    Object.entries<FindingKind>(codes),
  ),
);

export function titleOf(code: string): string {
  return FINDING_KINDS.get(code)?.title ?? code;
}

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

export function familyOf(table: TableDefinition): Family | undefined {
  return FAMILIES.find((family) => family.formats.includes(table));
}
