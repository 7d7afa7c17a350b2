import type { Task } from "../formats/task";

const ITEMS_PER_STEP = 2_000;

/** `forEach` over what may be a whole table, letting the pane paint and cancel on the way. */
export async function eachInSteps<T>(
  items: readonly T[],
  task: Task,
  message: string,
  visit: (item: T, index: number) => void,
): Promise<void> {
  for (let start = 0; start < items.length; start += ITEMS_PER_STEP) {
    await task.step(message, start / items.length);
    items.slice(start, start + ITEMS_PER_STEP).forEach((item, at) => visit(item, start + at));
  }
}

export async function mapInSteps<T, R>(
  items: readonly T[],
  task: Task,
  message: string,
  convert: (item: T) => R,
): Promise<R[]> {
  const converted: R[] = [];
  await eachInSteps(items, task, message, (item) => converted.push(convert(item)));
  return converted;
}
