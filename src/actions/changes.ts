import { groupBy, indexBy } from "../core/grouping";
import { uncancellable, type Task } from "../core/task";
import { placeKey } from "../sheets/address";
import type { Change } from "../sheets/cell-change";
import { isBlank, isCellError, type CellValue } from "../tables/cells";
import { logSheet, logWith, readLog } from "./originals-sheet";
import type { Workbook } from "./workbook";

// Changes to the user's own cells. What they replace is written down first, in the workbook itself.

function isSame(one: CellValue | undefined, other: CellValue | undefined): boolean {
  return isCellError(one) ? isCellError(other) : (one ?? "") === (other ?? "");
}

/** A formula's result may change by itself, and does not make it another row. */
function isSameRow(
  was: readonly CellValue[],
  cells: readonly CellValue[] = [],
  formulas: readonly (string | null)[] = [],
): boolean {
  const longer = was.length > cells.length ? was : cells;
  return longer.every((_, at) => Boolean(formulas[at]) || isSame(was[at], cells[at]));
}

/** Those whose cell is still as `before` says and holds no formula, which a value would destroy. */
export async function applicable(
  workbook: Workbook,
  changes: readonly Change[],
  task: Task,
): Promise<Change[]> {
  const names = await workbook.sheetNames();
  const kept: Change[][] = [];
  for (const [sheet, own] of groupBy(
    changes.filter((change) => names.includes(change.sheet)),
    (change) => change.sheet,
  )) {
    const [grid, formulas] = [
      await workbook.read(sheet, task),
      await workbook.formulas(sheet, task),
    ];
    kept.push(
      own.filter(
        ({ row, column, before, rowWas }) =>
          !formulas[row]?.[column] &&
          isSame(grid[row]?.[column], before) &&
          (!rowWas || isSameRow(rowWas, grid[row], formulas[row])),
      ),
    );
  }
  return kept.flat();
}

async function edit(workbook: Workbook, changes: readonly Change[], task: Task): Promise<void> {
  for (const [sheet, own] of groupBy(changes, (change) => change.sheet)) {
    const edits = own.map(({ row, column, after, numberFormat }) => ({
      row,
      column,
      cell: after,
      numberFormat,
    }));
    await workbook.edit(sheet, edits, uncancellable(task, `Cambiando celdas de ${sheet}`));
  }
}

/** Gives those that were made: a cell edited since the change was worked out is left alone. */
export async function makeChanges(
  workbook: Workbook,
  wanted: readonly Change[],
  task: Task,
): Promise<Change[]> {
  const changes = await applicable(workbook, wanted, task);
  const replacing = changes.filter(({ before }) => !isBlank(before));
  if (replacing.length > 0) {
    const { name, logged } = await readLog(workbook, task);
    await workbook.write([logSheet(name, logWith(logged, replacing))], task);
  }
  await edit(workbook, changes, task);
  return changes;
}

/**
 * Reverses the changes whose cell still holds what they put, and strikes them off the originals.
 * `removals` are made along with them, unlisted. Gives how many were reversed.
 */
export async function takeBack(
  workbook: Workbook,
  made: readonly Change[],
  removals: readonly Change[],
  task: Task,
): Promise<number> {
  const reversed = made.map(({ sheet, row, column, header, before, after }) => ({
    sheet,
    row,
    column,
    header,
    before: after,
    after: before,
  }));
  const undoing = await applicable(workbook, reversed, task);
  const { name, logged } = await readLog(workbook, task);
  const latest = indexBy(logged, placeKey);
  const struck = new Set(
    undoing.flatMap((change) => {
      const entry = latest.get(placeKey(change));
      return entry && isSame(entry.before, change.after) ? [entry] : [];
    }),
  );
  await edit(workbook, undoing.concat(removals), task);
  if (struck.size > 0)
    await workbook.write(
      [
        logSheet(
          name,
          logged.filter((entry) => !struck.has(entry)),
        ),
      ],
      uncancellable(task, "Actualizando la lista de originales"),
    );
  return undoing.length;
}

/** Puts back each cell's earliest original. One edited since stays as it is, and stays on the list. */
export async function restoreOriginals(
  workbook: Workbook,
  task: Task,
): Promise<{ restored: number; left: number }> {
  const { name, logged } = await readLog(workbook, task);
  const histories = [...groupBy(logged, placeKey).values()];
  const cells = histories.map((history) => ({
    history,
    undoing: { ...history[0], before: history.at(-1)?.after ?? null, after: history[0].before },
  }));
  // The first change still applies to a cell that holds its original: there is nothing to put back.
  const asked = cells.flatMap(({ history, undoing }) => [undoing, history[0]]);
  const possible = new Set(await applicable(workbook, asked, task));
  const restoring = cells.map(({ undoing }) => undoing).filter((each) => possible.has(each));
  const left = cells
    .filter(({ history, undoing }) => !possible.has(undoing) && !possible.has(history[0]))
    .map(({ history }) => history);
  await edit(workbook, restoring, task);
  if (left.length < histories.length)
    await workbook.write(
      [logSheet(name, left.flat())],
      uncancellable(task, "Actualizando la lista de originales"),
    );
  return { restored: restoring.length, left: left.length };
}
