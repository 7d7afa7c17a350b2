import type { Cell } from "../../../sheets/sheet-data";
import { NO_RESULT } from "../../../tables/cells";
import { parseArea } from "../references";
import { fromStoredFormula, moveFormula, toStoredFormula } from "../stored-formula";
import { decodeHex } from "../xml-text";
import { WEIGHT, type Budget } from "./budget";
import { CellStore } from "./cell-store";
import { FormatGrid } from "./format-grid";
import type { Losses } from "./losses";
import type { ParsedCell, ParsedFormula } from "./parsed-cell";
import type { SheetListener } from "./sheet-parser";
import type { RawAttributes } from "./xml-stream";
import { isOn, TreeBuilder } from "./xml-tree";

export interface ContentContext {
  readonly functionNames: readonly string[];
  readonly losses: Losses;
  readonly budget: Budget;
}

/** In points. A thinner row is as good as hidden. */
const THINNEST_ROW = 2;

interface SharedFormula {
  readonly formula: string;
  readonly row: number;
  readonly column: number;
}

/** Collects everything that a worksheet's XML says, as it streams by. */
export class SheetContent implements SheetListener {
  readonly layout: TreeBuilder;
  readonly cells: CellStore<Cell>;
  readonly cellFormats: FormatGrid;
  readonly rowFormats: (number | undefined)[] = [];
  readonly rowHeights: Record<number, number> = {};
  readonly hiddenRows: number[] = [];
  width = 0;
  private readonly shared = new Map<string | undefined, SharedFormula>();

  constructor(private readonly context: ContentContext) {
    this.layout = new TreeBuilder(context.budget);
    this.cells = new CellStore(context.budget);
    this.cellFormats = new FormatGrid(context.budget);
  }

  row(row: number, attributes: RawAttributes): void {
    const { s, customFormat, ht, customHeight } = attributes;
    const [isFormatted, isSized] = [isOn(customFormat), isOn(customHeight) && Number(ht) > 0];
    if (isFormatted) this.rowFormats[row] = Number(s) || 0;
    if (isSized) this.rowHeights[row] = Number(ht);
    if (isOn(attributes.hidden) || (ht !== undefined && Number(ht) < THINNEST_ROW))
      this.hiddenRows.push(row);
    if (isFormatted || isSized) this.context.budget.spend(WEIGHT.object);
    this.context.losses.addLine(attributes);
  }

  cell(cell: ParsedCell): void {
    const { row, column, format, value } = cell;
    this.width = Math.max(this.width, column + 1);
    this.cellFormats.set(row, column, format);
    const formula = cell.formula && this.formulaOf(cell, cell.formula);
    if (formula) {
      this.context.budget.spend(WEIGHT.object);
      this.context.budget.spendOn(formula);
      this.cells.set(row, column, value === undefined ? { formula } : { formula, value });
    } else if (value !== undefined || cell.formula) this.cells.set(row, column, value ?? NO_RESULT);
  }

  /** Undefined where only the value can be kept. */
  private formulaOf(
    { row, column }: ParsedCell,
    { text, attributes }: ParsedFormula,
  ): string | undefined {
    const { t: type, si: group, ref = "" } = attributes;
    const formula = text.trim()
      ? fromStoredFormula(decodeHex(text), this.context.functionNames)
      : undefined;
    if (type === "shared") {
      if (formula) this.shared.set(group, { formula, row, column });
      const first = this.shared.get(group);
      return (
        formula ?? (first && moveFormula(first.formula, row - first.row, column - first.column))
      );
    }
    if (type === "dataTable" || (type === "array" && !survivesAsPlain(formula, ref))) {
      this.context.losses.add("arrays");
      return undefined;
    }
    return formula;
  }
}

/** Saved without its array flag, any other array formula could silently give another result. */
function survivesAsPlain(formula: string | undefined, range: string): boolean {
  const { rows = 1, columns = 1 } = parseArea(range) ?? {};
  return formula !== undefined && rows * columns === 1 && toStoredFormula(formula).dynamic;
}
