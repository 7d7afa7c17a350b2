import type { Task } from "./task";

// Work over a whole table pauses every so often, so that the pane can paint and cancel.

/** Work that can pause: it yields how much is done, from 0 to 1, and returns its result. */
export type Steps<T = void> = Generator<number, T, void>;

const ITEMS_PER_STEP = 2000;

/** `visit` with each whole number below `count`. */
export function* eachIndex(count: number, visit: (index: number) => void): Steps {
  for (let start = 0; start < count; start += ITEMS_PER_STEP) {
    yield start / count;
    visitRange(start, Math.min(count, start + ITEMS_PER_STEP), visit);
  }
}

/** Apart from `eachIndex`, because a loop inside a generator is slow to be optimised. */
function visitRange(start: number, end: number, visit: (index: number) => void): void {
  for (let index = start; index < end; index += 1) visit(index);
}

export function each<T>(items: readonly T[], visit: (item: T, index: number) => void): Steps {
  return eachIndex(items.length, (index) => visit(items[index] as T, index));
}

export function* mapped<T, R>(items: readonly T[], convert: (item: T) => R): Steps<R[]> {
  const converted: R[] = [];
  yield* each(items, (item) => converted.push(convert(item)));
  return converted;
}

export function* filtered<T>(items: readonly T[], test: (item: T) => boolean): Steps<T[]> {
  const kept: T[] = [];
  yield* each(items, (item) => test(item) && kept.push(item));
  return kept;
}

export function* flatMapped<T, R>(
  items: readonly T[],
  convert: (item: T) => readonly R[],
): Steps<R[]> {
  const converted: R[] = [];
  yield* each(items, (item) => converted.push(...convert(item)));
  return converted;
}

/** For groups of rows: it pauses by the rows gone through. */
export function* eachGroup<G extends readonly unknown[]>(
  groups: readonly G[],
  visit: (group: G) => void,
): Steps {
  let rows = 0;
  for (let index = 0; index < groups.length; index += 1) {
    const group = groups[index] as G;
    visit(group);
    rows += group.length;
    if (rows < ITEMS_PER_STEP) continue;
    rows = 0;
    yield index / groups.length;
  }
}

export async function inSteps<T>(steps: Steps<T>, task: Task, message: string): Promise<T> {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    await task.step(message, step.value);
  }
}

export function atOnce<T>(steps: Generator<unknown, T, void>): T {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

export function eachInSteps<T>(
  items: readonly T[],
  task: Task,
  message: string,
  visit: (item: T, index: number) => void,
): Promise<void> {
  return inSteps(each(items, visit), task, message);
}

export function mapInSteps<T, R>(
  items: readonly T[],
  task: Task,
  message: string,
  convert: (item: T) => R,
): Promise<R[]> {
  return inSteps(mapped(items, convert), task, message);
}
