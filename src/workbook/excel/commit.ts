import { UserError } from "../../core/user-error";
import { listText, quoted } from "../../core/wording";
import { copyCells, loadSize, overwrite, type Size } from "./copy";
import { filledColumns } from "./fill";
import { runPatiently } from "./run";
import { markAsScratch, markToKeep, publish, withdraw } from "./scratch";
import { activeFilters, sheetById } from "./sheets";
import type { Transaction } from "./transaction";
import { usedCells, type Placement, type Replaced } from "./write-plan";

interface Replacement extends Placement {
  readonly replaces: Replaced;
}

function isReplacement(placement: Placement): placement is Replacement {
  return placement.replaces !== undefined;
}

/** A replacement whose old cells have been copied aside. */
interface Secured extends Replacement {
  readonly oldSize: Size;
  readonly newSize: Size;
}

function backUp(replacements: readonly Replacement[]): Promise<Secured[]> {
  return runPatiently(async (context) => {
    const queued = replacements.map((replacement) => {
      const sheet = sheetById(context, replacement.replaces.id);
      const columns = filledColumns(replacement.data);
      const oldSize = loadSize(sheet, columns);
      const newSize = loadSize(sheetById(context, replacement.draftId), columns);
      return { replacement, sheet, used: usedCells(sheet), oldSize, newSize };
    });
    const filters = await activeFilters(
      context,
      queued.map(({ sheet }) => sheet),
    );
    const changed = queued.find(
      ({ replacement, used }) => replacement.replaces.used !== used.address,
    );
    if (changed) {
      throw new UserError(
        `La hoja ${quoted(changed.replacement.data.name)} cambió mientras Liquida trabajaba, y no se reemplazó. Inténtelo de nuevo.`,
      );
    }
    // Copying from or to a filtered range skips its hidden rows.
    for (const filter of filters) filter.clearCriteria();
    return queued.map(({ replacement, sheet, oldSize, newSize }) => {
      copyCells(sheet, sheetById(context, replacement.replaces.backupId), oldSize());
      return { ...replacement, oldSize: oldSize(), newSize: newSize() };
    });
  });
}

function swap(
  added: readonly Placement[],
  secured: readonly Secured[],
  token: string,
): Promise<void> {
  return runPatiently((context) => {
    context.application.suspendApiCalculationUntilNextSync();
    const backups = secured.map(({ replaces }) => sheetById(context, replaces.backupId));
    backups.forEach(markToKeep);
    for (const { draftId, replaces, newSize } of secured) {
      const sheet = sheetById(context, replaces.id);
      if (replaces.filter) sheet.autoFilter.remove();
      overwrite(sheetById(context, draftId), sheet, newSize);
    }
    for (const { draftId } of added) publish(sheetById(context, draftId));
    for (const backup of backups) markAsScratch(backup, token);
  });
}

function restore(
  added: readonly Placement[],
  secured: readonly Secured[],
  token: string,
): Promise<void> {
  return runPatiently((context) => {
    for (const { replaces } of secured) markToKeep(sheetById(context, replaces.backupId));
    for (const { replaces, oldSize } of secured) {
      const sheet = sheetById(context, replaces.id);
      overwrite(sheetById(context, replaces.backupId), sheet, oldSize);
      if (replaces.filter) sheet.autoFilter.apply(replaces.filter);
    }
    for (const { draftId } of added) withdraw(sheetById(context, draftId), token);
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
  const added = placements.filter(({ replaces }) => !replaces);
  const secured = await backUp(placements.filter(isReplacement));
  transaction.record({
    undo: () => restore(added, secured, transaction.token),
    leftover: () => leftoverText(secured),
  });
  await swap(added, secured, transaction.token);
}
