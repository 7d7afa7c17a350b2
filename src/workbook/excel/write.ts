import type { Task } from "../../core/task";
import type { SheetData } from "../../sheets/sheet-data";
import { replaceCharts } from "./charts";
import { commit } from "./commit";
import { fillSheet } from "./fill";
import { applyLayout, applyPrintLayout, resetLayout } from "./layout";
import { attempt } from "./run";
import { sheetById } from "./sheets";
import type { Transaction } from "./transaction";
import { createDrafts, survey, type Placement } from "./write-plan";

async function finish({ data, draftId, replaces }: Placement): Promise<void> {
  const id = replaces?.id ?? draftId;
  await attempt((context) => {
    const sheet = sheetById(context, id);
    if (replaces) resetLayout(sheet);
    applyLayout(sheet, data);
    applyPrintLayout(sheet, data);
  });
  if (replaces || data.charts?.length) await attempt((context) => replaceCharts(context, id, data));
}

/** Fills hidden drafts, which is the slow part and can be abandoned, and then commits them. */
export async function writeSheets(
  sheets: readonly SheetData[],
  transaction: Transaction,
  task: Task,
): Promise<void> {
  if (sheets.length === 0) return;
  await task.step("Preparando las hojas");
  const existing = await survey(sheets, transaction.token);
  const placements = await createDrafts(sheets, existing, transaction);
  for (const { draftId, data } of placements) await fillSheet(draftId, data, task);
  // The last chance to cancel.
  await task.step("Colocando las hojas en el libro");
  await commit(placements, transaction);
  for (const placement of placements) transaction.onSuccess(() => finish(placement));
}
