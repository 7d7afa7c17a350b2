import type { DefaultTreeAdapterTypes as Tree } from "parse5";
import { MAX_TEXT_LENGTH } from "../../../../core/limits";
import type { WorkbookValues } from "../../workbook-values";
import { Budget } from "../budget";
import { textTooLong } from "../refusals";
import { ADDED_CELL, attributeOf, childrenOf, parsePage } from "./markup";
import { Shown } from "./shown";
import { placeCells, type Line, type PageCell } from "./table-grid";

/** The rows of one `<table>`. */
type Block = readonly Line[];

/** Those with several values, unlike a title, a note or a cell that only frames something. */
function recordsOf(block: Block): Line[] {
  return block.filter((line) => line.filter(Boolean).length > 1);
}

/** The head is drawn first and the foot last, wherever they are written. */
function groupsOf(table: Tree.Element): Tree.Element[] {
  return ["thead", "tbody", "tfoot"].flatMap((tag) => childrenOf(table, tag));
}

class TableReader {
  hiddenRows = 0;
  private readonly budget = new Budget();

  constructor(private readonly shown: Shown) {}

  /** A table's own rows, and then those of the tables that it only frames. */
  blocksOf(table: Tree.Element, isHidden: boolean): Block[] {
    const { shown } = this;
    const framed: Block[] = [];
    const captions = isHidden ? [] : childrenOf(table, "caption");
    const titles = captions.flatMap((one) => shown.textOf(one).split("\n").filter(Boolean));
    const groups = groupsOf(table).map((group) => this.shownRows(group, isHidden));
    const isLoneRow = groups.flat().length === 1;
    let width = Infinity;
    const cellsOf = (row: Tree.Element): PageCell[] => {
      const all = this.cellsOf(row, isLoneRow, framed);
      // A table between cells takes a column only if the row would otherwise lack one.
      const cells = all.length > width ? all.filter((cell) => !isAddedBlank(cell)) : all;
      if (cells.length > 1) width = cells.length;
      return cells;
    };
    const lines = groups.flatMap((rows) => placeCells(rows.map(cellsOf), this.budget));
    return [[...titles.map((title) => [title]), ...lines], ...framed];
  }

  private shownRows(group: Tree.Element, inHiddenTable: boolean): Tree.Element[] {
    const { shown } = this;
    return childrenOf(group, "tr").filter((row) => {
      const isHidden = inHiddenTable || shown.isHidden(group) || shown.isHidden(row);
      if (isHidden && /\d/.test(shown.textOf(row))) this.hiddenRows += 1;
      return !isHidden;
    });
  }

  /** A table in a cell of a record is that cell's text. Any other goes to `framed`. */
  private cellsOf(row: Tree.Element, isLoneRow: boolean, framed: Block[]): PageCell[] {
    const { shown } = this;
    const cells = childrenOf(row, "td", "th")
      .filter((element) => !shown.isHidden(element))
      .map((element) => ({ element, text: shown.textOf(element) }));
    const neighbours = cells.filter(({ text }) => text).length - 1;
    if (neighbours > 1 && !isLoneRow) return cells;
    return cells.map((cell) => {
      const tables = shown.tablesIn(cell.element);
      const blocks = tables.flatMap(({ table, isHidden }) => this.blocksOf(table, isHidden));
      if (blocks.flatMap(recordsOf).length <= Math.min(neighbours, 1) || blocks.length === 0)
        return cell;
      for (const block of blocks) framed.push(block);
      const apart = tables.map(({ table }) => table);
      return { ...cell, text: shown.textOf(cell.element, apart) };
    });
  }
}

function isAddedBlank({ element, text }: PageCell): boolean {
  return text === "" && attributeOf(element, ADDED_CELL) !== undefined;
}

interface Sheet {
  readonly lines: Line[];
  /** Its first row with several values, once a table of data has come. */
  header?: Line;
}

/** A report breaks its table at each page, with its header again or without any. */
function continues({ header }: Sheet, first: Line): boolean {
  const hasFigures = first.some((cell) => /^[^\p{L}]*\d[^\p{L}]*$/u.test(cell ?? ""));
  return header?.length === first.length && (hasFigures || String(header) === String(first));
}

/** A sheet for each table of data, with the titles, notes and continuations around it. */
function sheetsOf(blocks: readonly Block[]): Line[][] {
  let current: Sheet = { lines: [] };
  const sheets = [current];
  for (const block of blocks) {
    const [first, second] = recordsOf(block);
    const continued = first && sheets.findLast((sheet) => continues(sheet, first));
    if (continued) current = continued;
    else if (first && second) {
      if (current.header) sheets.push((current = { lines: [] }));
      current.header = first;
    }
    if (block.some((line) => line.some(Boolean)))
      for (const line of block) current.lines.push(line);
  }
  return sheets.map(({ lines }) => lines);
}

function trimmed(line: Line): Line {
  if (line.some((cell) => (cell?.length ?? 0) > MAX_TEXT_LENGTH)) throw textTooLong();
  return line.slice(0, line.findLastIndex(Boolean) + 1);
}

/** The tables of a web page as a browser shows them. Their cells stay text. */
export function readPageTables(page: string): WorkbookValues {
  const shown = new Shown(page);
  const reader = new TableReader(shown);
  const blocks = shown
    .tablesIn(parsePage(page))
    .flatMap(({ table, isHidden }) => reader.blocksOf(table, isHidden));
  const sheets = sheetsOf(blocks).map((lines, index) => ({
    name: `Hoja${index + 1}`,
    grid: lines.map(trimmed),
  }));
  const { hiddenRows } = reader;
  return { sheets, dateSystem: 1900, ...(hiddenRows > 0 && { hiddenRows }) };
}
