import type { Liquidated } from "../../procedures/declarations/next-case";
import type { CaseCheck } from "../read-case";
import type { Workbook } from "../workbook";

// The previous case stays with an open workbook, so that mending one warning does not hide the rest.

export interface Attached {
  /** The previous case, as the user is told of it. */
  readonly title: string;
  readonly check: CaseCheck;
  /** Its liquidation, with which this one's bridges are split. */
  readonly liquidated: Liquidated;
}

const attached = new WeakMap<Workbook, Attached>();

export function attach(workbook: Workbook, previous: Attached | undefined): void {
  if (previous) attached.set(workbook, previous);
  else attached.delete(workbook);
}

export function attachedTo(workbook: Workbook): Attached | undefined {
  return attached.get(workbook);
}
