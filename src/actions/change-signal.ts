import { MARK_ROW, wasGenerated } from "../sheets/ownership";
import { isFormula, type SheetData } from "../sheets/sheet-data";
import type { ChangeListener, WorkbookChange } from "./workbook";

/** The listeners of `Workbook.onChange`, for an adapter to tell. */
export class ChangeSignal {
  private readonly listeners = new Set<ChangeListener>();

  listen(listener: ChangeListener): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  tell(change: WorkbookChange = { onlyGenerated: false }): void {
    for (const listener of [...this.listeners]) listener(change);
  }

  tellWritten(sheets: readonly SheetData[]): void {
    const isGenerated = ({ cells }: SheetData): boolean =>
      wasGenerated(
        cells.slice(0, MARK_ROW + 1).map(([first = null]) => [isFormula(first) ? null : first]),
      );
    this.tell({ onlyGenerated: sheets.every(isGenerated) });
  }
}
