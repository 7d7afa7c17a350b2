import type { Task } from "../core/task";
import type { Area } from "../sheets/address";
import type { Cell, SheetData, Style } from "../sheets/sheet-data";
import type { DateSystem, Grid } from "../tables/cells";

/** Indexes start at 0. */
export interface CellPosition {
  readonly sheet: string;
  readonly row: number;
  readonly column: number;
}

export interface SheetArea extends Area {
  readonly sheet: string;
}

export interface CellEdit {
  readonly row: number;
  readonly column: number;
  readonly cell: Cell;
  readonly numberFormat?: string;
}

/** "#RRGGBB". Left out, black on white. */
export type Colors = Pick<Style, "color" | "fill">;

/** What decides how a sheet's values are seen. */
export interface Looks {
  readonly hiddenRows: readonly number[];
  readonly hiddenColumns: readonly number[];
  /** Number formats in US English, by row from A1. Empty or "General" for a cell without one. */
  readonly formats: readonly (readonly string[])[];
  /** Likewise, from a host that gives them without a request for each cell. */
  readonly colors?: readonly (readonly Colors[])[];
}

export interface WorkbookChange {
  /** Liquida wrote sheets of its own, such as a report, and the user's cells are as they were. */
  readonly onlyGenerated: boolean;
}

export type ChangeListener = (change: WorkbookChange) => void;

/**
 * All that the actions ask of a spreadsheet; `src/workbook/` has an adapter for each host.
 * Sheet names match in any case, as in Excel. What the user can mend (a protected sheet, a cell
 * being edited, a missing sheet) rejects with a `UserError`.
 */
export interface Workbook {
  /** False for a file: reading a formula then gives the result that was stored with it. */
  readonly calculates: boolean;

  /** In tab order, hidden sheets included. */
  sheetNames(): Promise<string[]>;

  hiddenSheets(): Promise<string[]>;

  dateSystem(): Promise<DateSystem>;

  /**
   * Values from A1 to the last cell that holds something, hidden and filtered rows included; an
   * empty sheet gives no rows. Formulas give their results once calculation has settled.
   */
  read(sheet: string, task: Task, maxRows?: number): Promise<Grid>;

  /** As `read` of each sheet's first rows, for a host where every call is a round trip. */
  heads?(sheets: readonly string[], task: Task, rows: number): Promise<Grid[]>;

  /**
   * For a host whose functions answer late and may show any value meanwhile: repeats `read` until
   * its answer, which must be plain data, is right or has stayed the same for seconds.
   */
  readUntil?<T>(read: () => Promise<T>, isRight: (answer: T) => boolean, task: Task): Promise<T>;

  /** What the host refused in the last `atomically` without failing it, in words for the user. */
  remarks?(): string[];

  /** The formula of each cell that has one, in US English, by row from A1; null elsewhere. */
  formulas(sheet: string, task: Task): Promise<readonly (readonly (string | null)[])[]>;

  /** Covers at least the cells that hold something. */
  looks(sheet: string, task: Task): Promise<Looks>;

  /**
   * Creates the sheets after the last tab, in the order given. One that exists is replaced whole
   * and in place, so that formulas elsewhere that point at it keep working. All or nothing: after
   * a failure or a cancellation the workbook is as it was. The caller decides what may be replaced.
   */
  write(sheets: readonly SheetData[], task: Task): Promise<void>;

  /** Changes single cells of an existing sheet and nothing else, all or none. A null clears. */
  edit(sheet: string, edits: readonly CellEdit[], task: Task): Promise<void>;

  /** Deletes those of the sheets that exist, for good. The caller decides what may be deleted. */
  remove(sheets: readonly string[]): Promise<void>;

  /**
   * If `work` rejects, undoes every write and edit made meanwhile. A file needs none: nothing is
   * saved after a failure.
   */
  atomically?<T>(work: () => Promise<T>): Promise<T>;

  /**
   * Calls `listener` after cells or sheets change, by the user's hand or through this interface, so
   * that what was worked out from them is not shown as current. Gives the way to stop listening.
   */
  onChange(listener: ChangeListener): () => void;

  /**
   * For a host that shows the results given with the formulas while it works out its own. Runs `work`
   * once it has them, before any other use of the workbook; or not at all, if cells change first.
   */
  afterCalculating?<T>(work: (workbook: Workbook) => Promise<T>): Promise<T | undefined>;

  /** Shows the sheet and selects the cell. */
  select(position: CellPosition): Promise<void>;

  /** `empty` is false for any value or formula, even one that shows nothing. */
  activeCell(): Promise<CellPosition & { readonly empty: boolean }>;

  /** The selected cells, in a host where the user can select more than one. */
  selectedArea?(): Promise<SheetArea>;

  /** What the user types between a function's arguments, in a host where it may not be a comma. */
  argumentSeparator?(): Promise<"," | ";">;

  /** Widens the cell's column if it is narrower than that, in a host that shows it. */
  widen?(position: CellPosition, characters: number): Promise<void>;
}

/** How the pane runs an action, so that one which fails or is cancelled leaves no trace. */
export function allOrNothing<T>(workbook: Workbook, action: () => Promise<T>): Promise<T> {
  return workbook.atomically ? workbook.atomically(action) : action();
}
