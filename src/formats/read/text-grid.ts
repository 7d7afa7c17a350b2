import { MAX_COLUMNS, MAX_TEXT_CELLS, MAX_TEXT_LENGTH, MAX_TEXT_ROWS } from "../limits";
import { UserError } from "../user-error";
import { numberText } from "../wording";

// A parser that returns arrays of strings needs over a gigabyte for two million rows, and spends
// most of its time collecting garbage. This one only notes where each cell starts in the text.

const TAB = 9;
const LINE_FEED = 10;
const RETURN = 13;
const SPACE = 32;
const QUOTE = 34;
const APOSTROPHE = 39;
const EQUALS = 61;

class Offsets {
  values: Uint32Array = new Uint32Array(256);
  length = 0;

  push(value: number): void {
    if (this.length === this.values.length) {
      const larger = new Uint32Array(this.length * 2);
      larger.set(this.values);
      this.values = larger;
    }
    this.values[this.length++] = value;
  }
}

function unquote(cell: string): string {
  const end = cell.lastIndexOf('"') || cell.length;
  return cell
    .slice(1, end)
    .replaceAll('""', '"')
    .replace(/\r+\n?/g, "\n");
}

/** Exports keep a spreadsheet from taking text for a number or a formula as ="0012" or '=A1. */
function unwrap(cell: string): string {
  if (cell.startsWith('="') && cell.endsWith('"')) return cell.slice(2, -1);
  return /^'+[=+\-@]/.test(cell) ? cell.slice(1) : cell;
}

/** Delimited text (RFC 4180, with any line ending) whose cells are cut out when asked for. */
export class TextGrid {
  /** The first row, from 1, with quotes that do not close properly. */
  brokenLine: number | undefined;
  /** Where each cell of a row starts, and then where one more would. */
  private readonly starts = new Offsets();
  /** Each row's first entry in `starts`, and then where one more row would have it. */
  private readonly rows = new Offsets();

  constructor(
    private readonly text: string,
    private readonly separator: number,
  ) {
    this.rows.push(0);
    for (let at = 0; at < text.length;) at = this.scanRow(at);
  }

  get length(): number {
    return this.rows.length - 1;
  }

  width(row: number): number {
    const firsts = this.rows.values;
    return row >= 0 && row < this.length ? (firsts[row + 1] ?? 0) - (firsts[row] ?? 0) - 1 : 0;
  }

  cell(row: number, column: number): string | undefined {
    if (column < 0 || column >= this.width(row)) return undefined;
    const entry = (this.rows.values[row] ?? 0) + column;
    const start = this.starts.values[entry] ?? 0;
    const cell = this.text.slice(start, (this.starts.values[entry + 1] ?? 0) - 1);
    const first = cell === "" ? 0 : this.text.charCodeAt(start);
    if (first === QUOTE) return unwrap(unquote(cell));
    return first === EQUALS || first === APOSTROPHE ? unwrap(cell) : cell;
  }

  row(index: number): string[] {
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
      while (row + 1 < this.length && this.rowStart(row + 1) <= index) row += 1;
      found.add(row);
    }
    return found;
  }

  private rowStart(row: number): number {
    return this.starts.values[this.rows.values[row] ?? 0] ?? 0;
  }

  /** Gives where the next row starts. */
  private scanRow(from: number): number {
    const { text, separator, starts } = this;
    const first = starts.length;
    let at = from;
    for (let code = separator; code === separator; at += 1) {
      starts.push(at);
      const start = at;
      if (at < text.length && text.charCodeAt(at) === QUOTE) at = this.afterQuotes(at);
      for (code = LINE_FEED; at < text.length; at += 1) {
        code = text.charCodeAt(at);
        if (code === separator || code === LINE_FEED || code === RETURN) break;
      }
      if (at === text.length) code = LINE_FEED;
      if (at - start > MAX_TEXT_LENGTH) this.checkLength(text.slice(start, at));
      if (starts.length - first > MAX_COLUMNS) this.refuseRow(MAX_COLUMNS, "columnas");
    }
    starts.push(at);
    this.rows.push(starts.length);
    this.checkSize();
    return this.afterLineEnd(at - 1);
  }

  /** Some exports double the return: \r\r\n. */
  private afterLineEnd(end: number): number {
    const { text } = this;
    let at = end;
    while (at < text.length && text.charCodeAt(at) === RETURN) at += 1;
    return at < text.length && text.charCodeAt(at) === LINE_FEED ? at + 1 : at;
  }

  /** A closing quote is one that only spaces part from the end of its cell. */
  private afterQuotes(opening: number): number {
    const { text } = this;
    for (let at = text.indexOf('"', opening + 1); at >= 0; at = text.indexOf('"', at + 1)) {
      if (text.charCodeAt(at + 1) === QUOTE) at += 1;
      else if (this.endsCell(at + 1)) return at + 1;
      else this.brokenLine ??= this.length + 1;
    }
    this.brokenLine ??= this.length + 1;
    return text.length;
  }

  private endsCell(from: number): boolean {
    for (let at = from; at < this.text.length; at += 1) {
      const code = this.text.charCodeAt(at);
      if (code === this.separator || code === LINE_FEED || code === RETURN) return true;
      if (code !== SPACE && code !== TAB) return false;
    }
    return true;
  }

  /** Broken quotes swallow rows into one cell, and have a message of their own. */
  private checkLength(cell: string): void {
    const { length } = cell.startsWith('"') ? unquote(cell) : cell;
    if (length > MAX_TEXT_LENGTH && !this.brokenLine)
      this.refuseRow(MAX_TEXT_LENGTH, "caracteres en una celda");
  }

  private refuseRow(limit: number, what: string): never {
    throw new UserError(
      `La fila ${this.length + 1} tiene más de ${numberText(limit)} ${what}, que es el límite. Revise que sea una tabla, con sus separadores y saltos de línea.`,
    );
  }

  private checkSize(): void {
    const hasTooManyRows = this.length > MAX_TEXT_ROWS;
    if (!hasTooManyRows && this.starts.length - this.length <= MAX_TEXT_CELLS) return;
    const limit = hasTooManyRows
      ? `${numberText(MAX_TEXT_ROWS)} filas`
      : `${numberText(MAX_TEXT_CELLS)} celdas`;
    throw new UserError(`El archivo tiene más de ${limit}, que es el límite. Divídalo en varios.`);
  }
}
