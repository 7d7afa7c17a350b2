import {
  FormulaDataModel,
  ScrollToCellCommand,
  type FRange,
  type FWorkbook,
  type FWorksheet,
} from "@univerjs/preset-sheets-core";
import {
  DateSystem as UniverDateSystem,
  generateRandomId,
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
import type { SheetData } from "../../sheets/sheet-data";
import type { DateSystem, Grid } from "../../tables/cells";
import { formulasOf } from "../file/sheet-grid";
import { sameName } from "../file/sheet-names";
import { editCells, growToHold } from "./edit-cells";
import { toSheetData } from "./from-univer";
import { toArea, widthToPixels } from "./geometry";
import { cellsOf, isEmptyCell, valuesOf } from "./live-cells";
import { looksOf } from "./looks";
import { keepParsedFormulas } from "./parsed-formulas";
import { emptyBook, putSheets } from "./snapshot";
import type { Spreadsheet } from "./spreadsheet";
import { buildSheets } from "./to-univer";
import { unsavedFeatures } from "./unsaved";

export interface WorkbookContents {
  readonly sheets: readonly SheetData[];
  readonly dateSystem: DateSystem;
}

const FIRST_SHEET: SheetData = { name: "Hoja1", cells: [], columns: [], styles: [] };

/** Replaces the workbook on show, and gives the id of the new one. */
function show({ api, services, calculation }: Spreadsheet, book: IWorkbookData): string {
  const previous = api.getActiveWorkbook();
  // A new id leaves behind whatever the formula engine remembers of the previous workbook.
  const id = api.createWorkbook({ ...book, id: generateRandomId() }).getId();
  if (previous) api.disposeUnit(previous.getId());
  keepParsedFormulas(services);
  calculation.expectRun();
  return id;
}

/** A workbook in a Univer spreadsheet, which shows one at a time. */
export class EmbeddedWorkbook implements Workbook {
  readonly calculates = true;

  private constructor(
    private readonly spreadsheet: Spreadsheet,
    private id: string,
  ) {}

  /**
   * Closes the workbook on show, so that work still running on it cannot reach this one. With no
   * sheets it gets an empty one, as in Excel.
   */
  static async open(
    spreadsheet: Spreadsheet,
    { sheets, dateSystem }: WorkbookContents,
  ): Promise<EmbeddedWorkbook> {
    const built = await buildSheets(sheets.length > 0 ? sheets : [FIRST_SHEET], UNATTENDED);
    if (spreadsheet.api.getActiveWorkbook()) await spreadsheet.calculation.drained(UNATTENDED);
    const id = show(spreadsheet, putSheets(emptyBook(dateSystem), built));
    return new EmbeddedWorkbook(spreadsheet, id);
  }

  /** Everything to save, and Spanish phrases for what the user did that it cannot hold. */
  async contents(): Promise<WorkbookContents & { readonly dropped: readonly string[] }> {
    await this.settle(UNATTENDED);
    const book = this.book.save();
    const sheets = this.book.getSheets().map((sheet) => sheet.getSheet());
    return {
      sheets: sheets.map((sheet) => toSheetData(book, sheet, this.formulaModel)),
      dropped: unsavedFeatures(book, sheets, this.formulaModel),
      dateSystem: await this.dateSystem(),
    };
  }

  sheetNames(): Promise<string[]> {
    return Promise.resolve(this.book.getSheets().map((sheet) => sheet.getSheetName()));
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
    await this.spreadsheet.calculation.drained(task);
    await this.settle(task);
    const active = this.activePosition();
    // Copied only now, so that nothing typed in the meantime is lost.
    this.id = show(this.spreadsheet, putSheets(this.book.save(), built));
    this.spreadsheet.changes.record();
    this.moveTo(active);
    this.spreadsheet.changes.signal.tellWritten(sheets);
  }

  async edit(sheet: string, edits: readonly CellEdit[], task: Task): Promise<void> {
    await task.step(`Escribiendo ${sheet}`);
    await this.finishTyping();
    editCells(this.spreadsheet.api, this.sheet(sheet), edits);
  }

  async remove(sheets: readonly string[]): Promise<void> {
    await this.spreadsheet.calculation.drained(UNATTENDED);
    await this.finishTyping();
    for (const sheet of this.book.getSheets()) {
      if (sheets.some((name) => sameName(name, sheet.getSheetName()))) this.book.deleteSheet(sheet);
    }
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

  private get book(): FWorkbook {
    const book = this.spreadsheet.api.getWorkbook(this.id);
    if (!book) throw new UserError("El libro se cerró.");
    return book;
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

  private async finishTyping(): Promise<void> {
    if (this.book.isCellEditing()) await this.book.endEditingAsync(true);
  }

  private async settle(task: Task): Promise<void> {
    await this.finishTyping();
    await this.spreadsheet.calculation.settled(task);
  }
}
