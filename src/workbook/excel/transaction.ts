import { UserError } from "../../core/user-error";
import { attempt, bePatient } from "./run";
import { discard, newToken } from "./scratch";

/** Something that was done to the workbook, or may have been: a batch can stop halfway. */
interface Step {
  /** Must bear being run when little or nothing of the step was done. */
  readonly undo: () => Promise<void>;
  /** Tells the user what is left if it cannot be undone. */
  readonly leftover: () => string;
}

/** The work failed and so did its undoing. */
export class NotUndone extends UserError {}

/** Excel has no transactions, so each change is noted with the way to take it back. */
export class Transaction {
  /** Marks its scratch sheets. */
  readonly token = newToken();
  private readonly steps: Step[] = [];
  private readonly finishes: (() => Promise<void>)[] = [];
  private scratchSheets = 0;
  private endPatience: (() => void) | undefined;

  get hasChanges(): boolean {
    return this.steps.length > 0;
  }

  nextScratchNumber(): number {
    return ++this.scratchSheets;
  }

  /** Call it before making the change. */
  record(step: Step): void {
    this.endPatience ??= bePatient();
    this.steps.push(step);
  }

  /** For what cannot be undone, such as a sheet's widths and charts. It must not fail. */
  onSuccess(finish: () => Promise<void>): void {
    this.finishes.push(finish);
  }

  async run<T>(work: () => Promise<T>): Promise<T> {
    try {
      const result = await work().catch((error: unknown) => this.rollBack(error));
      for (const finish of this.finishes) await finish();
      await this.discardScratch();
      return result;
    } finally {
      this.endPatience?.();
    }
  }

  /** Stops at a step that will not be undone: an earlier one may be the list of what it replaced. */
  private async rollBack(error: unknown): Promise<never> {
    for (const { undo, leftover } of this.steps.toReversed()) {
      try {
        await undo();
      } catch (cause) {
        const reason = error instanceof UserError ? `${error.message} ` : "";
        throw new NotUndone(reason + leftover(), { cause });
      }
    }
    await this.discardScratch();
    throw error;
  }

  /** If it fails, the next write does it. */
  private async discardScratch(): Promise<void> {
    if (this.scratchSheets > 0) await attempt((context) => discard(context, this.token));
  }
}
