import { ChangeSignal } from "../../actions/change-signal";
import type { ChangeListener } from "../../actions/workbook";
import { attempt } from "./run";

/** Excel reports a deleted sheet late, and does not say who deleted it. */
const ECHO_MS = 2000;

/** Hears what the user does to the workbook. What Liquida does, the adapter tells by itself. */
export class Watch extends ChangeSignal {
  private isRegistered = false;
  private working = 0;
  private lastWork = -Infinity;

  /** The first listener costs one sync, and the others none. */
  override listen(listener: ChangeListener): () => void {
    if (!this.isRegistered) void attempt((context) => this.register(context));
    this.isRegistered = true;
    return super.listen(listener);
  }

  /** For work that deletes scratch sheets. */
  async during<T>(work: () => Promise<T>): Promise<T> {
    this.working++;
    try {
      return await work();
    } finally {
      this.working--;
      this.lastWork = Date.now();
    }
  }

  private register({ workbook: { worksheets } }: Excel.RequestContext): void {
    const tellIf = (isUsers: boolean): Promise<void> => {
      if (isUsers) this.tell();
      return Promise.resolve();
    };
    worksheets.onChanged.add(({ triggerSource }) => tellIf(triggerSource !== "ThisLocalAddin"));
    worksheets.onRowSorted.add(() => tellIf(true));
    worksheets.onDeleted.add(() =>
      tellIf(this.working === 0 && Date.now() - this.lastWork > ECHO_MS),
    );
  }
}
