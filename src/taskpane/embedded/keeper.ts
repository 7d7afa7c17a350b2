import { Cancelled, type Task } from "../../core/task";
import { breather } from "../../workbook/embedded/breather";
import type { Changes } from "../../workbook/embedded/changes";
import type { EmbeddedWorkbook } from "../../workbook/embedded/embedded-workbook";
import { writeXlsxInSteps } from "../../workbook/file/write-xlsx";
import { claim, erase, keep } from "./kept-work";

/** A copy takes a second or so, and is not worth starting between two entries. */
const PAUSE_MILLISECONDS = 2000;

/** Whether the browser holds the workbook as it is now. */
export type CopyState = "none" | "kept" | "failed";

interface Subject {
  readonly id: string;
  readonly fileName: string;
  readonly workbook: EmbeddedWorkbook;
  readonly changes: Changes;
}

/** Keeps a copy of the workbook while it has unsaved changes. Gives the way to stop and erase it. */
export function keepCopies(
  { id, fileName, workbook, changes }: Subject,
  tell: (state: CopyState) => void,
): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let revision = 0;

  async function copy(of: number): Promise<void> {
    const pause = breather();
    const task: Task = {
      async step() {
        await pause();
        if (revision !== of) throw new Cancelled();
      },
    };
    const { sheets, dateSystem, dropped } = await workbook.inBackground().contents(task);
    const bytes = await writeXlsxInSteps(sheets, task, { dateSystem });
    await task.step("Guardando");
    await keep({ id, fileName, time: Date.now(), bytes, dropped });
  }

  function schedule(isWanted: boolean): void {
    const of = ++revision;
    const end = (state: CopyState) => (): void => void (revision === of && tell(state));
    clearTimeout(timer);
    tell("none");
    if (isWanted)
      timer = setTimeout(() => void copy(of).then(end("kept"), end("failed")), PAUSE_MILLISECONDS);
    // Where the storage is barred, there is no copy to erase.
    else erase(id).catch(() => undefined);
  }

  const release = claim(id);
  const unsubscribe = changes.subscribe(() => schedule(changes.areUnsaved()));
  return () => {
    unsubscribe();
    schedule(false);
    release();
  };
}
