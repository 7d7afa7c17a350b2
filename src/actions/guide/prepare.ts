import { groupBy } from "../../core/grouping";
import { uncancellable, type Task } from "../../core/task";
import type { Procedure } from "../../procedures/declarations/procedure";
import { cellChange } from "../../sheets/cell-change";
import { parametersTemplate, type Contents } from "../../sheets/template";
import { PARAMETERS, parameterRows, PROCEDURE_PARAMETER } from "../../tables/parameters";
import { UserError } from "../../core/user-error";
import { appendRows } from "../append";
import { applyPlan, type Applied } from "../apply-edits";
import { layOut } from "../lay-out";
import { sheetsOf } from "../sources";
import { statedProcedure } from "../stated-procedure";
import type { Workbook } from "../workbook";
import { checklistOf, type Item } from "./checklist";
import type { Choices } from "./choices";
import { survey, type Survey } from "./survey";

export interface Prepared {
  readonly addedRows: number;
  /** The added rows, for Deshacer. The choices and the sheets stay. */
  readonly applied: Applied;
  readonly checklist: readonly Item[];
}

async function editCells(
  workbook: Workbook,
  changes: ReturnType<typeof cellChange>,
  task: Task,
): Promise<void> {
  for (const [sheet, own] of groupBy(changes, (one) => one.sheet)) {
    const edits = own.map(({ row, column, after, numberFormat }) => ({
      row,
      column,
      cell: after,
      numberFormat,
    }));
    await workbook.edit(sheet, edits, task);
  }
}

async function writeParameters(
  workbook: Workbook,
  { procedure, chosen }: Survey,
  task: Task,
): Promise<void> {
  const { table, changes, fields, values } = chosen;
  if (!table || !statedProcedure(table)) {
    const heading = { name: PARAMETERS.name, procedure: procedure.id };
    const { kept } = await layOut(
      workbook,
      (settings) => [parametersTemplate(heading, fields, values, settings)],
      task,
    );
    if (kept.length === 0) return;
    throw new UserError(
      `La hoja ${kept.join()} tiene datos, pero no nombra un procedimiento. Ponga ${procedure.id} en su fila «${PROCEDURE_PARAMETER}», o cámbiele el nombre a la hoja.`,
    );
  }
  const changed = Object.entries(fields).flatMap(([key, { header, aliases = [], type }]) =>
    key in changes
      ? {
          name: header,
          value: changes[key],
          type,
          row: parameterRows(table, header, ...aliases)[0],
        }
      : [],
  );
  const edits = changed.flatMap(({ row, value, type: { numberFormat } }) =>
    row ? cellChange(row, "value", value).map((change) => ({ ...change, numberFormat })) : [],
  );
  await editCells(workbook, edits, task);
  const rows = changed.filter(({ row }) => !row);
  if (rows.length > 0) await appendRows(workbook, [{ definition: PARAMETERS, rows }], task);
}

/** The tables that lack rows, and the needed ones that lack their sheet. */
function additionsOf(found: Survey): Contents[] {
  return checklistOf(found).flatMap(({ definition, state, hasSheet }) => {
    const rows = found.drafting.pending.get(definition) ?? [];
    const isWanted = rows.length > 0 || (state === "incomplete" && !hasSheet);
    return isWanted && definition !== PARAMETERS ? { definition, rows } : [];
  });
}

/** Writes the choices, the needed sheets and the missing rows. It replaces no figure of a table. */
export async function prepare(
  workbook: Workbook,
  procedure: Procedure,
  choices: Choices,
  task: Task,
): Promise<Prepared> {
  const found = await survey(procedure, choices, await sheetsOf(workbook, task), task);
  const additions = additionsOf(found);
  const writing = uncancellable(task, "Preparando el caso");
  await writeParameters(workbook, found, writing);
  const applied = await applyPlan(workbook, { changes: [], additions }, writing);
  const supplied = found.drafting.supplied.flatMap(({ row, key, value }) =>
    cellChange(row, key, value),
  );
  await editCells(workbook, supplied, writing);
  const left = await survey(procedure, {}, await sheetsOf(workbook, writing), writing);
  return {
    addedRows: applied.rows,
    applied,
    checklist: checklistOf(left),
  };
}
