import type { Task } from "../core/task";
import type { Edits, ActionContext, ExtraAction } from "../procedures/declarations/extra-action";
import type { Procedure } from "../procedures/declarations/procedure";
import { FIRST_DATA_ROW } from "../sheets/template";
import { Findings, type Finding } from "../tables/findings";
import { PARAMETERS, PROCEDURE_PARAMETER } from "../tables/parameters";
import { applyPlan, type Applied } from "./apply-edits";
import { calculate } from "./calculate";
import { show } from "./navigate";
import { named, loadNamed } from "./sorting";
import { candidatesOf, sheetsOf, type Candidate } from "./sources";
import { peekParameters, statedProcedure } from "./stated-procedure";
import type { Workbook } from "./workbook";

interface ActionResult {
  readonly findings: readonly Finding[];
  readonly applied?: Applied;
  /** None when the data has errors, and then nothing was written. */
  readonly done?: { readonly cells: number; readonly rows: number } & ReturnType<Edits["describe"]>;
}

/** In another procedure's workbook `Parametros` is that one's, so `procedure` takes its defaults. */
async function asCaseOf(
  procedure: Procedure,
  candidates: readonly Candidate[],
  task: Task,
): Promise<readonly Candidate[]> {
  const sheets = named(PARAMETERS, candidates);
  const table = await peekParameters(candidates, task);
  if (table && (statedProcedure(table) ?? procedure) === procedure) return candidates;
  const { name, value } = PARAMETERS.fields;
  const grid = [
    [name.header, value.header],
    [PROCEDURE_PARAMETER, procedure.id],
  ];
  return [
    ...candidatesOf([{ name: PARAMETERS.name, grid, dateSystem: 1900, isText: false }]),
    ...candidates.filter((candidate) => !sheets.includes(candidate)),
  ];
}

export function actionContext(
  candidates: readonly Candidate[],
  option: boolean,
  task: Task,
): ActionContext {
  const findings = new Findings();
  return {
    load: (definition) => loadNamed(definition, candidates),
    results: async (procedure) =>
      (await calculate(await asCaseOf(procedure, candidates, task), findings, task))?.outcome
        .results,
    option,
    findings,
    task,
  };
}

/** Has the action plan its edits, and makes them. Replaced cells can be restored. */
export async function runAction(
  workbook: Workbook,
  action: ExtraAction,
  option: boolean,
  task: Task,
): Promise<ActionResult> {
  const context = actionContext(await sheetsOf(workbook, task), option, task);
  const edits = await action.plan(context);
  const findings = context.findings.list();
  if (!edits || context.findings.hasErrors) return { findings };
  const applied = await applyPlan(workbook, edits, task);
  if (edits.shows) await show(workbook, { sheet: edits.shows.name, line: FIRST_DATA_ROW + 1 });
  const cells = applied.changes.length;
  return { findings, applied, done: { cells, rows: applied.rows, ...edits.describe(cells) } };
}
