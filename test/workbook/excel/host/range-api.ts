import { areaAddress, sheetPrefix, type Area } from "../../../../src/sheets/address";
import { area, MAX_ROWS } from "../../../../src/sheets/sheet-data";
import { isCellError, type CellValue } from "../../../../src/tables/cells";
import { setters, type ApiObject, type World } from "./api-object";
import { ApiError, Unmodelled } from "./failures";
import { parseFormula } from "./formula";
import { bounding, contains, holdsFormula, MAX_COLUMNS, overlap, type Sheet } from "./model";
import { typed } from "./typing";

const MAX_CELLS_READ = 5_000_000;
/** Of one operation, on the web. */
const MAX_CELLS_AFFECTED = 33_554_000;
const VALUE_TYPES: Record<string, string> = {
  number: "Double",
  string: "String",
  boolean: "Boolean",
};

type Input = string | number | boolean | null;

function shown(value: CellValue): string | number | boolean {
  return isCellError(value) ? value.error : (value ?? "");
}

function valueType(value: CellValue): string {
  return value === null ? "Empty" : (VALUE_TYPES[typeof value] ?? "Error");
}

function isSameArea(a: Area, b: Area): boolean {
  return a.row === b.row && a.column === b.column && a.rows === b.rows && a.columns === b.columns;
}

/** Its capitalised members are the API's; see `ApiObject`. */
export class RangeApi {
  [member: string]: unknown;

  constructor(
    private readonly world: World,
    readonly sheet: Sheet,
    readonly area: Area,
  ) {
    const inside = area.row + area.rows <= MAX_ROWS && area.column + area.columns <= MAX_COLUMNS;
    const isValid =
      inside && area.row >= 0 && area.column >= 0 && area.rows > 0 && area.columns > 0;
    if (!isValid) throw new ApiError("InvalidArgument");
  }

  get Address(): string {
    return sheetPrefix(this.sheet.name) + areaAddress(this.area);
  }
  get RowIndex(): number {
    return this.area.row;
  }
  get ColumnIndex(): number {
    return this.area.column;
  }
  get RowCount(): number {
    return this.area.rows;
  }
  get ColumnCount(): number {
    return this.area.columns;
  }
  get Values(): unknown {
    return this.read((row, column) => shown(this.valueAt(row, column)));
  }
  get ValueTypes(): unknown {
    return this.read((row, column) => valueType(this.valueAt(row, column)));
  }

  get Formulas(): unknown {
    return this.read((row, column) => {
      const content = this.sheet.get(row, column);
      return holdsFormula(content) ? content.formula : shown(content);
    });
  }
  set Formulas(inputs: unknown) {
    if (this.sheet.isFiltered && this.area.rows * this.area.columns > 1) {
      throw new Unmodelled("An array written to a filtered sheet, which Excel misplaces");
    }
    this.write(inputs, (row, column, input) => {
      // The worst that Excel could do, since its documentation does not say.
      if (this.sheet.isCovered(row, column)) return;
      const isTextCell = this.sheet.format(row, column, "NumberFormat") === "@";
      this.sheet.set(row, column, typed(input, isTextCell, this.world.book));
    });
    this.world.calculator.changed();
  }

  get NumberFormat(): unknown {
    return this.read((row, column) => this.sheet.format(row, column, "NumberFormat") ?? "General");
  }
  set NumberFormat(given: unknown) {
    const { wholeColumnRefusal } = this.world.book;
    if (this.area.rows === MAX_ROWS && wholeColumnRefusal) throw new ApiError(wholeColumnRefusal);
    if (typeof given === "string") this.paint("NumberFormat", given);
    else
      this.write(given, (row, column, each) => this.paint("NumberFormat", each, area(row, column)));
  }

  get RowHidden(): boolean | null {
    return this.isHidden("RowHidden", this.area.row, this.area.rows);
  }
  set RowHidden(hidden: boolean) {
    this.showAll(hidden, "RowHidden");
  }
  get ColumnHidden(): boolean | null {
    return this.isHidden("ColumnHidden", this.area.column, this.area.columns);
  }
  set ColumnHidden(hidden: boolean) {
    this.showAll(hidden, "ColumnHidden");
  }

  get Format(): ApiObject {
    const painted = (prefix: string, names: string[], target?: ApiObject): ApiObject =>
      setters(
        names,
        (name, value) => this.paint(prefix + name, value),
        target,
        (name) => this.look(prefix + name) ?? null,
      );
    const format = painted("", ["HorizontalAlignment", "VerticalAlignment", "WrapText"], {
      Font: painted("Font.", ["Bold", "Italic", "Size", "Color"]),
      Fill: painted("Fill.", ["Color"]),
      Borders: { GetItem: (edge: string) => painted(`${edge}.`, ["Style", "Weight", "Color"]) },
    });
    const sizes = ["ColumnWidth", "RowHeight", "UseStandardWidth", "UseStandardHeight"];
    return setters(
      sizes,
      (name, value) => this.resize(name, value),
      format,
      (name) =>
        name === "ColumnWidth" ? (this.sheet.columnWidths.get(this.area.column) ?? 48) : undefined,
    );
  }

  get DataValidation(): ApiObject {
    const source = this.look("Rule");
    return setters(
      ["Rule"],
      (_, rule) => this.addRule(rule),
      { Clear: () => this.strip("Rule") },
      () => (source ? { list: { source } } : {}),
    );
  }

  GetRow(index: number): RangeApi {
    return this.at({ ...this.area, row: this.area.row + index, rows: 1 });
  }
  GetBoundingRect(other: RangeApi): RangeApi {
    return this.at(bounding(this.area, other.area));
  }
  GetIntersection(other: RangeApi): RangeApi {
    const shared = overlap(this.area, other.area);
    if (!shared) throw new ApiError("ItemNotFound");
    return this.at(shared);
  }
  GetMergedAreasOrNullObject(): ApiObject | null {
    return this.look("Merged") ? { AreaCount: 1 } : null;
  }
  GetEntireColumn(): RangeApi {
    return this.at({ ...this.area, row: 0, rows: MAX_ROWS });
  }
  /** The host gives out no reference, so office.js keeps using the object's path. */
  _KeepReference(): void {}
  _ValidateArraySize(rows: number, columns: number): void {
    if (rows !== this.area.rows || columns !== this.area.columns)
      throw new ApiError("InvalidArgument");
  }

  Merge(): void {
    this.paint("Merged", true);
    const { row: top, column: left } = this.area;
    this.read(
      (row, column) => (row === top && column === left) || this.sheet.set(row, column, null),
    );
  }
  Unmerge(): void {
    this.strip("Merged");
  }

  Clear(applyTo: string): void {
    if (applyTo !== "All") throw new Unmodelled(`Clear ${applyTo}`);
    this.requireWholeSheet("Clear");
    this.sheet.rows = [];
    this.sheet.layers = [];
    this.world.calculator.changed();
  }

  /** Only onto the same, empty place of another sheet, where no reference shifts. */
  CopyFrom({ sheet: from, area: copied }: RangeApi, type: string): void {
    this.checkUnprotected();
    if (copied.rows * copied.columns > MAX_CELLS_AFFECTED)
      throw new ApiError("OperationCellsExceedLimit");
    const isAligned = copied.row === this.area.row && copied.column === this.area.column;
    if (!isAligned || type !== "All") throw new Unmodelled("This copy");
    if (from.isFiltered || this.sheet.isFiltered) throw new Unmodelled("A filtered copy");
    const taken = [this.sheet.filled(), ...this.sheet.layers.map((layer) => layer.area)];
    if (taken.some((each) => each && overlap(each, copied)))
      throw new Unmodelled("A copy over cells");
    from.rows.forEach((cells, row) =>
      cells?.forEach((content, column) => {
        if (contains(copied, row, column)) this.sheet.set(row, column, content);
      }),
    );
    for (const layer of from.layers) {
      const part = overlap(layer.area, copied);
      if (part && layer.property === "Merged" && !isSameArea(part, layer.area))
        throw new Unmodelled("A copy of part of a merged cell");
      if (part) this.sheet.layers.push({ ...layer, area: part });
    }
    this.world.calculator.changed();
  }

  Select(): void {
    const { book } = this.world;
    if (book.active.sheet !== this.sheet) throw new ApiError("InvalidSelection");
    book.active = { sheet: this.sheet, row: this.area.row, column: this.area.column };
  }

  private at(other: Area): RangeApi {
    return new RangeApi(this.world, this.sheet, other);
  }

  private look(property: string): unknown {
    return this.sheet.format(this.area.row, this.area.column, property);
  }

  private valueAt(row: number, column: number): CellValue {
    return this.world.calculator.valueAt(this.sheet, row, column);
  }

  private read<T>(cell: (row: number, column: number) => T): T[][] | null {
    const { row, column, rows, columns } = this.area;
    if (rows * columns > MAX_CELLS_READ) return null;
    return Array.from({ length: rows }, (_, down) =>
      Array.from({ length: columns }, (_, across) => cell(row + down, column + across)),
    );
  }

  /** A null leaves its cell alone. */
  private write(
    given: unknown,
    store: (row: number, column: number, input: NonNullable<Input>) => void,
  ): void {
    this.checkUnprotected();
    const inputs = given as Input[][];
    for (const cells of inputs) this._ValidateArraySize(inputs.length, cells.length);
    inputs.forEach((cells, down) =>
      cells.forEach((input, across) => {
        if (input !== null) store(this.area.row + down, this.area.column + across, input);
      }),
    );
  }

  private checkUnprotected(): void {
    if (this.sheet.isProtected) throw new ApiError("AccessDenied");
  }

  private requireWholeSheet(what: string): void {
    this.checkUnprotected();
    const isWhole = this.area.rows === MAX_ROWS && this.area.columns === MAX_COLUMNS;
    if (!isWhole) throw new Unmodelled(`${what} on part of a sheet`);
  }

  private paint(property: string, value: unknown, where = this.area): void {
    this.checkUnprotected();
    const others = this.sheet.layers.filter(
      (layer) => layer.property !== property || !isSameArea(layer.area, where),
    );
    this.sheet.layers = [...others, { area: where, property, value }];
  }

  private strip(property: string): void {
    this.checkUnprotected();
    this.sheet.layers = this.sheet.layers.filter(
      (layer) =>
        layer.property !== property || !contains(this.area, layer.area.row, layer.area.column),
    );
  }

  private addRule(rule: unknown): void {
    const source = (rule as Excel.DataValidationRule).list?.source;
    if (typeof source !== "string" || !source.startsWith("=")) throw new Unmodelled("This rule");
    parseFormula(source, this.world.book);
    this.paint("Rule", source);
  }

  /** A test hides lines by listing their indexes among the sheet's settings. Null: only some are. */
  private isHidden(what: string, first: number, count: number): boolean | null {
    const lines = this.sheet.settings.get(what);
    const inside = Array.isArray(lines)
      ? lines.filter((at) => at >= first && at < first + count)
      : [];
    return inside.length === 0 ? false : inside.length === count || null;
  }

  private showAll(hidden: boolean, what: string): void {
    this.requireWholeSheet(what);
    if (hidden) throw new Unmodelled("Hiding rows or columns");
    this.sheet.settings.delete(what);
  }

  private resize(name: string, value: unknown): void {
    this.checkUnprotected();
    const isWidth = name.endsWith("Width");
    const sizes = isWidth ? this.sheet.columnWidths : this.sheet.rowHeights;
    if (name.startsWith("UseStandard")) {
      this.requireWholeSheet(name);
      sizes.clear();
    } else sizes.set(isWidth ? this.area.column : this.area.row, Number(value));
  }
}
