import type { CellValue } from "../../../formats/cells";
import { MAX_ROWS } from "../../../sheets/sheet-data";
import { MAX_COLUMNS } from "../limits";
import { columnOf } from "../references";
import { damaged } from "./refusals";
import { RichText } from "./shared-strings";
import { storedValue, type ValueContext } from "./stored-value";
import type { RawAttributes, XmlListener } from "./xml-stream";

export interface ParsedFormula {
  /** Empty where it shares another cell's. */
  text: string;
  readonly attributes: RawAttributes;
}

export interface ParsedCell {
  readonly row: number;
  readonly column: number;
  readonly attributes: RawAttributes;
  /** Undefined for a blank, and for a formula saved without its result. */
  value: CellValue | undefined;
  formula: ParsedFormula | undefined;
}

export interface SheetListener {
  cell(cell: ParsedCell): void;
  row?(row: number, attributes: RawAttributes): void;
  /** Gets everything outside `<sheetData>`. */
  readonly layout?: XmlListener;
}

/** Turns a worksheet's XML into rows and cells. It never looks at `<dimension>`, which often lies. */
export class SheetParser implements XmlListener {
  private inData = false;
  private inside: "v" | "f" | "is" | undefined;
  private row = -1;
  private column = -1;
  private cell: ParsedCell | undefined;
  private content = "";
  private readonly inline = new RichText();

  constructor(
    private readonly listener: SheetListener,
    private readonly context: ValueContext,
  ) {}

  open(name: string, attributes: () => RawAttributes): void {
    if (!this.inData) {
      if (name === "sheetData") this.inData = true;
      else this.listener.layout?.open(name, attributes);
    } else if (this.inside === "is") this.inline.open(name);
    else if (name === "c") this.openCell(attributes());
    else if (name === "row") this.openRow(attributes());
    else if (this.cell && (name === "v" || name === "f" || name === "is")) {
      this.inside = name;
      this.content = "";
      if (name === "f") this.cell.formula = { text: "", attributes: attributes() };
    }
  }

  text(text: string): void {
    if (!this.inData) this.listener.layout?.text(text);
    else if (this.inside === "is") this.inline.text(text);
    else if (this.inside) this.content += text;
  }

  close(name: string): void {
    if (!this.inData) this.listener.layout?.close(name);
    else if (this.cell && name === this.inside) this.closeContent(this.cell);
    else if (this.inside === "is") this.inline.close(name);
    else if (this.cell && name === "c") {
      this.listener.cell(this.cell);
      this.cell = undefined;
    } else if (name === "sheetData") this.inData = false;
  }

  // Addresses are optional: without one, a row or a cell follows the previous one.
  private openRow(attributes: RawAttributes): void {
    this.row = checked(attributes.r ? Number(attributes.r) - 1 : this.row + 1, MAX_ROWS);
    this.column = -1;
    this.listener.row?.(this.row, attributes);
  }

  private openCell(attributes: RawAttributes): void {
    const address = attributes.r;
    this.column = checked(address ? columnOf(address) : this.column + 1, MAX_COLUMNS);
    if (address)
      this.row = Number(address.slice(this.column < 26 ? 1 : this.column < 702 ? 2 : 3)) - 1;
    const row = checked(this.row, MAX_ROWS);
    this.cell = { row, column: this.column, attributes, value: undefined, formula: undefined };
  }

  private closeContent(cell: ParsedCell): void {
    if (this.inside === "v")
      cell.value = storedValue(cell.attributes.t, this.content, this.context);
    else if (this.inside === "is") cell.value = this.inline.take();
    else if (cell.formula) cell.formula.text = this.content;
    this.inside = undefined;
  }
}

function checked(index: number, limit: number): number {
  if (Number.isInteger(index) && index >= 0 && index < limit) return index;
  throw damaged();
}
