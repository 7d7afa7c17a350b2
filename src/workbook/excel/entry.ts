// What the pane needs in order to enter a formula as the user would.
import type { CellPosition, SheetArea } from "../../actions/workbook";
import { UserError } from "../../core/user-error";
import { area } from "../../sheets/sheet-data";
import { widthInPoints } from "./layout";
import { attempt, run } from "./run";
import { findSheet, rangeOf } from "./sheets";

export function selectedArea(): Promise<SheetArea> {
  return run(async (context) => {
    const sheet = context.workbook.worksheets.getActiveWorksheet().load("name");
    const range = context.workbook.getSelectedRange();
    range.load(["rowIndex", "columnIndex", "rowCount", "columnCount"]).untrack();
    await context.sync().catch((error: unknown) => {
      // Several ranges, or a chart.
      if ((error as { code?: string }).code !== "InvalidSelection") throw error;
      throw new UserError("Seleccione un solo rango de la hoja.");
    });
    const { rowIndex, columnIndex, rowCount, columnCount } = range;
    return { sheet: sheet.name, ...area(rowIndex, columnIndex, rowCount, columnCount) };
  });
}

/**
 * No property gives it. A decimal comma rules the comma out; otherwise it is the mark that joins
 * two ranges in a local address, which follows the system's list separator.
 */
export function argumentSeparator(): Promise<"," | ";"> {
  return run(async (context) => {
    const application = context.workbook.application.load("decimalSeparator");
    await context.sync();
    if (application.decimalSeparator === ",") return ";";
    const sheet = context.workbook.worksheets.getActiveWorksheet();
    const union = sheet.getRanges("A1,C1").load("addressLocal");
    await context.sync();
    return /A\$?1;/.test(union.addressLocal) ? ";" : ",";
  });
}

export function widen({ sheet, row, column }: CellPosition, characters: number): Promise<void> {
  return attempt(async (context) => {
    const found = await findSheet(context, sheet);
    const now = rangeOf(found, area(row, column)).format.load("columnWidth");
    await context.sync();
    const wanted = widthInPoints(characters);
    if (now.columnWidth < wanted) rangeOf(found, area(row, column)).format.columnWidth = wanted;
  });
}
