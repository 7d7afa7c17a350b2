import { isFormula, type Cell } from "../../sheets/sheet-data";
import { isTooLarge } from "./errors";

/** Excel on the web refuses 5 MB; the rest is room for its envelope and for wrong estimates. */
export const BATCH_BYTES = 2_000_000;
export const BATCH_ITEMS = 10_000;
/** What a written cell weighs besides its text: office.js takes 2 µs over each, without a pause. */
const CELL_BYTES = 50;

/** As UTF-8, counted without encoding it: allocating megabytes for each chunk stalls the pane. */
export function jsonBytes(value: unknown): number {
  const text = JSON.stringify(value);
  let bytes = text.length;
  for (let at = 0; at < text.length; at += 1) {
    const code = text.charCodeAt(at);
    if (code > 0x7f) bytes += code > 0x7ff ? 2 : 1;
  }
  return bytes;
}

/** A character may take three bytes, but few do. */
export function cellBytes(cell: Cell | undefined): number {
  const text = isFormula(cell) ? cell.formula : cell;
  return CELL_BYTES + (typeof text === "string" ? 2 * text.length : 0);
}

interface BatchedWork<T> {
  readonly items: readonly T[];
  /** Roughly what the item adds to a request. */
  readonly bytes: (item: T, index: number) => number;
  /** Awaited before each batch, with the share already sent and the batch's first item. */
  readonly step: (done: number, first: T) => Promise<void>;
  /** Must bear repeating: a batch that was too large is sent again in pieces. */
  readonly send: (batch: readonly T[], start: number) => Promise<void>;
}

function nextBatch<T>(work: BatchedWork<T>, start: number, budget: number): [T[], number] {
  const batch: T[] = [];
  let total = 0;
  for (const item of work.items.slice(start, start + BATCH_ITEMS)) {
    const bytes = work.bytes(item, start + batch.length);
    if (batch.length > 0 && total + bytes > budget) break;
    batch.push(item);
    total += bytes;
  }
  return [batch, total];
}

/** Sends the items in order, in batches bounded by count and by size. */
export async function sendInBatches<T extends object>(work: BatchedWork<T>): Promise<void> {
  let budget = BATCH_BYTES;
  let start = 0;
  for (let first = work.items[0]; first !== undefined; first = work.items[start]) {
    await work.step(start / work.items.length, first);
    const [batch, bytes] = nextBatch(work, start, budget);
    try {
      await work.send(batch, start);
      start += batch.length;
    } catch (error) {
      if (!isTooLarge(error) || batch.length === 1) throw error;
      budget = bytes / 2;
    }
  }
}
