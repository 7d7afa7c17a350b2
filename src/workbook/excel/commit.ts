import { UserError } from "../../core/user-error";
import { listText, quoted } from "../../core/wording";
import { area } from "../../sheets/sheet-data";
import { filledColumns } from "./fill";
import { runPatiently } from "./run";
import { markAsScratch, markToKeep, publish, withdraw } from "./scratch";
import { activeFilters, rangeOf, sheetById } from "./sheets";
import type { Transaction } from "./transaction";
import { usedCells, type Placement, type Replaced } from "./write-plan";

interface Replacement extends Placement {
  readonly replaces: Replaced;
}

function isReplacement(placement: Placement): placement is Replacement {
  return placement.replaces !== undefined;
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
    const used = sheets.map(usedCells);
    const filters = await activeFilters(context, sheets);
    const changed = replacements.find(({ replaces }, at) => replaces.used !== used[at]?.address);
    if (changed) {
      throw new UserError(
        `La hoja ${quoted(changed.data.name)} cambió mientras Liquida trabajaba, y no se reemplazó. Inténtelo de nuevo.`,
      );
    }
    // Copying from or to a filtered range skips its hidden rows.
    for (const filter of filters) filter.clearCriteria();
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

function restore(placements: readonly Placement[], token: string): Promise<void> {
  return runPatiently((context) => {
    const replacements = placements.filter(isReplacement);
    for (const { replaces } of replacements) markToKeep(sheetById(context, replaces.backupId));
    for (const { data, replaces } of replacements) {
      const sheet = sheetById(context, replaces.id);
      overwrite(sheetById(context, replaces.backupId), sheet, filledColumns(data));
      if (replaces.filter) sheet.autoFilter.apply(replaces.filter);
    }
    for (const { draftId, replaces } of placements)
      if (!replaces) withdraw(sheetById(context, draftId), token);
  });
}

function leftoverText(replacements: readonly Replacement[]): string {
  const text = "No se pudo deshacer lo ya escrito: no use esas hojas hasta repetir la operación.";
  if (replacements.length === 0) return text;
  const copies = replacements.map(
    ({ data, replaces }) => `${quoted(data.name)} en ${quoted(replaces.backupName)}`,
  );
  return `${text} Su contenido anterior está en hojas ocultas: ${listText(copies)}. Para verlas, haga clic derecho en una pestaña y elija Mostrar.`;
}

/**
 * Shows the new sheets and copies the drafts over the old ones, in one batch. A batch can stop
 * halfway, so the old cells are copied aside first, to be put back if it or a later step fails.
 */
export async function commit(
  placements: readonly Placement[],
  transaction: Transaction,
): Promise<void> {
  const replacements = placements.filter(isReplacement);
  await backUp(replacements);
  transaction.record({
    undo: () => restore(placements, transaction.token),
    leftover: () => leftoverText(replacements),
  });
  await swap(placements, transaction.token);
}
