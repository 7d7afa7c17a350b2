import type { CellValue, Grid } from "../../formats/cells";
import type { Task } from "../../formats/task";
import { UserError } from "../../formats/user-error";
import { quoted } from "../../formats/wording";
import { cellAddress } from "../../sheets/address";
import { area, type Area } from "../../sheets/sheet-data";
import { BATCH_BYTES, BATCH_ITEMS, jsonBytes } from "./batches";
import { readWhenNotBusy, settleCalculation, type Patience } from "./calculation";
import { ExcelRefusal, isTooLarge } from "./errors";
import { run, runPatiently } from "./run";
import { findSheet, rangeOf, sheetById } from "./sheets";

/** A cell's entry in `valueTypes` and, for a blank, in `values`. */
const CELL_OVERHEAD = 12;
/** The guess for the first chunk; later ones go by what was read. */
const TYPICAL_VALUE_BYTES = 10;
/** Every row of a sheet, 95 columns wide. More than that is a stray cell, and hours of reading. */
const MAX_CELLS = 100_000_000;

type CellInExcel = string | number | boolean;

interface Extent {
  readonly id: string;
  readonly rows: number;
  readonly columns: number;
}

function measure(name: string, maxRows: number): Promise<Extent> {
  return run(async (context) => {
    const sheet = await findSheet(context, name);
    const used = sheet.getUsedRangeOrNullObject(true);
    used.load(["rowIndex", "rowCount", "columnIndex", "columnCount"]).untrack();
    await context.sync();
    if (used.isNullObject) return { id: sheet.id, rows: 0, columns: 0 };
    const rows = Math.min(used.rowIndex + used.rowCount, maxRows);
    const columns = used.columnIndex + used.columnCount;
    if (rows * columns <= MAX_CELLS) return { id: sheet.id, rows, columns };
    throw new UserError(
      `La hoja ${quoted(name)} llega hasta ${cellAddress(rows - 1, columns - 1)} y es demasiado grande para leerla. Borre las celdas sueltas que estén lejos de la tabla.`,
    );
  });
}

/** `values` alone cannot tell a blank from "", or an error from text that spells one. */
function rowOf(values: readonly CellInExcel[], types: readonly string[]): CellValue[] {
  const row = Array.from(values, (value, column): CellValue => {
    if (types[column] === "Empty") return null;
    return types[column] === "Error" ? { error: String(value) } : value;
  });
  while (row.at(-1) === null) row.pop();
  return row;
}

export function readValues(id: string, chunk: Area): Promise<Grid> {
  return runPatiently(async (context) => {
    const range = rangeOf(sheetById(context, id), chunk);
    range.load(["values", "valueTypes"]);
    await context.sync();
    const values = range.values as CellInExcel[][] | null;
    // Past its limits Excel may answer null instead of failing.
    if (values === null) throw new ExcelRefusal("ResponsePayloadSizeLimitExceeded");
    return Array.from(values, (row, index) => rowOf(row, range.valueTypes[index] ?? []));
  });
}

/** `formulas` repeats a constant, so text that starts with "=" is told by being its own value. */
export function readFormulas(id: string, chunk: Area): Promise<(string | null)[][]> {
  return runPatiently(async (context) => {
    const range = rangeOf(sheetById(context, id), chunk);
    range.load(["formulas", "values"]);
    await context.sync();
    const [formulas, values] = [range.formulas, range.values] as (CellInExcel[][] | null)[];
    if (!formulas || !values) throw new ExcelRefusal("ResponsePayloadSizeLimitExceeded");
    return Array.from(formulas, (row, index) =>
      Array.from(row, (cell, column) =>
        typeof cell === "string" && cell.startsWith("=") && cell !== values[index]?.[column]
          ? cell
          : null,
      ),
    );
  });
}

function rowsThatFit(columns: number, valueBytesPerRow: number): number {
  return Math.max(1, Math.floor(BATCH_BYTES / (columns * CELL_OVERHEAD + valueBytesPerRow)));
}

export async function readSheet<T extends CellValue>(
  name: string,
  readArea: (id: string, chunk: Area) => Promise<readonly (readonly T[])[]>,
  task: Task,
  maxRows: number,
  patience: Patience,
): Promise<(readonly T[])[]> {
  await settleCalculation(task, patience);
  const { id, rows, columns } = await measure(name, maxRows);
  const grid: (readonly T[])[] = [];
  let fitting = rowsThatFit(columns, columns * TYPICAL_VALUE_BYTES);
  let ceiling = BATCH_ITEMS;
  while (grid.length < rows) {
    await task.step(`Leyendo la hoja ${name}`, grid.length / rows);
    const chunk = area(grid.length, 0, Math.min(fitting, ceiling, rows - grid.length), columns);
    try {
      const read = await readWhenNotBusy(() => readArea(id, chunk), task, patience);
      grid.push(...read);
      fitting = rowsThatFit(columns, jsonBytes(read) / chunk.rows);
    } catch (error) {
      if (!isTooLarge(error) || chunk.rows === 1) throw error;
      ceiling = Math.floor(chunk.rows / 2);
    }
  }
  return grid;
}
