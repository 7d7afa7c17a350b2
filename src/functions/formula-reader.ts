import { columnOf } from "../sheets/address";
import type { CellValue } from "../tables/cells";
import { dayOf } from "../core/calendar";
import type { Place } from "../core/term";
import { tokensOf, unquoted } from "../sheets/review/formula-text";
import {
  NAMESPACE,
  type FunctionDeclaration,
} from "../procedures/declarations/functions/declaration";

// Reads just enough of a user's formula to know what a LIQ call in it was given.

export type Given = CellValue | CellValue[][];

interface Read {
  readonly value: Given;
  /** The first cell, for an argument that is a reference. */
  readonly place?: Place;
}

export interface Call {
  readonly declaration: FunctionDeclaration;
  readonly args: readonly Read[];
}

export class Unreadable extends Error {}

const OPERATORS: readonly Readonly<Record<string, (a: number, b: number) => number>>[] = [
  { "+": (a, b) => a + b, "-": (a, b) => a - b },
  { "*": (a, b) => a * b, "/": (a, b) => a / b },
  { "^": (a, b) => a ** b },
];

export const MOST_CELLS = 10_000;

function numberOf({ value }: Read): number {
  if (typeof value === "number" || value === null) return value ?? 0;
  throw new Unreadable();
}

const BUILTINS: Readonly<Record<string, (args: readonly Read[]) => number>> = {
  DATE: (args) => dayOf(...(args.map(numberOf) as [number, number, number])),
  SUM: (args) =>
    args
      .flatMap(({ value }) => [value].flat(2))
      .reduce<number>((total, cell) => total + (typeof cell === "number" ? cell : 0), 0),
};

export function positionOf(token: string): { row: number; column: number } {
  const [, letters, digits] = /^([A-Z]{1,3})(\d+)$/i.exec(token) ?? [];
  if (!letters) throw new Unreadable();
  return { row: Number(digits) - 1, column: columnOf(letters) };
}

export function sheetsNamedIn(formula: string): string[] {
  return tokensOf(formula).flatMap((token, index, all) =>
    all[index + 1] === "!" ? [unquoted(token)] : [],
  );
}

export class FormulaReader {
  private readonly tokens: string[];

  constructor(
    formula: string,
    private readonly sheet: string,
    private readonly functions: readonly FunctionDeclaration[],
    private readonly valueAt: (place: Place) => CellValue,
  ) {
    this.tokens = tokensOf(formula);
  }

  /** Throws `Unreadable` if an argument uses more than references, arithmetic, DATE, SUM and LIQ. */
  firstCall(): Call | undefined {
    for (let token = this.tokens.shift(); token !== undefined; token = this.tokens.shift()) {
      const declaration = this.declarationOf(token);
      if (declaration) return { declaration, args: this.arguments() };
    }
    return undefined;
  }

  private declarationOf(token: string): FunctionDeclaration | undefined {
    return this.functions.find(({ name }) => `${NAMESPACE}.${name}` === token.toUpperCase());
  }

  private takes(token: string): boolean {
    return this.tokens[0] === token && this.tokens.shift() !== undefined;
  }

  private expect(token: string): void {
    if (!this.takes(token)) throw new Unreadable();
  }

  private arguments(): Read[] {
    this.expect("(");
    const args: Read[] = [];
    do args.push([",", ")"].includes(this.tokens[0] ?? "") ? { value: null } : this.expression());
    while (this.takes(","));
    this.expect(")");
    return args;
  }

  private expression(level = 0): Read {
    const operators = OPERATORS[level];
    if (!operators) return this.signed();
    let left = this.expression(level + 1);
    for (
      let apply = operators[this.tokens[0] ?? ""];
      apply;
      apply = operators[this.tokens[0] ?? ""]
    ) {
      this.tokens.shift();
      left = { value: apply(numberOf(left), numberOf(this.expression(level + 1))) };
    }
    return left;
  }

  private signed(): Read {
    if (this.takes("-")) return { value: -numberOf(this.signed()) };
    const operand = this.operand();
    return this.takes("%") ? { value: numberOf(operand) / 100 } : operand;
  }

  private operand(): Read {
    const token = this.tokens.shift() ?? "";
    if (token.startsWith('"')) return { value: unquoted(token) };
    if (/^[\d.]/.test(token)) return { value: Number(token) };
    if (token === "{") return this.array();
    if (token === "(") {
      const inner = this.expression();
      this.expect(")");
      return inner;
    }
    if (this.tokens[0] === "(") return this.call(token);
    return this.takes("!")
      ? this.reference(unquoted(token), this.tokens.shift() ?? "")
      : this.reference(this.sheet, token);
  }

  private call(token: string): Read {
    const [declaration, builtin, args] = [
      this.declarationOf(token),
      BUILTINS[token.toUpperCase()],
      this.arguments(),
    ];
    if (declaration) return { value: declaration.call(...args.map(({ value }) => value)) };
    if (builtin) return { value: builtin(args) };
    throw new Unreadable();
  }

  private array(): Read {
    const rows: CellValue[][] = [];
    do {
      const row: CellValue[] = [];
      do row.push(this.signed().value as CellValue);
      while (this.takes(","));
      rows.push(row);
    } while (this.takes(";"));
    this.expect("}");
    return { value: rows };
  }

  private reference(sheet: string, token: string): Read {
    const place = { sheet, ...positionOf(token) };
    if (!this.takes(":")) return { value: this.valueAt(place), place };
    const last = positionOf(this.tokens.shift() ?? "");
    const [rows, columns] = [last.row - place.row + 1, last.column - place.column + 1];
    if (rows * columns > MOST_CELLS) throw new Unreadable();
    const value = Array.from({ length: rows }, (_, down) =>
      Array.from({ length: columns }, (_, across) =>
        this.valueAt({ sheet, row: place.row + down, column: place.column + across }),
      ),
    );
    return { value, place };
  }
}
