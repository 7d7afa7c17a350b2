import type { Area } from "../../../../src/sheets/address";
import type { CellValue } from "../../../../src/tables/cells";
import { ApiError } from "./failures";
import { parseArea, type Book, type Sheet } from "./model";

export type Node =
  | { readonly kind: "value"; readonly value: CellValue | CellValue[][] }
  | { readonly kind: "range"; readonly sheet: Sheet | undefined; readonly area: Area }
  | { readonly kind: "operator"; readonly name: string; readonly left: Node; readonly right: Node }
  | { readonly kind: "call"; readonly name: string; readonly args: readonly Node[] };

const PRECEDENCE = [["=", "<>", "<", ">", "<=", ">="], ["&"], ["+", "-"], ["*", "/"], ["^"]];

const CELL = String.raw`\$?[A-Z]{1,3}\$?\d+`;
const COLUMN = String.raw`\$?[A-Z]{1,3}`;
const SHEET = String.raw`(?:'((?:[^']|'')+)'|([\p{L}_][\p{L}\d_.]*))!`;
const REFERENCE = new RegExp(`(?:${SHEET})?(${CELL}(?::${CELL})?|${COLUMN}:${COLUMN})`, "uy");

function value(given: CellValue | CellValue[][]): Node {
  return { kind: "value", value: given };
}

class Parser {
  private position = 1;

  constructor(
    private readonly text: string,
    private readonly book: Book,
  ) {}

  formula(): Node {
    const tree = this.binary(0);
    return this.take(/$/y) ? tree : this.fail();
  }

  private fail(): never {
    throw new ApiError("InvalidArgument", `Cannot parse ${this.text} at ${this.position}`);
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    while (this.text[this.position] === " ") this.position++;
    pattern.lastIndex = this.position;
    const match = pattern.exec(this.text);
    if (match) this.position = pattern.lastIndex;
    return match;
  }

  private binary(level: number): Node {
    const operators = PRECEDENCE[level];
    if (!operators) return this.operand();
    let left = this.binary(level + 1);
    for (;;) {
      const start = this.position;
      const name = this.take(/<>|<=|>=|[-+*/^&=<>]/y)?.[0];
      if (!name || !operators.includes(name)) {
        this.position = start;
        return left;
      }
      left = { kind: "operator", name, left, right: this.binary(level + 1) };
    }
  }

  /** As in Excel, a sign binds tighter than ^. */
  private operand(): Node {
    const sign = this.take(/[-+]/y)?.[0];
    if (sign) return { kind: "operator", name: sign, left: value(0), right: this.operand() };
    if (this.take(/\(/y)) {
      const inner = this.binary(0);
      return this.take(/\)/y) ? inner : this.fail();
    }
    const call = this.take(/([A-Z][A-Z\d_.]*)\(/y)?.[1];
    if (call) return { kind: "call", name: call, args: this.arguments() };
    return this.take(/\{/y) ? value(this.array()) : (this.reference() ?? value(this.literal()));
  }

  private array(): CellValue[][] {
    const rows: CellValue[][] = [];
    do {
      const row: CellValue[] = [];
      do row.push(this.literal());
      while (this.take(/,/y));
      rows.push(row);
    } while (this.take(/;/y));
    return this.take(/\}/y) ? rows : this.fail();
  }

  private arguments(): Node[] {
    const args: Node[] = [];
    if (this.take(/\)/y)) return args;
    do args.push(this.take(/(?=[,)])/y) ? value(null) : this.binary(0));
    while (this.take(/,/y));
    return this.take(/\)/y) ? args : this.fail();
  }

  private reference(): Node | undefined {
    const [, inQuotes, bare, address] = this.take(REFERENCE) ?? [];
    if (!address) return undefined;
    const name = inQuotes?.replaceAll("''", "'") ?? bare;
    // Excel would take a missing sheet for another workbook, and never bind it later.
    const sheet = name === undefined ? undefined : (this.book.find(name) ?? this.fail());
    return { kind: "range", sheet, area: parseArea(address) };
  }

  private literal(): CellValue {
    const text = this.take(/"((?:[^"]|"")*)"/y)?.[1];
    if (text !== undefined) return text.replaceAll('""', '"');
    const [, digits, percent] = this.take(/(-?\d+(?:\.\d+)?(?:e[-+]?\d+)?)(%?)/iy) ?? [];
    if (digits) return Number(digits) / (percent ? 100 : 1);
    return (this.take(/TRUE|FALSE/y) ?? this.fail())[0] === "TRUE";
  }
}

export function parseFormula(text: string, book: Book): Node {
  return new Parser(text, book).formula();
}
