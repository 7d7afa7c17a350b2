import type { Predecessor } from "../actions/continuity/predecessor";
import type { Workbook } from "../actions/workbook";

// The previous case stays with an open workbook, so that mending one warning does not hide the rest.
// Only the pane remembers it: an action is given it as an argument.

const attached = new WeakMap<Workbook, Predecessor>();

export function attach(workbook: Workbook, previous: Predecessor | undefined): void {
  if (previous) attached.set(workbook, previous);
  else attached.delete(workbook);
}

export function attachedTo(workbook: Workbook): Predecessor | undefined {
  return attached.get(workbook);
}
