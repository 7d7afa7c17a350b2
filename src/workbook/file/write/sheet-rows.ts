import { type Cell, MAX_ROWS, type SheetData, type Style } from "../../../sheets/sheet-data";
import { DEFAULT_WIDTH, toStoredWidth } from "../column-width";
import { MAX_COLUMNS } from "../../../core/limits";
import { ByteText, pieceOf, type Piece } from "./byte-text";
import type { CellWriter } from "./cell-writer";
import { StyleGrid } from "./style-grid";
import type { StyleTable } from "./style-table";
import { attributeList, tag } from "./xml";

/** A sheet's columns and rows. In each list of formats, the last one holds to the sheet's edge. */
export class SheetRows {
  private readonly grid: StyleGrid;
  private readonly columnFormats: readonly number[];
  private readonly xml = new ByteText();

  constructor(
    private readonly sheet: SheetData,
    private readonly styles: StyleTable,
    private readonly cells: CellWriter,
  ) {
    this.grid = new StyleGrid(sheet);
    this.columnFormats = this.formats(this.grid.columnStyles());
  }

  columnsXml(): string {
    const columns = this.columnFormats.slice(0, MAX_COLUMNS).map((format, index) => {
      const layout = this.sheet.columns[index];
      if (!layout && format === 0) return "";
      return tag("col", {
        min: index + 1,
        max: index === this.grid.width ? MAX_COLUMNS : index + 1,
        width: toStoredWidth(layout?.width ?? DEFAULT_WIDTH),
        style: format || undefined,
        customWidth: layout !== undefined,
      });
    });
    return columns.some(Boolean) ? tag("cols", {}, columns.join("")) : "";
  }

  /** Each row is overwritten by the next. */
  *rowsXml(): Generator<Uint8Array> {
    const rows = this.grid.rows();
    let styles: readonly Style[] = [];
    let formats: readonly number[] = [];
    for (let row = 0, height = this.height(); row < height; row++) {
      const next = rows.next().value;
      if (next !== styles) formats = this.formats((styles = next));
      yield this.rowXml(row, formats);
    }
  }

  private height(): number {
    const { cells, rowHeights = {} } = this.sheet;
    const sized = Object.keys(rowHeights).reduce((most, row) => Math.max(most, Number(row) + 1), 0);
    return Math.min(MAX_ROWS, Math.max(cells.length, this.grid.height, sized));
  }

  /** Empty for a row that has nothing of its own. */
  private rowXml(row: number, formats: readonly number[]): Uint8Array {
    const rest = formats.at(-1);
    const s = rest === this.columnFormats.at(-1) ? undefined : rest;
    const ht = this.sheet.rowHeights?.[row];
    const own =
      s === undefined && ht === undefined
        ? ""
        : attributeList({ s, customFormat: s !== undefined, ht, customHeight: ht !== undefined });
    const line = pieceOf(String(row + 1));
    this.xml.text('<row r="').piece(line).text('"').text(own).text(">");
    const hasCells = this.writeCells(line, this.sheet.cells[row] ?? [], formats, s);
    const bytes = this.xml.text("</row>").take();
    return hasCells || own ? bytes : bytes.subarray(0, 0);
  }

  /** Tells whether it wrote any. */
  private writeCells(
    row: Piece,
    cells: readonly Cell[],
    formats: readonly number[],
    rowFormat?: number,
  ): boolean {
    const { width } = this.grid;
    let hasCells = false;
    for (let column = 0; column < cells.length || column < width; column++) {
      const cell = cells[column] ?? null;
      const slot = Math.min(column, width);
      const format = formats[slot] ?? 0;
      // A blank needs no element when it would inherit this very format.
      if (cell === null && format === (rowFormat ?? this.columnFormats[slot])) continue;
      this.cells.write(this.xml, cell, column, row, format);
      hasCells = true;
    }
    return hasCells;
  }

  private formats(styles: readonly Style[]): number[] {
    return styles.map((style) => this.styles.indexOf(style));
  }
}
