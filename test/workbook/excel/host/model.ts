import type { Area } from "../../../../src/sheets/address";
import { area, MAX_ROWS } from "../../../../src/sheets/sheet-data";
import type { CellValue, DateSystem } from "../../../../src/tables/cells";
import { ApiError } from "./failures";
import type { Node } from "./formula";

export const MAX_COLUMNS = 16_384;
export const WHOLE_SHEET = area(0, 0, MAX_ROWS, MAX_COLUMNS);

interface Formula {
  readonly formula: string;
  readonly tree: Node;
}

export type Content = CellValue | Formula;

/** One property of a rectangle of cells, such as `Font.Bold`. Later layers win. */
interface Layer {
  readonly area: Area;
  readonly property: string;
  readonly value: unknown;
}

export function holdsFormula(content: Content): content is Formula {
  return typeof content === "object" && content !== null && "formula" in content;
}

export function contains(outer: Area, row: number, column: number): boolean {
  const inRows = row >= outer.row && row < outer.row + outer.rows;
  return inRows && column >= outer.column && column < outer.column + outer.columns;
}

export function bounding(a: Area, b: Area): Area {
  const row = Math.min(a.row, b.row);
  const column = Math.min(a.column, b.column);
  const rows = Math.max(a.row + a.rows, b.row + b.rows) - row;
  return area(row, column, rows, Math.max(a.column + a.columns, b.column + b.columns) - column);
}

export function overlap(a: Area, b: Area): Area | undefined {
  const [row, column] = [Math.max(a.row, b.row), Math.max(a.column, b.column)];
  const rows = Math.min(a.row + a.rows, b.row + b.rows) - row;
  const columns = Math.min(a.column + a.columns, b.column + b.columns) - column;
  return rows > 0 && columns > 0 ? area(row, column, rows, columns) : undefined;
}

function corner(text: string): { row?: number; column?: number } {
  const [, letters, digits] = /^([A-Z]*)(\d*)$/.exec(text.replaceAll("$", "")) ?? [];
  if (!letters && !digits) throw new ApiError("InvalidArgument", `Bad address ${text}`);
  const number = [...(letters ?? "")].reduce((sum, each) => sum * 26 + each.charCodeAt(0) - 64, 0);
  return { row: digits ? Number(digits) - 1 : undefined, column: letters ? number - 1 : undefined };
}

/** "B2", "$A$1:$C$9", "A:C" or "1:2". */
export function parseArea(address: string): Area {
  const [first = "", last = first] = address.split(":");
  const [from, to] = [corner(first), corner(last)];
  const end = area(to.row ?? MAX_ROWS - 1, to.column ?? MAX_COLUMNS - 1);
  return bounding(area(from.row ?? 0, from.column ?? 0), end);
}

export class Filter {
  range: Area | undefined;
  hidesRows = false;
}

export interface Chart {
  readonly id: string;
  readonly type: string;
  readonly series: Record<string, unknown>[];
  /** By the name of the API member. */
  readonly settings: Record<string, unknown>;
}

export class Sheet {
  visibility = "Visible";
  isProtected = false;
  isDeleted = false;
  rows: (Content[] | undefined)[] = [];
  layers: Layer[] = [];
  readonly properties = new Map<string, string>();
  readonly filter = new Filter();
  readonly tables: Filter[] = [];
  readonly charts: Chart[] = [];
  readonly columnWidths = new Map<number, number>();
  readonly rowHeights = new Map<number, number>();
  /** Tab colour, gridlines, frozen panes and page set-up, by the name of the API member. */
  readonly settings = new Map<string, unknown>();

  constructor(
    readonly id: string,
    public name: string,
  ) {}

  get isFiltered(): boolean {
    return [this.filter, ...this.tables].some((filter) => filter.hidesRows);
  }

  get(row: number, column: number): Content {
    return this.rows[row]?.[column] ?? null;
  }

  set(row: number, column: number, content: Content): void {
    (this.rows[row] ??= [])[column] = content;
  }

  format(row: number, column: number, property: string): unknown {
    return this.layers.findLast(
      (layer) => layer.property === property && contains(layer.area, row, column),
    )?.value;
  }

  /** Under a merged cell, and not its first. */
  isCovered(row: number, column: number): boolean {
    return this.layers.some(
      ({ property, area }) =>
        property === "Merged" &&
        contains(area, row, column) &&
        (row !== area.row || column !== area.column),
    );
  }

  /** Gives a function that puts the sheet back as it is now. Formulas hold on to the object. */
  checkpoint(): () => void {
    const copy = (from: Sheet): object => ({
      ...from,
      rows: from.rows.map((cells) => cells?.slice()),
      layers: [...from.layers],
      filter: { ...from.filter },
      charts: [...from.charts],
      properties: new Map(from.properties),
      columnWidths: new Map(from.columnWidths),
      rowHeights: new Map(from.rowHeights),
      settings: new Map(from.settings),
    });
    const saved = copy(this) as Sheet;
    return () => void Object.assign(this, copy(saved));
  }

  /** The cells that hold something. */
  filled(): Area | undefined {
    let found: Area | undefined;
    this.rows.forEach((cells = [], row) => {
      const first = cells.findIndex((cell) => cell !== null && cell !== undefined);
      if (first < 0) return;
      const last = cells.findLastIndex((cell) => cell !== null && cell !== undefined);
      const span = area(row, first, 1, last - first + 1);
      found = bounding(found ?? span, span);
    });
    return found;
  }
}

export class Book {
  readonly sheets: Sheet[] = [];
  isProtected = false;
  dateSystem: DateSystem = 1900;
  calculationMode = "Automatic";
  separators = { decimal: ".", list: "," };
  selectionSize: [rows: number, columns: number] = [1, 1];
  /** Answers to the next queries of `calculationState`; after them it is "Done". */
  calculationStates: string[] = [];
  /** The code with which a whole column refuses a number format. Microsoft states none. */
  wholeColumnRefusal: string | undefined;
  /** While another workbook is in front, panes and gridlines fail (office-js #2014, #2196). */
  hasFocus = true;
  fullCalculations = 0;
  private created = 0;
  active = { sheet: this.add("Hoja1"), row: 0, column: 0 };

  find(key: string): Sheet | undefined {
    const upper = key.toUpperCase();
    return this.sheets.find((sheet) => sheet.id === key || sheet.name.toUpperCase() === upper);
  }

  sheet(key: string): Sheet {
    const sheet = this.find(key);
    if (!sheet) throw new ApiError("ItemNotFound", `No sheet ${key}`);
    return sheet;
  }

  checkNewName(name: string): void {
    if (!/^(?!')[^\\/?*:[\]]{1,31}(?<!')$/.test(name)) throw new ApiError("InvalidArgument");
    if (this.find(name)) throw new ApiError("ItemAlreadyExists");
  }

  add(name: string): Sheet {
    this.checkNewName(name);
    const sheet = new Sheet(`{${String(++this.created).padStart(8, "0")}}`, name);
    this.sheets.push(sheet);
    return sheet;
  }

  /** Gives a function that puts every sheet back as it is now. */
  checkpoint(): () => void {
    const [sheets, active] = [[...this.sheets], this.active];
    const restorers = sheets.map((sheet) => sheet.checkpoint());
    return () => {
      this.sheets.splice(0, Infinity, ...sheets);
      for (const restore of restorers) restore();
      this.active = active;
    };
  }

  /** References to it stay #REF! even if another sheet takes its name. */
  delete(sheet: Sheet): void {
    sheet.isDeleted = true;
    this.sheets.splice(this.sheets.indexOf(sheet), 1);
    const [first = sheet] = this.sheets;
    if (this.active.sheet === sheet) this.active = { sheet: first, row: 0, column: 0 };
  }
}
