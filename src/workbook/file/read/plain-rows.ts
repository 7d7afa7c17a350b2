import { hasAt } from "../bytes";
import { decodeHex } from "../xml-text";
import { ascii, ByteCursor } from "./byte-cursor";
import { blankCell, type ParsedCell } from "./parsed-cell";
import { sharedString, storedValue, type ValueContext } from "./stored-value";
import { decodeXml } from "./xml-decoding";
import type { RawAttributes } from "./xml-stream";

const [LESS_THAN, GREATER_THAN, QUOTE] = [0x3c, 0x3e, 0x22];
const ROW = ascii('<row r="');
const ROW_END = ascii("</row>");
const CELL = ascii('<c r="');
const CELL_END = ascii("</c>");
// Each of these starts with the quote that closes the attribute before it.
const FORMAT = ascii('" s="');
const SHARED_TYPE = ascii('" t="s"');
const TYPE = ascii('" t="');
const TAG_END = ascii('">');
const EMPTY_TAG_END = ascii('"/>');
const FORMULA = ascii("<f");
const FORMULA_END = ascii("</f>");
const VALUE = ascii("<v>");
const VALUE_END = ascii("</v>");
const INLINE = ascii("<is><t>");
const SPACED_INLINE = ascii('<is><t xml:space="preserve">');
const INLINE_END = ascii("</t></is>");

const ATTRIBUTE = / ((?!xmlns)[A-Za-z][\w:]*)="([\w.:$ -]*)"/g;

export interface PlainRow {
  readonly row: number;
  readonly attributes: RawAttributes;
  readonly cells: readonly ParsedCell[];
  /** Of its bytes and the blanks after them. */
  readonly end: number;
}

interface TagRest {
  readonly attributes: RawAttributes;
  readonly isEmpty: boolean;
}

export function findRow(bytes: Uint8Array, from: number): number {
  for (let at = from; at < bytes.length; at++)
    if (bytes[at] === LESS_THAN && hasAt(bytes, at, ROW)) return at;
  return -1;
}

/**
 * Reads a row spelled as Excel, LibreOffice and most libraries spell it, several times faster than
 * an XML parser. At anything else it gives undefined, and `SheetParser` reads that row.
 */
export class PlainRows {
  private readonly cursor = new ByteCursor();
  private readonly rowTags = new TagReader();
  private readonly formulaTags = new TagReader();

  constructor(private readonly context: ValueContext) {}

  read(bytes: Uint8Array, start: number): PlainRow | undefined {
    const { cursor } = this;
    cursor.bytes = bytes;
    cursor.at = start;
    const row = cursor.skip(ROW) ? cursor.integer() - 1 : -1;
    const tag = row >= 0 && bytes[cursor.at++] === QUOTE ? this.rowTags.read(cursor) : undefined;
    if (!tag || "r" in tag.attributes) return undefined;
    const cells: ParsedCell[] = [];
    while (!tag.isEmpty && !cursor.skip(ROW_END)) {
      const cell = this.cell(row);
      if (!cell) return undefined;
      cells.push(cell);
    }
    cursor.skipBlanks();
    return { row, attributes: tag.attributes, cells, end: cursor.at };
  }

  private cell(row: number): ParsedCell | undefined {
    const { cursor } = this;
    const column = cursor.skip(CELL) ? cursor.column() : -1;
    if (column < 0 || cursor.integer() !== row + 1) return undefined;
    let type = this.type();
    const format = cursor.skip(FORMAT) ? cursor.integer() : 0;
    type ??= this.type();
    if (format < 0) return undefined;
    const cell = blankCell(row, column, format, type);
    if (cursor.skip(TAG_END)) return this.content(cell) && cursor.skip(CELL_END) ? cell : undefined;
    return cursor.skip(EMPTY_TAG_END) ? cell : undefined;
  }

  private type(): string | undefined {
    const { cursor } = this;
    if (!cursor.skip(SHARED_TYPE)) return cursor.skip(TYPE) ? cursor.textBefore(QUOTE) : undefined;
    cursor.at--;
    return "s";
  }

  private content(cell: ParsedCell): boolean {
    const { cursor } = this;
    if (cursor.skip(VALUE)) return this.value(cell);
    if (cursor.skip(FORMULA))
      return this.formula(cell) && (!cursor.skip(VALUE) || this.value(cell));
    if (!cursor.skip(INLINE) && !cursor.skip(SPACED_INLINE)) return true;
    cell.value = decodeHex(this.text());
    return cursor.skip(INLINE_END);
  }

  private formula(cell: ParsedCell): boolean {
    const tag = this.formulaTags.read(this.cursor);
    if (!tag) return false;
    cell.formula = { text: tag.isEmpty ? "" : this.text(), attributes: tag.attributes };
    return tag.isEmpty || this.cursor.skip(FORMULA_END);
  }

  private value(cell: ParsedCell): boolean {
    const { cursor, context } = this;
    const { type } = cell;
    const start = cursor.at;
    if (type === "s") {
      const index = cursor.integer();
      if (index < 0 || !cursor.skip(VALUE_END)) return false;
      cell.value = sharedString(index, context);
      return true;
    }
    const number = type === undefined || type === "n" ? cursor.decimal() : NaN;
    if (!Number.isNaN(number) && cursor.skip(VALUE_END)) {
      cell.value = number;
      return true;
    }
    cursor.at = start;
    const text = this.text();
    if (!cursor.skip(VALUE_END)) return false;
    cell.value = storedValue(type, text, context);
    return true;
  }

  private text(): string {
    return decodeXml(this.cursor.textBefore(LESS_THAN));
  }
}

/** Reads the rest of an opening tag, which tends to be that of the previous one. */
class TagReader {
  private text: string | undefined;
  private tag: TagRest | undefined;

  read(cursor: ByteCursor): TagRest | undefined {
    const text = cursor.textBefore(GREATER_THAN);
    if (cursor.bytes[cursor.at++] !== GREATER_THAN) return undefined;
    if (text !== this.text) this.tag = parseTagRest((this.text = text));
    return this.tag;
  }
}

function parseTagRest(text: string): TagRest | undefined {
  const attributes: Record<string, string> = {};
  let length = 0;
  for (const { 0: whole, 1: name = "", 2: value = "", index } of text.matchAll(ATTRIBUTE)) {
    if (index !== length || name in attributes) return undefined;
    attributes[name] = value;
    length += whole.length;
  }
  const rest = text.slice(length);
  return rest === "" || rest === "/" ? { attributes, isEmpty: rest === "/" } : undefined;
}
