import type { Task } from "../../core/task";
import { UserError } from "../../core/user-error";
import { quoted } from "../../core/wording";
import { cellAddress, type Area } from "../../sheets/address";
import { area } from "../../sheets/sheet-data";
import type { CellValue } from "../../tables/cells";
import { BATCH_BYTES, BATCH_ITEMS, jsonBytes } from "./batches";
import {
  isBusy,
  loadIsSettled,
  readWhenNotBusy,
  settleCalculation,
  type Patience,
} from "./calculation";
import type { CellInput } from "./cell-input";
import { ExcelRefusal, isTooLarge } from "./errors";
import { run, runPatiently } from "./run";
import { missingSheet, rangeOf, sheetById } from "./sheets";

/** A cell's entry in `valueTypes`. */
const TYPE_BYTES = 10;
export const TYPICAL_CELL_BYTES = 22;
/** The first chunk is a guess, so it is short. Later ones go by what was read. */
const FIRST_ROWS = 2_000;
/** With `FIRST_ROWS`, about a batch. */
const SMALL_SHEET_COLUMNS = 45;
/** Every row of a sheet, 95 columns wide. More than that is a stray cell, and hours of reading. */
const MAX_CELLS = 100_000_000;
const READ_ATTEMPTS = 3;

type Rows<T> = (readonly T[])[];

interface Loaded<T> {
  readonly grid: Rows<T>;
  /** Roughly, of Excel's answer. */
  readonly bytes: number;
}

/** Queues the loading of a range, and gives what to call after the sync. */
export type Loader<T> = (range: Excel.Range) => () => Loaded<T>;

export interface Extent {
  readonly id: string;
  readonly rows: number;
  readonly columns: number;
}

/** Past its limits Excel may answer null instead of failing. */
export function answered<T>(cells: T[][] | null): T[][] {
  if (cells === null) throw new ExcelRefusal("ResponsePayloadSizeLimitExceeded");
  return cells;
}

/** `values` alone cannot tell a blank from "", or an error from text that spells one. */
function rowOf(values: readonly CellInput[], types: readonly string[]): CellValue[] {
  const row: CellValue[] = [];
  values.forEach((value, column) => {
    if (types[column] === "Empty") row.push(null);
    else row.push(types[column] === "Error" ? { error: String(value) } : value);
  });
  while (row.at(-1) === null) row.pop();
  return row;
}

export const VALUES: Loader<CellValue> = (range) => {
  range.load(["values", "valueTypes"]);
  return () => {
    const [values, types] = [answered<CellInput>(range.values), range.valueTypes];
    return {
      grid: Array.from(values, (row, at) => rowOf(row, types[at] ?? [])),
      bytes: jsonBytes(values) + values.length * (values[0]?.length ?? 0) * TYPE_BYTES,
    };
  };
};

/** `formulas` repeats a constant, so text that starts with "=" is told by being its own value. */
export function isFormulaText(entered: unknown, value: unknown): entered is string {
  return typeof entered === "string" && entered.startsWith("=") && entered !== value;
}

export const FORMULAS: Loader<string | null> = (range) => {
  range.load(["formulas", "values"]);
  return () => {
    const values = answered<CellInput>(range.values);
    const formulas = answered<CellInput>(range.formulas);
    const grid = Array.from(formulas, (row, at) =>
      Array.from(row, (cell, column) => (isFormulaText(cell, values[at]?.[column]) ? cell : null)),
    );
    return { grid, bytes: jsonBytes([formulas, values]) };
  };
};

function extentOf(id: string, range: Excel.Range, maxRows: number): Extent {
  if (range.isNullObject) return { id, rows: 0, columns: 0 };
  const rows = Math.min(range.rowIndex + range.rowCount, maxRows);
  return { id, rows, columns: range.columnIndex + range.columnCount };
}

/** Queues the measuring of a sheet from A1, and gives what to call after the sync. */
export function loadExtent(sheet: Excel.Worksheet, maxRows: number): () => Extent {
  sheet.load("id");
  const used = sheet.getUsedRangeOrNullObject(true);
  used.load(["rowIndex", "rowCount", "columnIndex", "columnCount"]).untrack();
  return () => extentOf(sheet.id, used, maxRows);
}

export function isSameExtent(a: Extent, b: Extent): boolean {
  return a.rows === b.rows && a.columns === b.columns;
}

function namingSheet(error: unknown, name: string): unknown {
  const isMissing = error instanceof ExcelRefusal && error.code === "ItemNotFound";
  return isMissing ? missingSheet(name) : error;
}

/** Most sheets are small and calculated, and one sync both reads such a sheet and shows that it is. */
function readIfSmall<T extends CellValue>(
  name: string,
  loader: Loader<T>,
  maxRows: number,
): Promise<Rows<T> | undefined> {
  const most = area(0, 0, Math.min(FIRST_ROWS, maxRows), SMALL_SHEET_COLUMNS);
  return run(async (context) => {
    const sheet = context.workbook.worksheets.getItem(name);
    const isSettled = loadIsSettled(context);
    const used = sheet.getUsedRange(true).untrack();
    const cells = used.getBoundingRect(rangeOf(sheet, area(0, 0))).untrack();
    const loaded = loader(cells.getIntersection(rangeOf(sheet, most)).untrack());
    const measured = loadExtent(sheet, maxRows);
    await context.sync();
    const { rows, columns } = measured();
    if (!isSettled() || rows > most.rows || columns > most.columns) return undefined;
    const grid = rows === 0 ? [] : loaded().grid;
    return isBusy(grid) ? undefined : grid;
  }).catch((error: unknown) => {
    if (isTooLarge(error)) return undefined;
    throw namingSheet(error, name);
  });
}

async function measure(name: string, maxRows: number): Promise<Extent> {
  const extent = await run(async (context) => {
    const measured = loadExtent(context.workbook.worksheets.getItem(name), maxRows);
    await context.sync();
    return measured();
  }).catch((error: unknown) => {
    throw namingSheet(error, name);
  });
  const { rows, columns } = extent;
  if (rows * columns <= MAX_CELLS) return extent;
  throw new UserError(
    `La hoja ${quoted(name)} llega hasta ${cellAddress(rows - 1, columns - 1)} y es demasiado grande para leerla. Borre las celdas sueltas que estén lejos de la tabla.`,
  );
}

/** The last chunk also checks that the sheet is still the size it was. */
function readChunk<T>(
  extent: Extent,
  chunk: Area,
  loader: Loader<T>,
  maxRows: number,
): Promise<Loaded<T> & { readonly isResized: boolean }> {
  return runPatiently(async (context) => {
    const sheet = sheetById(context, extent.id);
    const loaded = loader(rangeOf(sheet, chunk));
    const measured = chunk.row + chunk.rows === extent.rows && loadExtent(sheet, maxRows);
    await context.sync();
    return { ...loaded(), isResized: measured && !isSameExtent(measured(), extent) };
  });
}

function rowsThatFit(bytesPerRow: number): number {
  return Math.max(1, Math.floor(BATCH_BYTES / bytesPerRow));
}

/** Undefined if the sheet changed size meanwhile: a function spilled, or the user moved rows. */
async function readOnce<T extends CellValue>(
  name: string,
  loader: Loader<T>,
  task: Task,
  maxRows: number,
  patience: Patience,
): Promise<Rows<T> | undefined> {
  await settleCalculation(task, patience);
  const extent = await measure(name, maxRows);
  const { rows, columns } = extent;
  const grid: Rows<T> = [];
  let fitting = Math.min(rowsThatFit(columns * TYPICAL_CELL_BYTES), FIRST_ROWS);
  let ceiling = BATCH_ITEMS;
  while (grid.length < rows) {
    await task.step(`Leyendo la hoja ${name}`, grid.length / rows);
    const chunk = area(grid.length, 0, Math.min(fitting, ceiling, rows - grid.length), columns);
    try {
      const ask = (): ReturnType<typeof readChunk<T>> => readChunk(extent, chunk, loader, maxRows);
      const read = await readWhenNotBusy(ask, task, patience);
      if (read.isResized) return undefined;
      grid.push(...read.grid);
      fitting = rowsThatFit(read.bytes / chunk.rows);
    } catch (error) {
      if (!isTooLarge(error) || chunk.rows === 1) throw error;
      ceiling = Math.floor(chunk.rows / 2);
    }
  }
  return grid;
}

export async function readSheet<T extends CellValue>(
  name: string,
  loader: Loader<T>,
  task: Task,
  maxRows: number,
  patience: Patience,
): Promise<Rows<T>> {
  await task.step(`Leyendo la hoja ${name}`, 0);
  const small = await readIfSmall(name, loader, maxRows);
  if (small) return small;
  for (let attempts = 0; attempts < READ_ATTEMPTS; attempts++) {
    const grid = await readOnce(name, loader, task, maxRows, patience);
    if (grid) return grid;
  }
  throw new UserError(
    `La hoja ${quoted(name)} cambia mientras Liquida la lee. Espere a que nadie la edite e inténtelo de nuevo.`,
  );
}
