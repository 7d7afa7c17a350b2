import { ChangeSignal } from "../../actions/change-signal";
import type {
  CellEdit,
  CellPosition,
  ChangeListener,
  Looks,
  Workbook,
} from "../../actions/workbook";
import type { DateSystem, Grid } from "../../tables/cells";
import type { Task } from "../../core/task";
import { UserError } from "../../core/user-error";
import { area, type Cell, type SheetData } from "../../sheets/sheet-data";
import { looksOf } from "./looks";
import { formulasOf, toGrid } from "./sheet-grid";
import { checkSheetNames, sameName } from "./sheet-names";

/**
 * A workbook held as plain data, for files and for tests. It does not calculate. Sheets are kept
 * by reference and never changed in place, so writing one costs nothing.
 */
export class MemoryWorkbook implements Workbook {
  readonly calculates = false;
  private tabs: readonly SheetData[];
  private readonly system: DateSystem;
  private readonly signal = new ChangeSignal();
  private selection: CellPosition | undefined;

  constructor(sheets: readonly SheetData[] = [], system: DateSystem = 1900) {
    this.tabs = [...sheets];
    this.system = system;
  }

  sheets(): SheetData[] {
    return [...this.tabs];
  }

  sheetNames(): Promise<string[]> {
    return Promise.resolve(this.tabs.map((tab) => tab.name));
  }

  hiddenSheets(): Promise<string[]> {
    return Promise.resolve(this.tabs.flatMap(({ name, isHidden }) => (isHidden ? name : [])));
  }

  dateSystem(): Promise<DateSystem> {
    return Promise.resolve(this.system);
  }

  async read(sheet: string, task: Task, maxRows?: number): Promise<Grid> {
    const { name, cells } = this.find(sheet);
    await task.step(`Leyendo la hoja «${name}»`);
    return toGrid(cells, maxRows);
  }

  formulas(sheet: string): Promise<(string | null)[][]> {
    return attempt(() => formulasOf(this.find(sheet).cells));
  }

  looks(sheet: string): Promise<Looks> {
    return attempt(() => looksOf(this.find(sheet)));
  }

  async write(sheets: readonly SheetData[], task: Task): Promise<void> {
    checkSheetNames(sheets.map((sheet) => sheet.name));
    await task.step("Escribiendo las hojas");
    for (const sheet of sheets) this.put(sheet);
    this.signal.tellWritten(sheets);
  }

  async edit(sheet: string, edits: readonly CellEdit[], task: Task): Promise<void> {
    await task.step(`Actualizando la hoja «${sheet}»`);
    this.put(withEdits(this.find(sheet), edits));
    this.signal.tell();
  }

  remove(sheets: readonly string[]): Promise<void> {
    const isKept = (name: string): boolean => !sheets.some((sheet) => sameName(sheet, name));
    this.tabs = this.tabs.filter(({ name }) => isKept(name));
    if (this.selection && !isKept(this.selection.sheet)) this.selection = undefined;
    this.signal.tell();
    return Promise.resolve();
  }

  onChange(listener: ChangeListener): () => void {
    return this.signal.listen(listener);
  }

  select({ sheet, row, column }: CellPosition): Promise<void> {
    return attempt(() => {
      this.selection = { sheet: this.find(sheet).name, row, column };
    });
  }

  activeCell(): Promise<CellPosition & { readonly empty: boolean }> {
    return attempt(() => {
      const { sheet, row, column } = this.selection ?? this.firstCell();
      const { name, cells } = this.find(sheet);
      return { sheet: name, row, column, empty: (cells[row]?.[column] ?? null) === null };
    });
  }

  private firstCell(): CellPosition {
    const first = this.tabs[0];
    if (first) return { sheet: first.name, row: 0, column: 0 };
    throw new UserError("El libro no tiene hojas. Agregue una y vuelva a intentarlo.");
  }

  private find(name: string): SheetData {
    const sheet = this.tabs.find((tab) => sameName(tab.name, name));
    if (sheet) return sheet;
    throw new UserError(`El libro no tiene la hoja «${name}». Revise si cambió de nombre.`);
  }

  private put(sheet: SheetData): void {
    const index = this.tabs.findIndex((tab) => sameName(tab.name, sheet.name));
    this.tabs = index < 0 ? [...this.tabs, sheet] : this.tabs.with(index, sheet);
  }
}

/** Callers expect a rejection, never a throw. */
function attempt<T>(work: () => T): Promise<T> {
  return new Promise((resolve) => resolve(work()));
}

function withEdits(sheet: SheetData, edits: readonly CellEdit[]): SheetData {
  const cells = [...sheet.cells];
  const styles = [...sheet.styles];
  for (const { row, column, cell, numberFormat } of edits) {
    while (cells.length <= row) cells.push([]);
    cells[row] = withCell(cells[row] ?? [], column, cell);
    if (numberFormat) styles.push({ area: area(row, column), style: { numberFormat } });
  }
  return { ...sheet, cells, styles };
}

function withCell(row: readonly Cell[], column: number, cell: Cell): Cell[] {
  const copy = [...row];
  while (copy.length < column) copy.push(null);
  copy[column] = cell;
  return copy;
}
