import {
  INTERCEPTOR_POINT,
  InterceptCellContentPriority,
  SheetInterceptorService,
} from "@univerjs/preset-sheets-core";
import { InterceptorEffectEnum, type Injector } from "@univerjs/presets";
import { isFormula, type SheetData } from "../../sheets/sheet-data";
import { toCellData } from "./cell-data";

/**
 * Draws the results that came with the formulas until Univer has its own. They never enter a cell,
 * so whatever is read back was calculated here. Gives the way to stop.
 */
export function showGivenResults(services: Injector, sheets: readonly SheetData[]): () => void {
  const byName = new Map(sheets.map(({ name, cells }) => [name, cells]));
  const hook = services.get(SheetInterceptorService).intercept(INTERCEPTOR_POINT.CELL_CONTENT, {
    effect: InterceptorEffectEnum.Value,
    // Before the number's format is applied.
    priority: InterceptCellContentPriority.NUMFMT + 0.5,
    handler: (cell, { worksheet, row, col }, next) => {
      if (!cell || !cell.f || (cell.v ?? null) !== null) return next(cell);
      const given = byName.get(worksheet.getName())?.[row]?.[col];
      if (!isFormula(given) || given.formula !== cell.f) return next(cell);
      return next({ ...cell, ...toCellData(given.value ?? null, undefined) });
    },
  });
  return () => hook.dispose();
}
