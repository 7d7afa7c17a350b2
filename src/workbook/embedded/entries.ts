import {
  SetRangeValuesMutation,
  type ISetRangeValuesMutationParams,
} from "@univerjs/preset-sheets-core";
import { ICommandService, ObjectMatrix, type Injector } from "@univerjs/presets";
import { inEnglish } from "./spanish-formula";

/**
 * Whether typed or pasted, a formula is translated just before it is stored, and a cell that was
 * emptied is left blank: Univer would keep empty text, which gives #VALUE! in arithmetic.
 */
export function adaptEntries(services: Injector): void {
  services.get(ICommandService).beforeCommandExecuted(({ id, params }, options) => {
    if (id !== SetRangeValuesMutation.id || options?.onlyLocal) return;
    const { cellValue } = params as ISetRangeValuesMutationParams;
    new ObjectMatrix(cellValue).forValue((_row, _column, cell) => {
      if (cell && cell.f) cell.f = inEnglish(cell.f);
      else if (cell && cell.v === "" && !cell.si && !cell.p) cell.v = cell.t = null;
    });
  });
}
