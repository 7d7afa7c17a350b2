import type { CellEdit, CellPosition, Workbook } from "../../actions/workbook";
import type { DateSystem, Grid } from "../../formats/cells";
import type { Task } from "../../formats/task";
import { area, MAX_ROWS, type SheetData } from "../../sheets/sheet-data";
import { DEFAULT_PATIENCE, type Patience } from "./calculation";
import { probeDateSystem } from "./date-system";
import { editCells } from "./edit";
import { readFormulas, readSheet, readValues } from "./read";
import { run } from "./run";
import { listSheets } from "./scratch";
import { findSheet, rangeOf } from "./sheets";
import { writeSheets } from "./write";

/** Nothing in this folder may need a later requirement set. */
export const EXCEL_API = "1.14";

/** The workbook that the add-in is open in. Usable once `Office.onReady` has resolved. */
export class ExcelWorkbook implements Workbook {
  readonly calculates = true;

  private lastWrite: Promise<unknown> = Promise.resolve();

  constructor(private readonly patience: Patience = DEFAULT_PATIENCE) {}

  async sheetNames(): Promise<string[]> {
    const listed = await run(listSheets);
    return listed.filter(({ owner }) => !owner).map(({ sheet }) => sheet.name);
  }

  dateSystem(): Promise<DateSystem> {
    return run(probeDateSystem);
  }

  read(sheet: string, task: Task, maxRows = MAX_ROWS): Promise<Grid> {
    return readSheet(sheet, readValues, task, maxRows, this.patience);
  }

  formulas(sheet: string, task: Task): Promise<(readonly (string | null)[])[]> {
    return readSheet(sheet, readFormulas, task, MAX_ROWS, this.patience);
  }

  /** One at a time: a second write would take the first one's drafts for leftovers. */
  write(sheets: readonly SheetData[], task: Task): Promise<void> {
    const written = this.lastWrite.then(() => writeSheets(sheets, task));
    this.lastWrite = written.catch(() => undefined);
    return written;
  }

  edit(sheet: string, edits: readonly CellEdit[], task: Task): Promise<void> {
    return editCells(sheet, edits, task);
  }

  select(position: CellPosition): Promise<void> {
    return run(async (context) => {
      const sheet = await findSheet(context, position.sheet);
      if (sheet.visibility !== "Visible") sheet.visibility = "Visible";
      sheet.activate();
      rangeOf(sheet, area(position.row, position.column)).select();
    });
  }

  activeCell(): Promise<CellPosition & { readonly empty: boolean }> {
    return run(async (context) => {
      const sheet = context.workbook.worksheets.getActiveWorksheet().load("name");
      const cell = context.workbook.getActiveCell();
      cell.load(["rowIndex", "columnIndex", "formulas", "valueTypes"]).untrack();
      await context.sync();
      const empty =
        cell.valueTypes[0]?.[0] === Excel.RangeValueType.empty && cell.formulas[0]?.[0] === "";
      return { sheet: sheet.name, row: cell.rowIndex, column: cell.columnIndex, empty };
    });
  }
}
