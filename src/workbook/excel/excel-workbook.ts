import type { HostChecks } from "../../actions/self-test/check";
import type {
  CellEdit,
  CellPosition,
  Looks,
  Workbook,
  ChangeListener,
  SheetArea,
} from "../../actions/workbook";
import type { Task } from "../../core/task";
import { area, MAX_ROWS, type SheetData } from "../../sheets/sheet-data";
import type { DateSystem, Grid } from "../../tables/cells";
import { DEFAULT_PATIENCE, readUntilRight, type Patience } from "./calculation";
import { Dates } from "./date-system";
import { editCells } from "./edit";
import { ExcelRefusal } from "./errors";
import { readLooks, readHiddenSheets } from "./looks";
import { FORMULAS, readSheet, VALUES } from "./read";
import { readHeads } from "./read-heads";
import { attempt, run, runPatiently } from "./run";
import { listSheets, namesWithoutMarks } from "./scratch";
import { findSheet, rangeOf } from "./sheets";
import { Transaction } from "./transaction";
import { Watch } from "./watch";
import { writeSheets } from "./write";

/** Nothing in this folder may need a later requirement set. */
export const EXCEL_API = "1.14";

/** The workbook that the add-in is open in. Usable once `Office.onReady` has resolved. */
export class ExcelWorkbook implements Workbook {
  readonly calculates = true;

  private readonly watch = new Watch();
  private lastChange: Promise<unknown> = Promise.resolve();
  private transaction: Transaction | undefined;

  readonly dates: Dates;
  private readonly patience: Patience;
  private readonly remarked = new Set<string>();
  private readonly remark = (text: string): void => void this.remarked.add(text);

  constructor(patience: Partial<Patience> = {}) {
    this.patience = { ...DEFAULT_PATIENCE, ...patience };
    this.dates = new Dates(this.patience, this.remark);
  }

  async sheetNames(): Promise<string[]> {
    try {
      const listed = await run(listSheets);
      return listed.filter(({ owner }) => !owner).map(({ sheet }) => sheet.name);
    } catch (error) {
      if (!(error instanceof ExcelRefusal && error.code === "AccessDenied")) throw error;
      return run(namesWithoutMarks);
    }
  }

  hiddenSheets(): Promise<string[]> {
    return readHiddenSheets();
  }

  dateSystem(): Promise<DateSystem> {
    return this.dates.current();
  }

  read(sheet: string, task: Task, maxRows = MAX_ROWS): Promise<Grid> {
    return readSheet(sheet, VALUES, task, maxRows, this.patience);
  }

  heads(sheets: readonly string[], task: Task, rows: number): Promise<Grid[]> {
    return readHeads(sheets, task, rows, this.patience);
  }

  readUntil<T>(read: () => Promise<T>, isRight: (answer: T) => boolean, task: Task): Promise<T> {
    return readUntilRight(read, isRight, task, this.patience);
  }

  remarks(): string[] {
    return [...this.remarked];
  }

  formulas(sheet: string, task: Task): Promise<(readonly (string | null)[])[]> {
    return readSheet(sheet, FORMULAS, task, MAX_ROWS, this.patience);
  }

  looks(sheet: string, task: Task): Promise<Looks> {
    return readLooks(sheet, task, this.patience);
  }

  async write(sheets: readonly SheetData[], task: Task): Promise<void> {
    await this.change((transaction) => writeSheets(sheets, transaction, task, this.remark));
    this.watch.tellWritten(sheets);
  }

  async edit(sheet: string, edits: readonly CellEdit[], task: Task): Promise<void> {
    await this.change((transaction) => editCells(sheet, edits, transaction, task));
    this.watch.tell();
  }

  async remove(sheets: readonly string[]): Promise<void> {
    await runPatiently(async (context) => {
      const names = sheets.map((name) => name.toUpperCase());
      for (const { sheet } of await listSheets(context))
        if (names.includes(sheet.name.toUpperCase())) sheet.delete();
    });
    this.watch.tell();
  }

  onChange(listener: ChangeListener): () => void {
    return this.watch.listen(listener);
  }

  async atomically<T>(work: () => Promise<T>): Promise<T> {
    if (this.transaction) return work();
    this.remarked.clear();
    const transaction = (this.transaction = new Transaction());
    try {
      return await this.watch.during(() => transaction.run(work));
    } finally {
      this.transaction = undefined;
    }
  }

  /** Excel may refuse it while another workbook is in front, which must not undo finished work. */
  async select(position: CellPosition): Promise<void> {
    const go = async (context: Excel.RequestContext): Promise<void> => {
      const sheet = await findSheet(context, position.sheet);
      if (sheet.visibility !== "Visible") sheet.visibility = "Visible";
      sheet.activate();
      rangeOf(sheet, area(position.row, position.column)).select();
    };
    await (this.transaction?.hasChanges ? attempt(go) : run(go));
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

  async selectedArea(): Promise<SheetArea> {
    return (await import("./entry")).selectedArea();
  }

  async argumentSeparator(): Promise<"," | ";"> {
    return (await import("./entry")).argumentSeparator();
  }

  async widen(position: CellPosition, characters: number): Promise<void> {
    return (await import("./entry")).widen(position, characters);
  }

  async hostChecks(): Promise<HostChecks> {
    return (await import("./self-test/host-checks")).excelChecks();
  }

  /** One at a time: a second transaction would take the first one's drafts for leftovers. */
  private change(work: (transaction: Transaction) => Promise<void>): Promise<void> {
    const shared = this.transaction;
    const changed = this.lastChange.then(() => {
      if (shared) return work(shared);
      const own = new Transaction();
      return this.watch.during(() => own.run(() => work(own)));
    });
    this.lastChange = changed.catch(() => undefined);
    return changed;
  }
}
