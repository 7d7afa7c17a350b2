import {
  FormulaDataModel,
  ScrollToCellCommand,
  type FRange,
  type FWorkbook,
  type FWorksheet,
} from "@univerjs/preset-sheets-core";
import {
  DateSystem as UniverDateSystem,
  IResourceManagerService,
  UniverInstanceType,
  type IWorkbookData,
} from "@univerjs/presets";
import type {
  CellEdit,
  CellPosition,
  ChangeListener,
  Workbook,
  Looks,
  SheetArea,
} from "../../actions/workbook";
import { UNATTENDED, type Task } from "../../core/task";
import { UserError } from "../../core/user-error";
import { openingSheet } from "../../sheets/opening-sheet";
import type { SheetData } from "../../sheets/sheet-data";
import type { DateSystem, Grid } from "../../tables/cells";
import { formulasOf } from "../file/sheet-grid";
import { sameName } from "../file/sheet-names";
import { editCells, growToHold } from "./edit-cells";
import { toSheetData } from "./from-univer";
import { toArea, widthToPixels } from "./geometry";
import { Journal, withoutWrite } from "./journal";
import { cellsOf, isEmptyCell, valuesOf } from "./live-cells";
import { looksOf } from "./looks";
import { ShownBook } from "./shown-book";
import { emptyBook, putSheets } from "./snapshot";
import type { Spreadsheet } from "./spreadsheet";
import { buildSheets } from "./to-univer";
import { unsavedFeatures } from "./unsaved";

export interface WorkbookContents {
  readonly sheets: readonly SheetData[];
  readonly dateSystem: DateSystem;
}

export interface SavedContents extends WorkbookContents {
  readonly dropped: readonly string[];
}

const FIRST_SHEET: SheetData = { name: "Hoja1", cells: [], columns: [], styles: [] };

/** A workbook in a Univer spreadsheet. */
export class EmbeddedWorkbook implements Workbook {
  readonly calculates = true;
  private readonly journal = new Journal();
  /** The end of the work given to `afterCalculating`, which goes before any other. */
  private checked: Promise<unknown> = Promise.resolve();

  /** In the background, it leaves alone the cell that the user is typing. */
  private constructor(
    private readonly shown: ShownBook,
    private readonly isBackground = false,
  ) {}

  /**
   * Closes the workbook on show, so that work still running on it cannot reach this one. With no
   * sheets it gets an empty one, as in Excel.
   */
  static async open(
    spreadsheet: Spreadsheet,
    { sheets: given, dateSystem }: WorkbookContents,
  ): Promise<EmbeddedWorkbook> {
    const sheets = given.length > 0 ? given : [FIRST_SHEET];
    const built = await buildSheets(sheets, UNATTENDED);
    if (spreadsheet.api.getActiveWorkbook()) await spreadsheet.calculation.settled(UNATTENDED);
    const shown = new ShownBook(spreadsheet);
    shown.show(putSheets(emptyBook(dateSystem), built), sheets);
    shown.unit.getSheets()[openingSheet(sheets)]?.activate();
    return new EmbeddedWorkbook(shown);
  }

  /** Everything to save, and Spanish phrases for what the user did that it cannot hold. */
  async contents(task: Task = UNATTENDED): Promise<SavedContents> {
    await this.settle(task);
    const live = this.book.getSheets().map((sheet) => sheet.getSheet());
    const manager = this.spreadsheet.services.get(IResourceManagerService);
    const book = {
      resources: manager.getResourcesByType(this.book.getId(), UniverInstanceType.UNIVER_SHEET),
    };
    const dropped = unsavedFeatures(book, live, this.formulaModel);
    const sheets: SheetData[] = [];
    for (const sheet of live) {
      await task.step(`Leyendo ${sheet.getName()}`);
      sheets.push(toSheetData(book, sheet, this.formulaModel));
    }
    return { sheets, dropped, dateSystem: await this.dateSystem() };
  }

  /** The same workbook, for work that the user did not ask for just now. */
  inBackground(): EmbeddedWorkbook {
    const view = new EmbeddedWorkbook(this.shown, true);
    view.checked = this.checked;
    return view;
  }

  afterCalculating<T>(work: (workbook: Workbook) => Promise<T>): Promise<T | undefined> {
    const view = this.inBackground();
    let isChanged = false;
    const stop = this.onChange(() => (isChanged = true));
    const done = view
      .settle(UNATTENDED)
      .finally(stop)
      .then(() => (isChanged ? undefined : work(view)));
    // Its failure is the caller's to report.
    this.checked = Promise.allSettled([done]);
    return done;
  }

  atomically<T>(work: () => Promise<T>): Promise<T> {
    return this.journal.attempt(work);
  }

  sheetNames(): Promise<string[]> {
    return Promise.resolve(this.book.getSheets().map((sheet) => sheet.getSheetName()));
  }

  hiddenSheets(): Promise<string[]> {
    const hidden = this.book.getSheets().filter((sheet) => sheet.isSheetHidden());
    return Promise.resolve(hidden.map((sheet) => sheet.getSheetName()));
  }

  dateSystem(): Promise<DateSystem> {
    const is1904 = this.book.getWorkbook().getDateSystem() === UniverDateSystem.Date1904;
    return Promise.resolve(is1904 ? 1904 : 1900);
  }

  async read(sheet: string, task: Task, maxRows?: number): Promise<Grid> {
    await task.step(`Leyendo ${sheet}`);
    await this.settle(task);
    return valuesOf(this.sheet(sheet).getSheet(), this.formulaModel, maxRows);
  }

  async formulas(sheet: string, task: Task): Promise<(string | null)[][]> {
    await task.step(`Leyendo ${sheet}`);
    await this.finishTyping();
    return formulasOf(cellsOf(this.sheet(sheet).getSheet(), this.formulaModel));
  }

  async looks(sheet: string, task: Task): Promise<Looks> {
    await task.step(`Leyendo ${sheet}`);
    return looksOf(this.sheet(sheet).getSheet());
  }

  /**
   * Builds the sheets apart and then swaps the whole workbook in one go, which is what makes it all
   * or nothing. Formulas name their sheets, so they find the new ones.
   */
  async write(sheets: readonly SheetData[], task: Task): Promise<void> {
    const built = await buildSheets(sheets, task);
    await this.swap(task, sheets, (before) => {
      this.journal.note(() =>
        this.swap(UNATTENDED, [], (now) => withoutWrite(now, before, written)),
      );
      const after = putSheets(before, built);
      const written = after.sheetOrder.filter((id) => after.sheets[id] !== before.sheets[id]);
      return after;
    });
    this.spreadsheet.changes.signal.tellWritten(sheets);
  }

  async edit(sheet: string, edits: readonly CellEdit[], task: Task): Promise<void> {
    await task.step(`Escribiendo ${sheet}`);
    await this.checked;
    await this.finishTyping();
    const target = this.sheet(sheet);
    if (edits.length === 0) return;
    const putBack = editCells(this.spreadsheet.api, target, edits);
    this.journal.note(() => putBack(this.sheet(sheet)));
  }

  async remove(sheets: readonly string[]): Promise<void> {
    await this.settle(UNATTENDED);
    const doomed = this.book
      .getSheets()
      .filter((sheet) => sheets.some((name) => sameName(name, sheet.getSheetName())));
    if (doomed.length === 0) return;
    // Deleting a sheet also rewrites the formulas that point at it.
    const before = this.book.save();
    this.journal.note(() => this.swap(UNATTENDED, [], () => before));
    for (const sheet of doomed) this.book.deleteSheet(sheet);
  }

  onChange(listener: ChangeListener): () => void {
    return this.spreadsheet.changes.signal.listen(listener);
  }

  async select(position: CellPosition): Promise<void> {
    await this.finishTyping();
    const range = this.moveTo(position).getRange();
    // Beside frozen columns Univer takes some past the edge to be in view. Coming from the far end, it does not.
    const sheet = this.sheet(position.sheet);
    const last = sheet.getMaxColumns() - 1;
    const frozen = sheet.getFrozenColumns();
    const far = { ...range, startColumn: last, endColumn: last };
    for (const shown of frozen > 0 && position.column >= frozen ? [far, range] : [range])
      await this.spreadsheet.api.executeCommand(ScrollToCellCommand.id, { range: shown });
  }

  async activeCell(): Promise<CellPosition & { readonly empty: boolean }> {
    await this.finishTyping();
    const position = this.activePosition();
    const sheet = this.book.getActiveSheet().getSheet();
    return {
      ...position,
      empty: isEmptyCell(sheet, this.formulaModel, position.row, position.column),
    };
  }

  async selectedArea(): Promise<SheetArea> {
    await this.finishTyping();
    const sheet = this.book.getActiveSheet();
    const [range, ...others] = sheet.getSelection()?.getActiveRangeList() ?? [];
    if (!range || others.length > 0) throw new UserError("Seleccione un solo rango de la hoja.");
    return { sheet: sheet.getSheetName(), ...toArea(range.getRange()) };
  }

  widen({ sheet, column }: CellPosition, characters: number): Promise<void> {
    const [found, pixels] = [this.sheet(sheet), widthToPixels(characters)];
    if (found.getColumnWidth(column) < pixels) found.setColumnWidth(column, pixels);
    return Promise.resolve();
  }

  private get spreadsheet(): Spreadsheet {
    return this.shown.spreadsheet;
  }

  private get book(): FWorkbook {
    return this.shown.unit;
  }

  private get formulaModel(): FormulaDataModel {
    return this.spreadsheet.services.get(FormulaDataModel);
  }

  private sheet(name: string): FWorksheet {
    const found = this.book.getSheets().find((sheet) => sameName(sheet.getSheetName(), name));
    if (!found) throw new UserError(`El libro no tiene la hoja ${name}.`);
    return found;
  }

  private activePosition(): CellPosition {
    const sheet = this.book.getActiveSheet();
    const { actualRow = 0, actualColumn = 0 } = sheet.getSelection()?.getCurrentCell() || {};
    return { sheet: sheet.getSheetName(), row: actualRow, column: actualColumn };
  }

  private moveTo({ sheet: name, row, column }: CellPosition): FRange {
    const sheet = this.sheet(name);
    if (sheet.isSheetHidden()) sheet.showSheet();
    growToHold(sheet, row, column);
    sheet.activate();
    return sheet.getRange(row, column).activate();
  }

  private async swap(
    task: Task,
    given: readonly SheetData[],
    change: (book: IWorkbookData) => IWorkbookData,
  ): Promise<void> {
    await this.settle(task);
    const active = this.activePosition();
    // Copied only now, so that nothing typed in the meantime is lost.
    this.shown.show(change(this.book.save()), given);
    this.spreadsheet.changes.record();
    if (this.book.getSheetByName(active.sheet)) this.moveTo(active);
  }

  private async finishTyping(): Promise<void> {
    if (!this.isBackground && this.book.isCellEditing()) await this.book.endEditingAsync(true);
  }

  private async settle(task: Task): Promise<void> {
    await this.finishTyping();
    await this.spreadsheet.calculation.settled(task);
    await this.checked;
  }
}
