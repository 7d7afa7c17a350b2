import { UserError } from "../../formats/user-error";
import { listText, quoted } from "../../formats/wording";
import { area } from "../../sheets/sheet-data";
import { filledColumns } from "./fill";
import { runPatiently } from "./run";
import { markAsScratch, markToKeep, publish } from "./scratch";
import { activeFilters, rangeOf, sheetById } from "./sheets";
import type { Placement, Replaced } from "./write-plan";

/** Neither the commit nor its undoing went through. The backups must stay. */
export class RestoreFailed extends UserError {}

interface Replacement extends Placement {
  readonly replaces: Replaced;
}

/** Whole columns, so that their formats and drop-downs come along. */
function copyCells(from: Excel.Worksheet, to: Excel.Worksheet, columns: number): void {
  const used = from.getUsedRange().untrack();
  const bounds = used.getBoundingRect(rangeOf(from, area(0, 0, 1, columns))).untrack();
  rangeOf(to, area(0, 0)).copyFrom(bounds.getEntireColumn().untrack(), "All");
}

/** Clearing, unlike deleting, leaves other sheets' references to these cells intact. */
function overwrite(from: Excel.Worksheet, to: Excel.Worksheet, columns: number): void {
  const all = to.getRange().untrack();
  all.unmerge();
  all.dataValidation.clear();
  all.clear("All");
  copyCells(from, to, columns);
}

function backUp(replacements: readonly Replacement[]): Promise<void> {
  return runPatiently(async (context) => {
    const sheets = replacements.map(({ replaces }) => sheetById(context, replaces.id));
    // Copying from or to a filtered range skips its hidden rows.
    for (const filter of await activeFilters(context, sheets)) filter.clearCriteria();
    for (const { data, replaces } of replacements) {
      const backup = sheetById(context, replaces.backupId);
      copyCells(sheetById(context, replaces.id), backup, filledColumns(data));
    }
  });
}

function swap(placements: readonly Placement[], token: string): Promise<void> {
  return runPatiently((context) => {
    context.application.suspendApiCalculationUntilNextSync();
    const backups = placements.flatMap(({ replaces }) =>
      replaces ? [sheetById(context, replaces.backupId)] : [],
    );
    backups.forEach(markToKeep);
    for (const { data, draftId, replaces } of placements) {
      const draft = sheetById(context, draftId);
      if (replaces?.filter) sheetById(context, replaces.id).autoFilter.remove();
      if (replaces) overwrite(draft, sheetById(context, replaces.id), filledColumns(data));
      else publish(draft);
    }
    for (const backup of backups) markAsScratch(backup, token);
  });
}

async function restore(replacements: readonly Replacement[]): Promise<void> {
  try {
    await runPatiently((context) => {
      for (const { replaces } of replacements) markToKeep(sheetById(context, replaces.backupId));
      for (const { data, replaces } of replacements) {
        const sheet = sheetById(context, replaces.id);
        overwrite(sheetById(context, replaces.backupId), sheet, filledColumns(data));
        if (replaces.filter) sheet.autoFilter.apply(replaces.filter);
      }
    });
  } catch (cause) {
    const copies = replacements.map(
      ({ data, replaces }) => `${quoted(data.name)} en ${quoted(replaces.backupName)}`,
    );
    throw new RestoreFailed(
      `Excel falló al reemplazar las hojas y no se pudieron restaurar. Su contenido anterior está en hojas ocultas: ${listText(copies)}. Para verlas, haga clic derecho en una pestaña y elija Mostrar.`,
      { cause },
    );
  }
}

/**
 * Shows the new sheets and copies the drafts over the old ones, in one batch. A batch is not a
 * transaction: it can stop halfway, so the old cells are copied aside first and put back if it does.
 */
export async function commit(placements: readonly Placement[], token: string): Promise<void> {
  const replacements = placements.filter((each): each is Replacement => Boolean(each.replaces));
  await backUp(replacements);
  try {
    await swap(placements, token);
  } catch (error) {
    await restore(replacements);
    throw error;
  }
}
