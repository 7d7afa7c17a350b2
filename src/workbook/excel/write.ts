import type { Task } from "../../core/task";
import type { SheetData } from "../../sheets/sheet-data";
import { commit } from "./commit";
import { fillSheets } from "./fill";
import { finishSheets } from "./finish";
import type { Transaction } from "./transaction";
import { createDrafts, survey } from "./write-plan";

/** Fills hidden drafts, which is the slow part and can be abandoned, and then commits them. */
export async function writeSheets(
  sheets: readonly SheetData[],
  transaction: Transaction,
  task: Task,
  remark: (text: string) => void,
): Promise<void> {
  if (sheets.length === 0) return;
  await task.step("Preparando las hojas");
  const existing = await survey(sheets, transaction.token);
  const placements = await createDrafts(sheets, existing, transaction);
  await fillSheets(placements, task);
  // The last chance to cancel.
  await task.step("Colocando las hojas en el libro");
  await commit(placements, transaction);
  transaction.onSuccess(async () => {
    const lost = await finishSheets(placements);
    if (lost) remark(lost);
  });
}
