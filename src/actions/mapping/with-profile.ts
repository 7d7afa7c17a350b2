import { inSteps } from "../../core/pausable";
import type { Task } from "../../core/task";
import { UserError } from "../../core/user-error";
import { listText } from "../../core/wording";
import { OFFICIAL_FORMATS, TABLES } from "../../procedures/catalog";
import { wasGenerated } from "../../sheets/ownership";
import { Findings, type Finding } from "../../tables/findings";
import { findLayout, isEmpty } from "../../tables/read/layout";
import { recognise } from "../../tables/read/recognise";
import { rowAt } from "../../tables/rows";
import { ORIGIN_HEADERS, type Source, type TableDefinition } from "../../tables/table";
import { mappedSource } from "./apply";
import { labelOf } from "./foreign";
import { absentColumns, misfitOf, planOf, type Plan } from "./plan";
import { columnsNamed, type Profile } from "./profile";
import { unfilled } from "./questions";
import { problemWith } from "./values";

/** Without our headers, its first row must be a record: a file may bear a table's name by chance. */
function isLaidOutAs(table: TableDefinition, source: Source): boolean {
  const layout = findLayout(table, source, new Findings());
  if (!layout || layout.headerRow !== undefined) return layout !== undefined;
  const first = rowAt(source.grid, layout.firstRow);
  const fields = Object.values(table.fields);
  return (
    fields.filter((field, at) => problemWith(field, first[at] ?? null)).length <= fields.length / 4
  );
}

/** Whether it can be read as it is. */
export function isOurs(source: Source): boolean {
  if (wasGenerated(source.grid) || isEmpty(source)) return true;
  return recognise(source, TABLES, OFFICIAL_FORMATS).some(
    (table) =>
      (source.file && table.fromDownload?.(source, new Findings())) ??
      isLaidOutAs(table.draft ?? table, source),
  );
}

/** The sources that a profile is for: the others of a batch, such as the tolls, go as they are. */
export function plansFor(sources: readonly Source[], profile: Profile): Plan[] {
  const plans = sources
    .filter(({ grid }) => !wasGenerated(grid))
    .map((source) => planOf(source, profile));
  const foreign = plans.filter((plan) => !isOurs(plan.foreign.source));
  const fitting = (among: readonly Plan[]): Plan[] => among.filter((plan) => !misfitOf(plan));
  const chosen = fitting(foreign).length > 0 ? fitting(foreign) : fitting(plans);
  const [nearest] = (foreign.length > 0 ? foreign : plans)
    .filter((plan) => misfitOf(plan))
    .sort((a, b) => absentColumns(a).length - absentColumns(b).length);
  // One that has most of the columns is this export, changed.
  const isChanged =
    nearest &&
    foreign.includes(nearest) &&
    absentColumns(nearest).length < columnsNamed(profile).length / 2;
  if (chosen.length > 0 && !isChanged) return chosen;
  throw new UserError(
    (nearest && misfitOf(nearest)) ?? "No hay un archivo al que aplicar el perfil.",
  );
}

export function checkFilled(plan: Plan): void {
  const lacking = unfilled(plan).map(({ header }) => `«${header}»`);
  if (lacking.length === 0) return;
  throw new UserError(
    `El perfil no dice de dónde sale ${listText(lacking, "ni")}, que ${plan.table.name} exige. Indique su columna en «columnas» o su valor en «fijos».`,
  );
}

export function mapped(plan: Plan, findings: Findings, task: Task): Promise<Source> {
  checkFilled(plan);
  return inSteps(
    mappedSource(plan, findings),
    task,
    `Convirtiendo ${labelOf(plan.foreign.source)}`,
  );
}

/** The same sources, with those that the profile is for in our format. */
export async function withProfile(
  sources: readonly Source[],
  profile: Profile,
  findings: Findings,
  task: Task,
): Promise<Source[]> {
  const plans = plansFor(sources, profile);
  const result: Source[] = [];
  for (const source of sources) {
    const plan = plans.find(({ foreign }) => foreign.source === source);
    result.push(plan ? await mapped(plan, findings, task) : source);
  }
  return result;
}

/** Points a finding about a mapped source at the line of the user's own file. */
export function relocator(sources: readonly Source[]): (finding: Finding) => Finding {
  const moved = sources.filter(
    ({ holds, grid }) => holds && rowAt(grid, 0).at(-1) === ORIGIN_HEADERS.line,
  );
  return (finding) => {
    const grid = moved.find(({ name }) => name === finding.sheet)?.grid;
    const line = grid && finding.line && rowAt(grid, finding.line - 1).at(-1);
    return grid && typeof line === "number" ? { ...finding, line, origin: undefined } : finding;
  };
}
