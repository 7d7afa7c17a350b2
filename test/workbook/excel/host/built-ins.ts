import { isCellError, type CellValue } from "../../../../src/tables/cells";
import { Unmodelled } from "./failures";

/** A reference or an array is a matrix, even of one cell. */
export type Value = CellValue | CellValue[][];

/** An error value on its way up a formula. */
export class Spoiled extends Error {}

export function checked(value: CellValue): Exclude<CellValue, object> {
  if (isCellError(value)) throw new Spoiled(value.error);
  return value;
}

export function scalar(value: Value | undefined): CellValue {
  if (!Array.isArray(value)) return value ?? null;
  if (value.length > 1 || (value[0]?.length ?? 0) > 1) throw new Unmodelled("A spilled array");
  return value[0]?.[0] ?? null;
}

export function number(value: Value | undefined): number {
  const given = checked(scalar(value));
  if (given === "" || Number.isNaN(Number(given))) throw new Spoiled("#VALUE!");
  return Number(given);
}

function cells(value: Value): CellValue[] {
  return Array.isArray(value) ? value.flat() : [value];
}

/** Text and blanks in a range are passed over. */
function numbers(args: readonly Value[]): number[] {
  return args.flatMap((arg) =>
    Array.isArray(arg)
      ? cells(arg)
          .map(checked)
          .filter((cell) => typeof cell === "number")
      : [number(arg)],
  );
}

function sum(terms: readonly number[]): number {
  return terms.reduce((total, term) => total + term, 0);
}

function finite(result: number): number {
  if (!Number.isFinite(result)) throw new Spoiled("#NUM!");
  return result;
}

/** Numbers sort before text, and text before booleans. A blank equals 0 and "". */
function compare(a: CellValue, b: CellValue): number {
  const blankLike = (other: CellValue): string | number => (typeof other === "string" ? "" : 0);
  const [left, right] = [checked(a) ?? blankLike(b), checked(b) ?? blankLike(a)];
  const kinds = ["number", "string", "boolean"];
  if (typeof left !== typeof right) return kinds.indexOf(typeof left) - kinds.indexOf(typeof right);
  if (typeof left !== "string") return Number(left) - Number(right);
  return left.toUpperCase().localeCompare(String(right).toUpperCase());
}

export const OPERATORS: Record<string, (a: CellValue, b: CellValue) => CellValue> = {
  "+": (a, b) => number(a) + number(b),
  "-": (a, b) => number(a) - number(b),
  "*": (a, b) => number(a) * number(b),
  "/": (a, b) => (number(b) === 0 ? checked({ error: "#DIV/0!" }) : number(a) / number(b)),
  "^": (a, b) => finite(number(a) ** number(b)),
  "&": (a, b) => `${checked(a) ?? ""}${checked(b) ?? ""}`,
  "=": (a, b) => compare(a, b) === 0,
  "<>": (a, b) => compare(a, b) !== 0,
  "<": (a, b) => compare(a, b) < 0,
  ">": (a, b) => compare(a, b) > 0,
  "<=": (a, b) => compare(a, b) <= 0,
  ">=": (a, b) => compare(a, b) >= 0,
};

function escapeRegExp(text: string): string {
  return text.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");
}

/** A criterion of SUMIFS: any case, wildcards, and digits equal to their number, but no trimming. */
function matcher(criterion: CellValue): (cell: CellValue) => boolean {
  const [, operator = "=", operand = ""] =
    /^(<>|<=|>=|[<>=])?(.*)$/s.exec(String(checked(criterion) ?? 0)) ?? [];
  const wanted = operand.trim() === "" ? NaN : Number(operand);
  if (operator !== "=" && operator !== "<>") {
    return (cell) => typeof cell === "number" && OPERATORS[operator]?.(cell, wanted) === true;
  }
  const source = operand.replace(/~[*?~]|./gs, (part) =>
    part === "*" ? ".*" : part === "?" ? "." : escapeRegExp(part.slice(-1)),
  );
  const pattern = new RegExp(`^${source}$`, "is");
  const equals = (cell: CellValue): boolean =>
    typeof cell === "number"
      ? cell === wanted
      : !isCellError(cell) && pattern.test(`${cell ?? ""}`);
  return operator === "=" ? equals : (cell) => !equals(cell);
}

function column(value: Value | undefined): CellValue[][] {
  if (!Array.isArray(value)) throw new Spoiled("#VALUE!");
  return (value[0]?.length ?? 1) === 1 ? value : value.flat().map((cell) => [cell]);
}

function sumIfs(amounts: Value, ...conditions: Value[]): number {
  const terms = column(amounts);
  let rows = terms.map((_, row) => row);
  for (let index = 0; index < conditions.length; index += 2) {
    const tested = column(conditions[index]);
    if (tested.length !== terms.length) throw new Spoiled("#VALUE!");
    const matches = matcher(scalar(conditions[index + 1]));
    rows = rows.filter((row) => matches(tested[row]?.[0] ?? null));
  }
  return sum(numbers([rows.map((row) => terms[row] ?? [])]));
}

function sumProduct(...arrays: Value[]): number {
  const shapes = arrays.map((each) =>
    Array.isArray(each) ? `${each.length},${each[0]?.length}` : "1,1",
  );
  if (new Set(shapes).size > 1) throw new Spoiled("#VALUE!");
  const [first = [], ...others] = arrays.map((each) =>
    cells(each).map((cell) => (typeof checked(cell) === "number" ? Number(cell) : 0)),
  );
  return sum(first.map((term, at) => others.reduce((all, each) => all * (each[at] ?? 0), term)));
}

/** Halves go away from zero, judged on fifteen digits. */
function round(value: Value, places: Value): number {
  const scale = 10 ** number(places);
  const scaled = Number((Math.abs(number(value)) * scale).toPrecision(15));
  return (Math.sign(number(value)) * Math.round(scaled)) / scale + 0;
}

function extreme(pick: (...all: number[]) => number, args: readonly Value[]): number {
  const all = numbers(args);
  return all.length > 0 ? pick(...all) : 0;
}

export const BUILT_INS: Record<string, (...args: Value[]) => CellValue> = {
  SUM: (...args) => sum(numbers(args)),
  SUMIFS: sumIfs,
  SUMPRODUCT: sumProduct,
  NPV: (rate, ...flows) =>
    sum(numbers(flows).map((flow, at) => flow / (1 + number(rate)) ** (at + 1))),
  ROUND: round,
  HYPERLINK: (_target, label) => scalar(label),
  MIN: (...args) => extreme(Math.min, args),
  MAX: (...args) => extreme(Math.max, args),
  COUNT: (...args) => args.flatMap(cells).filter((cell) => typeof cell === "number").length,
  COUNTA: (...args) => args.flatMap(cells).filter((cell) => cell !== null).length,
};
