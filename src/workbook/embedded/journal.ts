// The steps of an action, each with its way back, for when a later one fails.
import type { IWorkbookData } from "@univerjs/presets";

type Undo = () => Promise<void> | void;

export class Journal {
  private undos?: Undo[];

  /** Outside `attempt`, nothing is kept. */
  note(undo: Undo): void {
    this.undos?.push(undo);
  }

  async attempt<T>(work: () => Promise<T>): Promise<T> {
    if (this.undos) return work();
    const undos: Undo[] = (this.undos = []);
    try {
      return await work();
    } catch (error) {
      this.undos = undefined;
      for (const undo of undos.reverse()) await undo();
      throw error;
    } finally {
      this.undos = undefined;
    }
  }
}

/** `now` with the `written` sheets as they were in `before`, or gone. What was typed elsewhere stays. */
export function withoutWrite(
  now: IWorkbookData,
  before: IWorkbookData,
  written: readonly string[],
): IWorkbookData {
  const sheetOrder = now.sheetOrder.filter((id) => !written.includes(id) || before.sheets[id]);
  const sheets = sheetOrder.map(
    (id) => [id, (written.includes(id) ? before : now).sheets[id] ?? {}] as const,
  );
  return { ...now, sheetOrder, sheets: Object.fromEntries(sheets), resources: before.resources };
}
