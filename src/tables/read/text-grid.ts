import { MAX_COLUMNS, MAX_TEXT_LENGTH, MAX_TEXT_ROWS } from "../../core/limits";
import { UserError } from "../../core/user-error";
import { numberText } from "../../core/wording";

// A parser that returns arrays of strings needs over a gigabyte for two million rows, and spends
// most of its time collecting garbage. This one keeps the text, and where each row starts in it.

const QUOTE = 34;
const APOSTROPHE = 39;
const EQUALS = 61;
const RETURN = 13;
const LINE_FEED = 10;

/** Every table looks for its header in the first rows, so these are cut out only once. */
const KEPT_ROWS = 30;

function unquote(cell: string): string {
  const inner = cell.slice(1, cell.lastIndexOf('"') || cell.length);
  return /["\r]/.test(inner)
    ? inner
        .split('""')
        .join('"')
        .replace(/\r+\n?/g, "\n")
    : inner;
}

/** Exports keep a spreadsheet from taking text for a number or a formula as ="0012" or '=A1. */
function unwrap(cell: string): string {
  const first = cell === "" ? 0 : cell.charCodeAt(0);
  if (first === EQUALS) return cell[1] === '"' && cell.endsWith('"') ? cell.slice(2, -1) : cell;
  return first === APOSTROPHE && /^'+[=+\-@]/.test(cell) ? cell.slice(1) : cell;
}

/** Finds the next of a character, for positions that only move forward; the text's end if none. */
function finder(text: string, character: string): (from: number) => number {
  let found = -1;
  return (from) => {
    if (found < from) found = text.indexOf(character, from);
    if (found < 0) found = text.length;
    return found;
  };
}

function copiedTo<T extends Uint8Array | Uint32Array>(larger: T, items: T): T {
  larger.set(items);
  return larger;
}

/** Delimited text (RFC 4180, with any line ending) whose cells are cut out when asked for. */
export class TextGrid {
  /** The first row, from 1, with quotes that do not close properly. */
  brokenLine: number | undefined;
  length = 0;
  /** Where each row starts and ends, in pairs. */
  private bounds = new Uint32Array(256);
  /** 1 for a row with no quote, apostrophe or equals sign, whose cells need no unwrapping. Most are so. */
  private bareRows = new Uint8Array(128);

  private readonly firstRows: (string[] | undefined)[] = [];

  // The row last asked for, with where each of its cells starts and where one more would.
  private current = -1;
  private line = "";
  private isBare = true;
  private readonly starts: number[] = [0];
  private cells = 0;

  constructor(
    private readonly text: string,
    readonly separator: string,
  ) {
    this.findRows();
  }

  get endsWithBreak(): boolean {
    return /[\r\n]/.test(this.text.slice(-1));
  }

  width(row: number): number {
    if (row !== this.current) this.split(row);
    return this.cells;
  }

  cell(row: number, column: number): string | undefined {
    if (column >= this.width(row)) return undefined;
    const cell = this.line.slice(this.starts[column], (this.starts[column + 1] ?? 0) - 1);
    return this.isBare || cell === ""
      ? cell
      : unwrap(cell.charCodeAt(0) === QUOTE ? unquote(cell) : cell);
  }

  row(index: number): string[] {
    const isKept = index >= 0 && index < KEPT_ROWS;
    return isKept ? [...(this.firstRows[index] ??= this.cutRow(index))] : this.cutRow(index);
  }

  private cutRow(index: number): string[] {
    const cells: string[] = [];
    for (let column = 0; column < this.width(index); column += 1)
      cells.push(this.cell(index, column) ?? "");
    return cells;
  }

  /** As an array's, for positions from 0. */
  slice(start = 0, end: number = this.length): string[][] {
    const length = Math.max(0, Math.min(end, this.length) - start);
    return Array.from({ length }, (_, index) => this.row(start + index));
  }

  /** The rows whose text has a match of a global pattern. */
  rowsMatching(pattern: RegExp): Set<number> {
    const found = new Set<number>();
    let row = 0;
    for (const { index } of this.text.matchAll(pattern)) {
      while (row + 1 < this.length && (this.bounds[2 * row + 2] ?? 0) <= index) row += 1;
      found.add(row);
    }
    return found;
  }

  private split(row: number): void {
    const { starts, separator } = this;
    this.current = row;
    this.cells = 0;
    if (row < 0 || row >= this.length) return;
    const line = this.text.slice(this.bounds[2 * row], this.bounds[2 * row + 1]);
    const isBare = this.bareRows[row] === 1;
    let cells = 0;
    for (let at = 0; at <= line.length && cells <= MAX_COLUMNS; starts[++cells] = at) {
      if (!isBare && line[at] === '"') at = this.afterQuotes(line, at, row);
      at = line.indexOf(separator, at) + 1 || line.length + 1;
    }
    this.line = line;
    this.isBare = isBare;
    this.cells = cells;
  }

  private findRows(): void {
    const { text, separator } = this;
    const [nextFeed, nextReturn] = [finder(text, "\n"), finder(text, "\r")];
    const [nextQuote, nextEquals, nextApostrophe] = [
      finder(text, '"'),
      finder(text, "="),
      finder(text, "'"),
    ];
    for (let start = 0; start < text.length;) {
      let end = Math.min(nextFeed(start), nextReturn(start));
      const isBare = Math.min(nextQuote(start), nextEquals(start), nextApostrophe(start)) >= end;
      // Quotes count only at the start of a cell, and there they may hold line breaks.
      for (let at = nextQuote(start); at < end; at = nextQuote(at)) {
        const opens = at === start || text[at - 1] === separator;
        at = opens ? this.afterQuotes(text, at, this.length) : at + 1;
        end = Math.min(nextFeed(at), nextReturn(at));
      }
      this.addRow(start, end, isBare);
      start = this.afterLineEnd(end);
    }
  }

  /** Some exports double the return: \r\r\n. */
  private afterLineEnd(end: number): number {
    const { text } = this;
    let at = end;
    while (at < text.length && text.charCodeAt(at) === RETURN) at += 1;
    return at < text.length && text.charCodeAt(at) === LINE_FEED ? at + 1 : at;
  }

  private afterQuotes(text: string, opening: number, row: number): number {
    for (let at = text.indexOf('"', opening + 1); at >= 0; at = text.indexOf('"', at + 1)) {
      if (text[at + 1] === '"') at += 1;
      else if (this.endsCell(text, at + 1)) return at + 1;
      else this.brokenLine ??= row + 1;
    }
    this.brokenLine ??= row + 1;
    return text.length;
  }

  /** Only spaces may stand between a closing quote and the end of its cell. */
  private endsCell(text: string, from: number): boolean {
    for (let at = from; at < text.length; at += 1) {
      const next = text[at];
      if (next === this.separator || next === "\n" || next === "\r") return true;
      if (next !== " " && next !== "\t") return false;
    }
    return true;
  }

  private addRow(start: number, end: number, isBare: boolean): void {
    if (this.length === MAX_TEXT_ROWS)
      throw new UserError(
        `El archivo tiene más de ${numberText(MAX_TEXT_ROWS)} filas, que es el límite. Divídalo en varios.`,
      );
    if (2 * this.length === this.bounds.length) {
      this.bounds = copiedTo(new Uint32Array(4 * this.length), this.bounds);
      this.bareRows = copiedTo(new Uint8Array(2 * this.length), this.bareRows);
    }
    this.bounds[2 * this.length] = start;
    this.bounds[2 * this.length + 1] = end;
    this.bareRows[this.length] = Number(isBare);
    this.length += 1;
    // Broken quotes swallow rows into one cell, and have a message of their own.
    if (end - start >= MAX_COLUMNS && !this.brokenLine) this.checkLongRow(this.length - 1);
  }

  private checkLongRow(row: number): void {
    const refuse = (limit: number, what: string): never => {
      throw new UserError(
        `La fila ${row + 1} tiene más de ${numberText(limit)} ${what}, que es el límite. Revise que sea una tabla, con sus separadores y saltos de línea.`,
      );
    };
    if (this.width(row) > MAX_COLUMNS) refuse(MAX_COLUMNS, "columnas");
    if (this.row(row).some((cell) => cell.length > MAX_TEXT_LENGTH))
      refuse(MAX_TEXT_LENGTH, "caracteres en una celda");
  }
}
