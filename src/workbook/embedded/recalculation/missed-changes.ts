import {
  SetTriggerFormulaCalculationStartMutation,
  SetWorksheetNameMutation,
} from "@univerjs/preset-sheets-core";
import { RemoveSheetsFilterMutation } from "@univerjs/preset-sheets-filter";
import { ICommandService, type Injector } from "@univerjs/presets";

const MISSED = new Set([
  // Univer asks the filter which rows come back when it is already gone, and SUBTOTAL stays short.
  RemoveSheetsFilterMutation.id,
  // A formula may have been waiting for a sheet of that name.
  SetWorksheetNameMutation.id,
]);

/** Calculates everything after the changes that can alter a result without Univer noticing. */
export function catchMissedChanges(services: Injector): void {
  const commands = services.get(ICommandService);
  commands.onCommandExecuted(({ id, params }) => {
    if (!MISSED.has(id)) return;
    const { unitId, subUnitId } = params as { unitId: string; subUnitId: string };
    // Without this, even a forced calculation keeps the ranges that each formula read before.
    const clearDependencyTreeCache = { [unitId]: { [subUnitId]: "1" } };
    commands.syncExecuteCommand(
      SetTriggerFormulaCalculationStartMutation.id,
      { forceCalculation: true, clearDependencyTreeCache },
      { onlyLocal: true },
    );
  });
}
