import { groupByFields } from "../core/grouping";
import { uncancellable, type Task } from "../core/task";
import type { Change } from "../sheets/cell-change";
import type { Contents } from "../sheets/template";
import { appendRows, type AddedRows } from "./append";
import { applicable, makeChanges, takeBack } from "./changes";
import type { Workbook } from "./workbook";

// The one way in which remedies, Normalizar and a norm's actions write to the user's tables.

export interface Plan {
  readonly changes: readonly Change[];
  readonly additions: readonly Contents[];
}

/** What a plan did, which is all that undoing it needs. */
export interface Applied {
  readonly changes: readonly Change[];
  readonly rows: number;
  /** Each cell of the added rows, as the change that would empty it. */
  readonly removals: readonly Change[];
}

async function removalsOf(workbook: Workbook, added: AddedRows, task: Task): Promise<Change[]> {
  const { sheet, firstRow, count } = added;
  const rows = (await workbook.read(sheet, task)).slice(firstRow, firstRow + count);
  return rows.flatMap((rowWas, index) =>
    rowWas.flatMap((before, column) =>
      before === null
        ? []
        : [{ sheet, row: firstRow + index, column, header: "", before, after: null, rowWas }],
    ),
  );
}

/** A cell that holds a formula, or that changed since the plan was made, is left alone. */
export async function applyPlan(workbook: Workbook, plan: Plan, task: Task): Promise<Applied> {
  const changes = plan.changes.length > 0 ? await makeChanges(workbook, plan.changes, task) : [];
  if (plan.additions.length === 0) return { changes, rows: 0, removals: [] };
  const finishing = uncancellable(task, "Agregando filas");
  const added = await appendRows(workbook, plan.additions, changes.length > 0 ? finishing : task);
  const removals: Change[][] = [];
  for (const rows of added) removals.push(await removalsOf(workbook, rows, finishing));
  const rows = added.reduce((total, { count }) => total + count, 0);
  return { changes, rows, removals: removals.flat() };
}

export function changedAnything({ changes, rows }: Applied): boolean {
  return changes.length + rows > 0;
}

/** `left` counts the cells and added rows that the user has since edited, and that stay. */
export async function undoPlan(
  workbook: Workbook,
  applied: Applied,
  task: Task,
): Promise<{ cells: number; rows: number; left: number }> {
  const removals = await applicable(workbook, applied.removals, task);
  const cells = await takeBack(workbook, applied.changes, removals, task);
  const rows = groupByFields(removals, ["sheet", "row"]).length;
  return { cells, rows, left: applied.changes.length - cells + applied.rows - rows };
}
