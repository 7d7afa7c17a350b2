import type { CellEdit } from "../../actions/workbook";
import { each, inSteps, type Steps } from "../../core/pausable";
import type { Task } from "../../core/task";
import { UserError } from "../../core/user-error";
import { numberText, quoted } from "../../core/wording";
import { cellAddress } from "../../sheets/address";
import { cellBytes, sendInBatches } from "./batches";
import { cellInput } from "./cell-input";
import { run, runPatiently } from "./run";
import { activeFilters, findSheet, refuseProtected, sheetById } from "./sheets";
import { loadStrip, stripRange, writeStrip, type Strip } from "./strips";
import type { Transaction } from "./transaction";

/** What one more range weighs in a batch: more than its bytes, for the time office.js takes. */
const RANGE_BYTES = 4_000;

type RowEdits = readonly CellEdit[];

interface Target {
  readonly id: string;
  readonly name: string;
  /** Excel misplaces an array written across filtered rows (office-js #224), but not one cell. */
  readonly isFiltered: boolean;
}

/** From the top down. A batch takes whole rows, so a pane that closes leaves no half rows. */
function* byRow(edits: readonly CellEdit[]): Steps<RowEdits[]> {
  const rows = new Map<number, CellEdit[]>();
  yield* each(edits, (edit) => rows.get(edit.row)?.push(edit) ?? rows.set(edit.row, [edit]));
  yield 1;
  return Array.from(Int32Array.from(rows.keys()).sort(), (row) => rows.get(row) ?? []);
}

function rowBytes(edits: RowEdits, above: RowEdits | undefined, { isFiltered }: Target): number {
  return edits.reduce((total, { row, column, cell }) => {
    const joins = !isFiltered && above?.some((e) => e.column === column && e.row === row - 1);
    return total + cellBytes(cell) + (joins ? 0 : RANGE_BYTES);
  }, 0);
}

/** The last edit of a cell wins. */
function stripsOf(rows: readonly RowEdits[], { isFiltered }: Target): Strip[] {
  const strips: Strip[] = [];
  const lowest = new Map<number, Strip>();
  for (const { row, column, cell, numberFormat = null } of rows.flat()) {
    let strip = lowest.get(column);
    if (!strip || row - strip.row > strip.cells.length - (isFiltered ? 1 : 0)) {
      strip = { row, column, cells: [], formats: [] };
      lowest.set(column, strip);
      strips.push(strip);
    }
    strip.cells[row - strip.row] = cell;
    strip.formats[row - strip.row] = numberFormat;
  }
  return strips;
}

async function present(
  context: Excel.RequestContext,
  sheet: Excel.Worksheet,
  strips: readonly Strip[],
): Promise<{ wanted: Strip; current: Strip }[]> {
  const queued = strips.map((wanted) => ({ wanted, loaded: loadStrip(sheet, wanted) }));
  await context.sync();
  return queued.map(({ wanted, loaded }) => ({ wanted, current: loaded() }));
}

/** A cell under a merged one can drop its value without an error. */
function refuseDropped({ name }: Target, strip: Strip, entered: readonly unknown[][]): void {
  const at = strip.cells.findIndex((cell, i) => entered[i]?.[0] === "" && cellInput(cell) !== "");
  if (at < 0) return;
  throw new UserError(
    `La celda ${cellAddress(strip.row + at, strip.column)} de ${quoted(name)} no admite un valor. Si está combinada, sepárela con Inicio > Combinar y centrar e inténtelo de nuevo.`,
  );
}

/** Hands what the cells hold to `keep` before it changes them. */
function put(target: Target, strips: Strip[], keep: (old: Strip[]) => void): Promise<void> {
  return runPatiently(async (context) => {
    const sheet = sheetById(context, target.id);
    const pairs = await present(context, sheet, strips);
    keep(pairs.map(({ current }) => current));
    context.application.suspendApiCalculationUntilNextSync();
    const written = pairs.map(({ wanted, current }) => {
      const range = stripRange(sheet, wanted);
      writeStrip(range, wanted, current);
      return { wanted, range: range.load("formulas") };
    });
    await context.sync();
    for (const { wanted, range } of written) refuseDropped(target, wanted, range.formulas);
  });
}

/** Only what did change: whatever refused the edit would refuse a needless undoing too. */
function putBack({ id }: Target, old: readonly Strip[]): Promise<void> {
  return runPatiently(async (context) => {
    const sheet = sheetById(context, id);
    for (const { wanted, current } of await present(context, sheet, old)) {
      if (JSON.stringify(wanted) !== JSON.stringify(current))
        writeStrip(stripRange(sheet, wanted), wanted, current);
    }
  });
}

function leftoverText({ name }: Target, first: number, old: readonly Strip[]): string {
  const last = old.reduce((end, { row, cells }) => Math.max(end, row + cells.length), 0);
  const rows =
    last === first + 1
      ? `la fila ${numberText(last)}`
      : `las filas ${numberText(first + 1)} a ${numberText(last)}`;
  return `No se pudo deshacer lo ya cambiado en ${quoted(name)}: revise ${rows} y repita la operación.`;
}

function targetOf(name: string): Promise<Target> {
  return run(async (context) => {
    const sheet = await findSheet(context, name);
    await refuseProtected(context, [sheet]);
    const filters = await activeFilters(context, [sheet]);
    return { id: sheet.id, name: sheet.name, isFiltered: filters.length > 0 };
  });
}

export async function editCells(
  name: string,
  edits: readonly CellEdit[],
  transaction: Transaction,
  task: Task,
): Promise<void> {
  const target = await targetOf(name);
  const message = `Cambiando celdas de la hoja ${name}`;
  const step = (done = 0): Promise<void> => task.step(message, done);
  const items = await inSteps(byRow(edits), task, message);
  const keep = (old: Strip[]): void =>
    transaction.record({
      undo: () => putBack(target, old),
      leftover: () => leftoverText(target, items[0]?.[0]?.row ?? 0, old),
    });
  await sendInBatches({
    items,
    bytes: (row, index) => rowBytes(row, items[index - 1], target),
    step,
    send: (rows) => put(target, stripsOf(rows, target), keep),
  });
}
