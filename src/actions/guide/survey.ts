import { Cancelled, type Task } from "../../core/task";
import type { Guide, Need } from "../../procedures/declarations/guide";
import type { Procedure } from "../../procedures/declarations/procedure";
import { Book } from "../../sheets/book/book";
import { Case } from "../../tables/case";
import { findingOf, Findings, type Finding } from "../../tables/findings";
import { locate } from "../../tables/location";
import { PARAMETERS } from "../../tables/parameters";
import { readData } from "../read-case";
import type { Candidate } from "../sources";
import { choose, guideOf, statedErrors, type Choices, type Chosen } from "./choices";
import { Drafting, standIn } from "./draft";

/** All that an unfinished case lacks. */
export interface Survey {
  readonly procedure: Procedure;
  readonly chosen: Chosen;
  /** One for each of the procedure's tables, in the order to fill them. */
  readonly needs: readonly Need[];
  readonly drafting: Drafting;
  /** Blank cells, faulty ones and missing data, apart from the rows that `drafting` has pending. */
  readonly findings: readonly Finding[];
}

/** Rows bring the need for others, as a contract brings its years, but no chain is longer than this. */
const MOST_TRIALS = 4;

function isError({ severity }: Finding): boolean {
  return severity === "error";
}

function allNeeds(procedure: Procedure, declared: readonly Need[]): Need[] {
  const rest = procedure.tables.filter(
    (table) => !declared.some((one) => one.definition === table),
  );
  return [
    ...declared,
    ...rest.map((definition): Need => ({
      definition,
      use: procedure.requiredTables.includes(definition) ? "needed" : "optional",
    })),
  ];
}

function blankParameters({ fields, values, rows, table }: Chosen): Finding[] {
  return Object.entries(fields).flatMap(([key, { header, help, required }]) => {
    if (!required || values[key] !== null) return [];
    const row = rows[key];
    const place = row ? locate(row, "value") : { sheet: table?.sheet ?? PARAMETERS.name };
    return findingOf("PARAMETRO_FALTANTE", place, `Falta «${header}». ${help}`);
  });
}

/** Liquidates the draft unseen, and keeps the findings that do not rest on a stand-in. */
async function trial(
  { procedure, chosen, drafting, findings: known }: Omit<Survey, "needs">,
  guide: Guide,
  task: Task,
): Promise<Finding[]> {
  const values = Object.fromEntries(
    Object.entries(chosen.fields).map(([key, field]) => [
      key,
      chosen.values[key] ?? (field.required ? standIn(field) : null),
    ]),
  );
  const { data } = drafting.draft(values);
  const isFinished =
    known.length === 0 &&
    drafting.pending.size === 0 &&
    procedure.requiredTables.every(
      (table) =>
        data.table(table).rows.length +
          data.table(procedure.substitutes?.get(table) ?? table).rows.length >
        0,
    );
  const findings = new Findings();
  try {
    await procedure.calculate({
      data,
      parameters: { ...chosen, values },
      book: new Book(),
      findings,
      task,
    });
  } catch (error) {
    // A calculation may count on the checks that a draft has not passed. What it found so far holds.
    if (isFinished || error instanceof Cancelled) throw error;
  }
  const sheet = chosen.table?.sheet ?? PARAMETERS.name;
  return findings
    .list()
    .filter(
      (one) =>
        guide.lacks.some(({ code }) => code === one.code) ||
        (isError(one) && (isFinished || one.remedy?.kind === "rows" || one.sheet === sheet)),
    );
}

function wantRows({ tables }: Procedure, drafting: Drafting, found: readonly Finding[]): boolean {
  const added = found.map(({ remedy }) => {
    if (remedy?.kind !== "rows") return false;
    const definition = tables.find(({ name }) => name === remedy.table);
    return definition !== undefined && drafting.want(definition, remedy.rows);
  });
  return added.includes(true);
}

/** A row that lacks a key is left out of the trial, which then asks for it again. */
function isWritten({ tables }: Procedure, drafting: Drafting, { remedy }: Finding): boolean {
  if (remedy?.kind !== "rows") return false;
  const definition = tables.find(({ name }) => name === remedy.table);
  return definition !== undefined && drafting.holds(definition, remedy.rows);
}

/** Reads the case as far as it is filled, and changes nothing. */
export async function survey(
  procedure: Procedure,
  choices: Choices,
  sheets: readonly Candidate[],
  task: Task,
): Promise<Survey> {
  const guide = await guideOf(procedure);
  const chosen = await choose(procedure, guide, choices, sheets, task);
  const reading = new Findings();
  const { tables } = await readData(procedure, sheets, reading, task);
  const drafting = new Drafting(procedure, new Case(tables));
  const needs = allNeeds(procedure, guide.needs(drafting.draft(chosen.values)));
  for (const { definition, rows = [] } of needs) drafting.want(definition, rows);
  const findings = [
    ...blankParameters(chosen),
    ...statedErrors(chosen),
    ...reading.list().filter(isError),
  ];
  const read = { procedure, chosen, drafting, findings };
  let lacking = await trial(read, guide, task);
  for (let count = 1; wantRows(procedure, drafting, lacking) && count < MOST_TRIALS; count += 1)
    lacking = await trial(read, guide, task);
  const left = lacking.filter((one) => !isWritten(procedure, drafting, one));
  return { ...read, needs, findings: [...findings, ...left] };
}
