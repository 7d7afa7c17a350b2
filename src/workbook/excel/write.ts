import type { Task } from "../../formats/task";
import type { SheetData } from "../../sheets/sheet-data";
import { replaceCharts } from "./charts";
import { commit, RestoreFailed } from "./commit";
import { fillSheet } from "./fill";
import { applyLayout, applyPrintLayout, resetLayout } from "./layout";
import { runPatiently } from "./run";
import { discard, newToken } from "./scratch";
import { sheetById } from "./sheets";
import { createDrafts, survey, type Placement } from "./write-plan";

/**
 * For work whose failure must not change the write's outcome: appearance, and deleting scratch
 * sheets, which the next write does anyway. Tries twice.
 */
async function attempt(work: (context: Excel.RequestContext) => unknown): Promise<void> {
  await runPatiently(work)
    .catch(() => runPatiently(work))
    .catch((error: unknown) => {
      console.warn(error);
    });
}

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
export async function writeSheets(sheets: readonly SheetData[], task: Task): Promise<void> {
  if (sheets.length === 0) return;
  await task.step("Preparando las hojas");
  const existing = await survey(sheets);
  const token = newToken();
  let placements: Placement[] = [];
  try {
    placements = await createDrafts(sheets, existing, token);
    for (const { draftId, data } of placements) await fillSheet(draftId, data, task);
    // The last chance to cancel.
    await task.step("Colocando las hojas en el libro");
    await commit(placements, token);
  } catch (error) {
    const drafts = placements.map(({ draftId }) => draftId);
    if (!(error instanceof RestoreFailed)) await attempt((each) => discard(each, token, drafts));
    throw error;
  }
  for (const placement of placements) await finish(placement);
  await attempt((context) => discard(context, token));
}
