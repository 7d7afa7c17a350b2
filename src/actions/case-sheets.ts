import type { Task } from "../core/task";
import { TOLERANCE_FIELDS } from "../procedures/catalog";
import type { Family } from "../procedures/declarations/family";
import { examplesOf, type Example, type Procedure } from "../procedures/declarations/procedure";
import { Lists } from "../sheets/lists-sheet";
import type { SheetData } from "../sheets/sheet-data";
import {
  parametersTemplate,
  tableTemplate,
  type TemplateSettings,
  type Contents,
} from "../sheets/template";
import { ACCEPTANCES } from "../tables/acceptances";
import type { Case } from "../tables/case";
import { CODE_LISTS } from "../tables/code-lists";
import { Findings } from "../tables/findings";
import { PARAMETERS, readParameters } from "../tables/parameters";
import { parseText } from "../tables/read/text-file";
import type { Table, TableDefinition } from "../tables/table";
import { TOLERANCES } from "../tables/tolerances";
import { readCase, type ReadCase } from "./read-case";
import { readSorted, sort } from "./sorting";
import { candidatesOf, type Candidate } from "./sources";

// Input sheets, with every value in the form that formulas can read.

/** Draws sheets once the workbook's date system and lists are known. */
export type Drawing = (settings: TemplateSettings) => SheetData[];

export function tableSheets(tables: readonly Contents[]): Drawing {
  return (settings) =>
    tables.map(({ definition, rows }) =>
      definition === TOLERANCES
        ? parametersTemplate(definition, TOLERANCE_FIELDS, {}, settings)
        : tableTemplate(definition, rows, settings),
    );
}

export function emptySheets(definitions: readonly TableDefinition[]): Drawing {
  return tableSheets(definitions.map((definition) => ({ definition, rows: [] })));
}

/** What the user added to steer the checks. Tolerances that cannot be read go as they came. */
function checkSheets(data: Case): Drawing {
  const lists = CODE_LISTS.map((list): Table => data.table(list)).filter(
    ({ rows }) => rows.length > 0,
  );
  const stated = data.table(TOLERANCES);
  if (stated.rows.length === 0) return tableSheets(lists);
  const problems = new Findings();
  const values = readParameters(TOLERANCE_FIELDS, stated, problems)?.values;
  return (settings) => [
    ...tableSheets(lists)(settings),
    values && !problems.hasErrors
      ? parametersTemplate(TOLERANCES, TOLERANCE_FIELDS, values, settings)
      : tableTemplate(
          TOLERANCES,
          stated.rows.map((row) => ({ ...row })),
          settings,
        ),
  ];
}

/** Without `contents`, the templates are empty. */
export function procedureSheets(procedure: Procedure, contents?: ReadCase): Drawing {
  const tables = procedure.tables.map((definition) => ({
    definition,
    rows: contents?.data.table(definition).rows ?? [],
  }));
  const reasons = contents?.acceptances?.rows.map((row) => ({ ...row })) ?? [];
  const accepted = reasons.length > 0 ? [{ definition: ACCEPTANCES, rows: reasons }] : [];
  return (settings) => [
    parametersTemplate(
      { name: PARAMETERS.name, procedure: procedure.id },
      procedure.parameters,
      contents?.parameters.values ?? {},
      settings,
    ),
    ...tableSheets(tables)(settings),
    ...(contents ? checkSheets(contents.data)(settings) : []),
    ...tableSheets(accepted)(settings),
  ];
}

/** The sheets of a new workbook, with the lists of their drop-downs last. */
export function newSheets(draw: Drawing): SheetData[] {
  const lists = new Lists();
  return [...draw({ dateSystem: 1900, lists }), ...lists.sheets()];
}

function filesOf(texts: Readonly<Record<string, string>>): Candidate[] {
  return candidatesOf(Object.entries(texts).map(([name, text]) => parseText(name, text)));
}

export async function procedureExample(
  procedure: Procedure,
  task: Task,
  chosen: Example = examplesOf(procedure)[0],
): Promise<Drawing> {
  const example = await readCase(filesOf(await chosen.tables()), new Findings(), task);
  if (!example) throw new Error(`The example ${chosen.id} has errors`);
  return procedureSheets(procedure, example);
}

/** All of a norm's formats together, since each is checked against the others. */
export async function formatsExample(family: Family, task: Task): Promise<Drawing> {
  const definitions = [...family.formats, ...family.support];
  const tables = await readSorted(
    sort(filesOf(await family.example()), definitions),
    new Findings(),
    task,
  );
  return tableSheets(
    tables.sort((a, b) => definitions.indexOf(a.definition) - definitions.indexOf(b.definition)),
  );
}

export const FORMATS_EXAMPLE_NOTE =
  "Todos sus datos son inventados, y los formatos concuerdan entre sí.";
