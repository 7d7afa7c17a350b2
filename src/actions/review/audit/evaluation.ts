import type { CellValue } from "../../../tables/cells";
import { decimal, toNumber, type Decimal } from "../../../core/decimal";
import { BUILTINS, OPERATIONS } from "../../../core/recompute";
import { constant, minus, sum, type Operator, type Term } from "../../../core/term";
import { unquoted } from "../../../sheets/review/formula-text";
import type { Piece, Reference } from "./references";

// A file stores a result beside each formula, and nothing makes the two agree. So a formula that
// another release spelt otherwise is worked out here, with the engine's own operations.

type Value = readonly (CellValue | Decimal)[];

/** Runs an add-in function by its full name; undefined if there is none. */
export type AddIn = (name: string, args: readonly (CellValue | CellValue[][])[]) => unknown;

export interface Surroundings {
  valuesIn(reference: Reference): Value;
  readonly addIn?: AddIn;
}

class Unworkable extends Error {}

const LEVELS: readonly (readonly Operator[])[] = [["="], ["+", "-"], ["*", "/"], ["^"]];

function isDecimal(item: Value[number]): item is Decimal {
  return typeof item === "object" && item !== null && "toFixed" in item;
}

const plain = (item: Value[number]): CellValue => (isDecimal(item) ? toNumber(item) : item);

function termsOf(value: Value): Term[] {
  return value.map((item) => {
    if (isDecimal(item) || typeof item === "number") return constant(item);
    if ((item ?? "") === "") return constant(0);
    throw new Unworkable();
  });
}

function single(value: Value): Term {
  const [term, ...others] = termsOf(value);
  if (!term || others.length > 0) throw new Unworkable();
  return term;
}

function sumIfs([added = [], ...tests]: readonly Value[]): Decimal {
  const text = (item: Value[number] = null): string => JSON.stringify(plain(item)).toUpperCase();
  const meets = (row: number): boolean =>
    tests.every((range, at) => at % 2 === 1 || text(range[row]) === text(tests[at + 1]?.[0]));
  return sum(termsOf(added.filter((item, row) => typeof item === "number" && meets(row)))).value;
}

class Evaluation {
  private next = 1;

  constructor(
    private readonly pieces: readonly Piece[],
    private readonly surroundings: Surroundings,
  ) {}

  result(): number {
    const { value } = single(this.expression());
    if (this.next < this.pieces.length) throw new Unworkable();
    return toNumber(value);
  }

  private takes<T extends string>(...tokens: readonly T[]): T | undefined {
    const token = tokens.find((one) => one === this.pieces[this.next]);
    if (token) this.next += 1;
    return token;
  }

  private expression(level = 0): Value {
    const operators = LEVELS[level];
    if (!operators) return this.operand();
    let left = this.expression(level + 1);
    for (let found = this.takes(...operators); found; found = this.takes(...operators))
      left = [OPERATIONS[found](single(left), single(this.expression(level + 1))).value];
    return left;
  }

  private operand(): Value {
    if (this.takes("-")) return [minus(0, single(this.operand())).value];
    if (this.takes("(")) return this.closed(this.expression());
    const piece = this.pieces[this.next++] ?? "";
    if (typeof piece !== "string") return this.surroundings.valuesIn(piece);
    if (piece.startsWith('"')) return [unquoted(piece)];
    if (/^\.?\d/.test(piece)) return [decimal(Number(piece))];
    if (!this.takes("(")) throw new Unworkable();
    const args = [this.expression()];
    while (this.takes(",")) args.push(this.expression());
    return [this.call(piece.toUpperCase(), this.closed(args))];
  }

  private closed<T>(inner: T): T {
    if (!this.takes(")")) throw new Unworkable();
    return inner;
  }

  private call(name: string, args: readonly Value[]): Decimal {
    if (name === "SUMIFS") return sumIfs(args);
    const builtin = BUILTINS[name];
    if (builtin) return builtin(args.map(termsOf));
    const given = args.map((arg) => (arg.length > 1 ? [arg.map(plain)] : plain(arg[0] ?? null)));
    const result = this.surroundings.addIn?.(name, given);
    if (typeof result !== "number") throw new Unworkable();
    return decimal(result);
  }
}

/** Undefined for a formula that no release would write. */
export function evaluate(pieces: readonly Piece[], surroundings: Surroundings): number | undefined {
  try {
    return new Evaluation(pieces, surroundings).result();
  } catch {
    // A wrong number of arguments, or one that a function refuses, is as foreign as a stray token.
    return undefined;
  }
}
