import { MAX_TEXT_LENGTH } from "../../../core/limits";
import { columnOf } from "../../../sheets/address";
import type { Budget } from "./budget";
import { blankCell, type ParsedCell } from "./parsed-cell";
import type { Placeholders } from "./placeholders";
import { findRow, PlainRows } from "./plain-rows";
import { checkPosition, damaged, textTooLong } from "./refusals";
import { RichText } from "./shared-strings";
import { storedValue, type ValueContext } from "./stored-value";
import type { RawAttributes, Shortcut, XmlListener } from "./xml-stream";

const ADDRESS = /^([A-Z]+)(\d+)$/i;

export interface SheetListener {
  cell(cell: ParsedCell): void;
  row?(row: number, attributes: RawAttributes): void;
  /** Gets everything outside `<sheetData>`. */
  readonly layout?: XmlListener;
}

export interface SheetContext extends ValueContext {
  readonly name: string;
  readonly budget: Budget;
  readonly placeholders?: Placeholders;
}

/** Turns a worksheet's XML into rows and cells. It never looks at `<dimension>`, which often lies. */
export class SheetParser implements XmlListener {
  readonly shortcut: Shortcut = {
    find: findRow,
    read: (bytes, start) => this.readPlainRows(bytes, start),
  };
  private inData = false;
  private inside: "v" | "f" | "is" | undefined;
  private row = -1;
  private column = -1;
  private cell: ParsedCell | undefined;
  private content = "";
  private readonly inline = new RichText();
  private readonly plainRows: PlainRows;

  constructor(
    private readonly listener: SheetListener,
    private readonly context: SheetContext,
  ) {
    this.plainRows = new PlainRows(context);
  }

  open(name: string, attributes: RawAttributes): void {
    if (!this.inData) {
      if (name === "sheetData") this.inData = true;
      else this.listener.layout?.open(name, attributes);
    } else if (this.inside === "is") this.inline.open(name);
    else if (this.inside) throw damaged();
    else if (name === "c") this.openCell(attributes);
    else if (name === "row") this.openRow(attributes);
    else if (this.cell && (name === "v" || name === "f" || name === "is")) {
      this.inside = name;
      this.content = "";
      if (name === "f") this.cell.formula = { text: "", attributes };
    }
  }

  text(text: string): void {
    if (!this.inData) this.listener.layout?.text(text);
    else if (this.inside === "is") this.inline.text(text);
    else if (this.inside) this.content += text;
    // What remains of a broken tag: passing over it would lose a cell.
    else if (text.trim()) throw damaged();
  }

  close(name: string): void {
    if (!this.inData) this.listener.layout?.close(name);
    else if (this.cell && name === this.inside) this.closeContent(this.cell);
    else if (this.inside === "is") this.inline.close(name);
    else if (this.cell && name === "c") {
      this.addCell(this.cell);
      this.cell = undefined;
    } else if (name === "sheetData") this.inData = false;
  }

  private readPlainRows(bytes: Uint8Array, start: number): number {
    if (!this.inData || this.cell) return start;
    for (let at = start; ;) {
      const plain = this.plainRows.read(bytes, at);
      if (!plain) return at;
      this.addRow(plain.row, plain.attributes);
      for (const cell of plain.cells) this.addCell(cell);
      at = plain.end;
    }
  }

  // Addresses are optional: without one, a row or a cell follows the previous one.
  private openRow(attributes: RawAttributes): void {
    this.addRow(attributes.r ? Number(attributes.r) - 1 : this.row + 1, attributes);
  }

  private openCell({ r: address, s: format, t: type }: RawAttributes): void {
    if (this.cell) throw damaged();
    const row = address ? Number(ADDRESS.exec(address)?.[2]) - 1 : this.row;
    const column = address ? columnOf(address) : this.column + 1;
    this.cell = blankCell(row, column, Number(format) || 0, type);
  }

  private closeContent(cell: ParsedCell): void {
    if (this.inside === "v") cell.value = storedValue(cell.type, this.content, this.context);
    else if (this.inside === "is") cell.value = this.inline.take();
    else if (cell.formula) cell.formula.text = this.content;
    this.inside = undefined;
  }

  private addRow(row: number, attributes: RawAttributes): void {
    this.moveTo(row, -1);
    this.listener.row?.(row, attributes);
  }

  private addCell(cell: ParsedCell): void {
    const { row, column, type, value } = cell;
    this.moveTo(row, column);
    if (typeof value === "string" && value.length > MAX_TEXT_LENGTH)
      throw textTooLong({ sheet: this.context.name, row, column });
    // Shared strings were paid for once.
    if (type !== "s") this.context.budget.spendOn(value);
    if (cell.formula) this.context.placeholders?.note(cell);
    this.listener.cell(cell);
  }

  private moveTo(row: number, column: number): void {
    checkPosition(this.context.name, row, column);
    if (!Number.isInteger(row) || row < 0) throw damaged();
    this.row = row;
    this.column = column;
  }
}
