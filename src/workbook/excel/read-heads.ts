import type { Grid } from "../../tables/cells";
import type { Task } from "../../core/task";
import { area } from "../../sheets/sheet-data";
import { BATCH_BYTES, sendInBatches } from "./batches";
import { readWhenNotBusy, settleCalculation, type Patience } from "./calculation";
import { isTooLarge } from "./errors";
import {
  isSameExtent,
  loadExtent,
  readSheet,
  TYPICAL_CELL_BYTES,
  VALUES,
  type Extent,
} from "./read";
import { run, runPatiently } from "./run";
import { rangeOf, sheetById } from "./sheets";

function bytesOf({ rows, columns }: Extent): number {
  return rows * columns * TYPICAL_CELL_BYTES;
}

function measureAll(names: readonly string[], rows: number): Promise<Extent[]> {
  return run(async (context) => {
    const { worksheets } = context.workbook;
    const measured = names.map((name) => loadExtent(worksheets.getItem(name), rows));
    await context.sync();
    return measured.map((extent) => extent());
  });
}

interface Together {
  /** By sheet id, and only those that are still the size they were. */
  readonly grids: readonly (readonly [string, Grid])[];
  /** The rows of them all. */
  readonly grid: Grid;
}

function readTogether(extents: readonly Extent[], rows: number): Promise<Together> {
  return runPatiently(async (context) => {
    const queued = extents.map((extent) => {
      const sheet = sheetById(context, extent.id);
      const loaded = VALUES(rangeOf(sheet, area(0, 0, extent.rows, extent.columns)));
      return { extent, loaded, measured: loadExtent(sheet, rows) };
    });
    await context.sync();
    const grids = queued
      .filter(({ extent, measured }) => isSameExtent(extent, measured()))
      .map(({ extent, loaded }): [string, Grid] => [extent.id, loaded().grid]);
    return { grids, grid: grids.flatMap(([, grid]) => grid) };
  });
}

/** Many sheets in a few syncs. One that is too large or changes size is read by itself. */
export async function readHeads(
  names: readonly string[],
  task: Task,
  rows: number,
  patience: Patience,
): Promise<Grid[]> {
  await settleCalculation(task, patience);
  const extents = await measureAll(names, rows);
  const read = new Map<string, Grid>();
  await sendInBatches({
    items: extents.filter((extent) => extent.rows > 0 && bytesOf(extent) <= BATCH_BYTES),
    bytes: bytesOf,
    step: (done) => task.step("Leyendo el libro", done),
    async send(batch) {
      const { grids } = await readWhenNotBusy(() => readTogether(batch, rows), task, patience);
      for (const [id, grid] of grids) read.set(id, grid);
    },
  }).catch((error: unknown) => {
    if (!isTooLarge(error)) throw error;
  });
  const grids: Grid[] = [];
  for (const [at, extent] of extents.entries()) {
    const known = extent.rows === 0 ? [] : read.get(extent.id);
    grids.push(known ?? (await readSheet(names[at] ?? "", VALUES, task, rows, patience)));
  }
  return grids;
}
