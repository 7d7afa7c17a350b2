import { dayOf } from "./calendar";
import { Decimal, decimal, roundTo } from "./decimal";

/**
 * A value together with how it was reached. Each rule is written once with the builders below:
 * a custom function reads the term's value, and a sheet writes the same term as a formula.
 */
export type Term = { readonly value: Decimal } & (
  | { readonly kind: "number" }
  /** An input that no formula can reach, such as a number stored as text. `source` says which. */
  | { readonly kind: "frozen"; readonly source?: Term }
  | { readonly kind: "cell"; readonly place: Place }
  | ({ readonly kind: "total" } & Total)
  | { readonly kind: "operation"; readonly operator: Operator; readonly operands: Series }
  | { readonly kind: "builtin"; readonly name: string; readonly args: readonly Argument[] }
  /** What the add-in function `name` gives for `args`; `body` is the same in plain Excel. */
  | {
      readonly kind: "rule";
      readonly name: string;
      readonly args: readonly Argument[];
      readonly body: Term;
      /** The rule as its norm writes it. */
      readonly statement?: string;
    }
);

export type Series = readonly Term[];
export type Argument = Term | Series;
export type Operator = "+" | "-" | "*" | "/" | "^" | "=";
type Operand = Term | number;

/** Indexes start at 0. */
export interface Place {
  readonly sheet: string;
  readonly row: number;
  readonly column: number;
}

/** The sum of an input column over the rows that meet every condition. */
export interface Total {
  /** The rows added, by their number as the user sees it. */
  readonly rows: readonly { readonly line: number }[];
  readonly sheet: string;
  readonly column: number;
  readonly where: readonly { readonly column: number; readonly equals: Term | Place | string }[];
}

export function constant(value: number | Decimal): Term {
  return { kind: "number", value: typeof value === "number" ? decimal(value) : value };
}

export const ZERO = constant(0);

function term(operand: Operand): Term {
  return typeof operand === "number" ? constant(operand) : operand;
}

function operation(
  operator: Operator,
  apply: (left: Decimal, right: Decimal) => Decimal,
): (first: Operand, ...rest: Operand[]) => Term {
  return (...given) => {
    const operands = given.map(term);
    const value = operands.map((operand) => operand.value).reduce((a, b) => apply(a, b));
    return { kind: "operation", operator, operands, value };
  };
}

export const plus = operation("+", (a, b) => a.plus(b));
export const minus = operation("-", (a, b) => a.minus(b));
export const times = operation("*", (a, b) => a.times(b));
export const over = operation("/", (a, b) => a.div(b));
export const power = operation("^", (a, b) => a.pow(b));
const equals = operation("=", (a, b) => new Decimal(a.eq(b) ? 1 : 0));

export function termsOf(argument: Argument | undefined): Series {
  if (argument === undefined) return [];
  return "kind" in argument ? [argument] : argument;
}

/** A spreadsheet function; `value` is what it gives for `args`. */
export function builtin(name: string, args: readonly Argument[], value: Decimal): Term {
  return { kind: "builtin", name, args, value };
}

export function rule(
  name: string,
  args: readonly Argument[],
  body: Term,
  statement?: string,
): Term {
  return { kind: "rule", name, args, body, statement, value: body.value };
}

/** For positions that the code itself has laid out; a miss is a fault of ours. */
export function at<T>(items: readonly T[], index: number): T {
  const item = items[index];
  if (item === undefined) throw new RangeError(`No item ${index} among ${items.length}`);
  return item;
}

export function sum(series: Series): Term {
  if (series.length < 2) return series[0] ?? ZERO;
  return builtin(
    "SUM",
    [series],
    series.reduce((total, item) => total.plus(item.value), ZERO.value),
  );
}

export function sumProduct(left: Series, right: Series): Term {
  if (left.length === 1) return times(at(left, 0), at(right, 0));
  const value = left.reduce(
    (total, item, index) => total.plus(item.value.times(at(right, index).value)),
    ZERO.value,
  );
  return builtin("SUMPRODUCT", [left, right], value);
}

/** Σ flow_t / (1 + rate)^t, with t from 1. */
export function presentValue(rate: Term, flows: Series): Term {
  const discount = new Decimal(1).div(rate.value.plus(1));
  const value = flows.reduceRight(
    (later, flow) => later.plus(flow.value).times(discount),
    ZERO.value,
  );
  return builtin("NPV", [rate, flows], value);
}

export function round(value: Term, places: Operand): Term {
  const digits = term(places);
  return builtin("ROUND", [value, digits], roundTo(value.value, digits.value.toNumber()));
}

export function least(left: Operand, right: Operand): Term {
  const [a, b] = [term(left), term(right)];
  return builtin("MIN", [a, b], a.value.lt(b.value) ? a.value : b.value);
}

export function greatest(left: Operand, right: Operand): Term {
  const [a, b] = [term(left), term(right)];
  return builtin("MAX", [a, b], a.value.gt(b.value) ? a.value : b.value);
}

export function ifZero(test: Term, then: Operand, otherwise: Operand): Term {
  const [a, b] = [term(then), term(otherwise)];
  return builtin("IF", [equals(test, ZERO), a, b], test.value.isZero() ? a.value : b.value);
}

export function date(year: Operand, month: Operand, dayOfMonth: Operand): Term {
  const [y, m, d] = [term(year), term(month), term(dayOfMonth)];
  const day = dayOf(y.value.toNumber(), m.value.toNumber(), d.value.toNumber());
  return builtin("DATE", [y, m, d], decimal(day));
}
