import type { CellEdit } from "../../actions/workbook";
import type { Task } from "../../formats/task";
import { area } from "../../sheets/sheet-data";
import { jsonBytes, sendInBatches } from "./batches";
import { cellInput } from "./cell-input";
import { run, runPatiently } from "./run";
import { activeFilters, findSheet, rangeOf, refuseProtected, sheetById } from "./sheets";

/** What addressing one more range adds to a request. */
const RANGE_BYTES = 1_000;
const TEXT_FORMAT = "@";

/** Cells that are written as one range, from the top down. */
type Run = [CellEdit, ...CellEdit[]];
type Joins = (above: CellEdit | undefined, edit: CellEdit) => boolean;

const isBelow: Joins = (above, edit) => above?.column === edit.column && above.row + 1 === edit.row;

/** Excel misplaces an array written across filtered rows (office-js #224), but not one cell. */
const never: Joins = () => false;

/** Column by column; the last edit of a cell wins. */
function ordered(edits: readonly CellEdit[]): CellEdit[] {
  const byCell = new Map(edits.map((edit) => [`${edit.row},${edit.column}`, edit]));
  return [...byCell.values()].sort((a, b) => a.column - b.column || a.row - b.row);
}

function runsOf(edits: readonly CellEdit[], joins: Joins): Run[] {
  const runs: Run[] = [];
  for (const edit of edits) {
    const last = runs.at(-1);
    if (last && joins(last.at(-1), edit)) last.push(edit);
    else runs.push([edit]);
  }
  return runs;
}

/** A null leaves that cell's format alone. */
function setFormats(range: Excel.Range, formats: readonly (string | null)[]): void {
  if (formats.some((format) => format !== null)) range.numberFormat = formats.map((each) => [each]);
}

/** A cell formatted as text would store a number or a formula as text too. */
function writeRun(range: Excel.Range, edits: Run, formats: readonly unknown[][]): void {
  const isTrapped = ({ cell }: CellEdit, index: number): boolean =>
    formats[index]?.[0] === TEXT_FORMAT && cell !== null && typeof cell !== "string";
  setFormats(
    range,
    edits.map((edit, index) => (isTrapped(edit, index) ? "General" : null)),
  );
  range.formulas = edits.map(({ cell }) => [cellInput(cell)]);
  setFormats(
    range,
    edits.map(({ numberFormat }) => numberFormat ?? null),
  );
}

function writeRuns(id: string, runs: readonly Run[]): Promise<void> {
  return runPatiently(async (context) => {
    const sheet = sheetById(context, id);
    const rangeFor = (edits: Run): Excel.Range =>
      rangeOf(sheet, area(edits[0].row, edits[0].column, edits.length));
    const before = runs.map((edits) => ({ edits, range: rangeFor(edits).load("numberFormat") }));
    await context.sync();
    context.application.suspendApiCalculationUntilNextSync();
    for (const { edits, range } of before) writeRun(rangeFor(edits), edits, range.numberFormat);
  });
}

export async function editCells(
  name: string,
  edits: readonly CellEdit[],
  task: Task,
): Promise<void> {
  const { id, joins } = await run(async (context) => {
    const sheet = await findSheet(context, name);
    await refuseProtected(context, [sheet]);
    const filters = await activeFilters(context, [sheet]);
    return { id: sheet.id, joins: filters.length > 0 ? never : isBelow };
  });
  const items = ordered(edits);
  await sendInBatches({
    items,
    bytes: (edit, index) => jsonBytes(edit) + (joins(items[index - 1], edit) ? 0 : RANGE_BYTES),
    step: (done) => task.step(`Cambiando celdas de la hoja ${name}`, done),
    send: (batch) => writeRuns(id, runsOf(batch, joins)),
  });
}
