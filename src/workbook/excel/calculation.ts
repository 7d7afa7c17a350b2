import { isCellError, type Grid } from "../../tables/cells";
import type { Task } from "../../core/task";
import { UserError } from "../../core/user-error";
import { run, runPatiently } from "./run";

/** Milliseconds. */
export interface Patience {
  /** The longest wait for a calculation. */
  readonly limit: number;
  /** Excel can report "Pending" for ever (office-js #2883, #3319), so that wait is short. */
  readonly pending: number;
  readonly poll: number;
  /** How long a wrong result must stay the same to be believed. */
  readonly still: number;
}

export const DEFAULT_PATIENCE: Patience = {
  limit: 120_000,
  pending: 1_000,
  poll: 200,
  still: 5_000,
};

const BUSY = /^#¡?(BUSY|OCUPADO|GETTING_DATA|OBTENIENDO_DATOS)/i;

export function pause(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/** Asks again until the answer is final, and gives up at the patience's limit. */
async function poll<T>(
  ask: () => Promise<T>,
  isFinal: (answer: T, waited: number) => boolean,
  task: Task,
  patience: Patience,
): Promise<T> {
  const start = Date.now();
  for (;;) {
    const answer = await ask();
    const waited = Date.now() - start;
    if (isFinal(answer, waited)) return answer;
    if (waited >= patience.limit) {
      throw new UserError(
        "Excel no termina de calcular. Espere a que acabe e inténtelo de nuevo; si las celdas siguen ocupadas, liquide con «Fórmulas de Excel».",
      );
    }
    await task.step("Esperando a que Excel termine de calcular");
    await pause(patience.poll);
  }
}

async function calculationState(context: Excel.RequestContext): Promise<string> {
  context.application.load("calculationState");
  await context.sync();
  return context.application.calculationState;
}

/** Queues the question, and gives what to call after the sync. */
export function loadIsSettled({ application }: Excel.RequestContext): () => boolean {
  application.load(["calculationMode", "calculationState"]);
  return () => application.calculationMode !== "Manual" && application.calculationState === "Done";
}

/** In manual mode it does what F9 does, and leaves the mode as the user set it. */
export async function settleCalculation(task: Task, patience: Patience): Promise<void> {
  const isSettled = await run(async (context) => {
    context.application.load("calculationMode");
    const state = await calculationState(context);
    const isStale = context.application.calculationMode === "Manual" || state === "Pending";
    if (isStale) context.application.calculate("Recalculate");
    return state === "Done" && !isStale;
  });
  if (isSettled) return;
  await poll(
    () => runPatiently(calculationState),
    (state, waited) => state === "Done" || (state === "Pending" && waited >= patience.pending),
    task,
    patience,
  );
}

export function isBusy(grid: Grid): boolean {
  return grid.some((row) => row.some((value) => isCellError(value) && BUSY.test(value.error)));
}

/** Custom functions answer after Excel says it is done; until then their cells show #BUSY!. */
export function readWhenNotBusy<R extends { readonly grid: Grid }>(
  read: () => Promise<R>,
  task: Task,
  patience: Patience,
): Promise<R> {
  return poll(read, ({ grid }) => !isBusy(grid), task, patience);
}

/**
 * Instead of #BUSY!, a pending function may show its old value (office-js #4152, #6930) or a
 * passing 0 (#6577). Only time tells those from a wrong result.
 */
export function readUntilRight<T>(
  read: () => Promise<T>,
  isRight: (answer: T) => boolean,
  task: Task,
  patience: Patience,
): Promise<T> {
  let last = { seen: "", since: 0 };
  const isFinal = (answer: T, waited: number): boolean => {
    if (isRight(answer)) return true;
    const seen = JSON.stringify(answer);
    if (seen === last.seen) return waited - last.since >= patience.still;
    last = { seen, since: waited };
    return false;
  };
  return poll(read, isFinal, task, patience);
}
