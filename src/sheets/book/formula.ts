import {
  at,
  type Argument,
  type Operator,
  type Place,
  type Series,
  type Term,
  type Total,
} from "../../core/term";
import { areaAddress, cellAddress, columnLetters, sheetPrefix } from "../address";
import { area } from "../sheet-data";

/** Plain formulas open for anyone; add-in functions are shorter and need Liquida. */
export type Dialect = "excel" | "liq";

const PRECEDENCE: Readonly<Record<Operator, number>> = {
  "=": 0,
  "+": 1,
  "-": 1,
  "*": 2,
  "/": 2,
  "^": 3,
};

/** Whether an operation needs brackets as operand number `index` of another. */
export function needsBrackets(operator: Operator, parent: Operator, index: number): boolean {
  const gap = PRECEDENCE[operator] - PRECEDENCE[parent];
  return gap < 0 || (gap === 0 && (index > 0 || parent === "^"));
}

export function textLiteral(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}

export function wholeColumn(column: number): string {
  return `$${columnLetters(column)}:$${columnLetters(column)}`;
}

function placesOf(series: Series): Place[] | undefined {
  const places = series.flatMap((term) => (term.kind === "cell" ? [term.place] : []));
  return places.length === series.length ? places : undefined;
}

function isRun(places: readonly Place[], down: number, across: number): boolean {
  const { sheet, row, column } = at(places, 0);
  return places.every(
    (place, index) =>
      place.sheet === sheet &&
      place.row === row + index * down &&
      place.column === column + index * across,
  );
}

/** Writes terms as US English formulas for cells of one sheet. */
export class FormulaWriter {
  constructor(
    private readonly sheet: string,
    private readonly dialect: Dialect,
  ) {}

  write(term: Term): string {
    switch (term.kind) {
      case "number":
      case "frozen":
        return term.value.isNegative() ? `(${term.value.toFixed()})` : term.value.toFixed();
      case "cell":
        return this.reference(term.place);
      case "total":
        return this.total(term);
      case "operation":
        return term.operands
          .map((operand, index) => this.operand(operand, term.operator, index))
          .join(term.operator);
      case "builtin":
        return this.call(term.name, term.args);
      case "rule":
        return this.dialect === "liq"
          ? this.call(`LIQ.${term.name}`, term.args)
          : this.write(term.body);
    }
  }

  private operand(term: Term, parent: Operator, index: number): string {
    if (term.kind === "rule" && this.dialect === "excel")
      return this.operand(term.body, parent, index);
    if (term.kind !== "operation") return this.write(term);
    return needsBrackets(term.operator, parent, index) ? `(${this.write(term)})` : this.write(term);
  }

  private call(name: string, args: readonly Argument[]): string {
    const written = args.map((arg) => ("kind" in arg ? this.write(arg) : this.series(arg, name)));
    return `${name}(${written.join(",")})`;
  }

  private series(series: Series, name: string): string {
    const places = placesOf(series);
    if (places && (isRun(places, 0, 1) || isRun(places, 1, 0))) {
      const [first, last] = [at(places, 0), at(places, places.length - 1)];
      const range = area(
        first.row,
        first.column,
        last.row - first.row + 1,
        last.column - first.column + 1,
      );
      return this.prefix(first.sheet) + areaAddress(range);
    }
    if (name !== "SUM") throw new Error(`${name} needs its cells side by side`);
    return series.map((term) => this.write(term)).join(",");
  }

  /** Whole columns, so that the sum also sees rows added below. */
  private total({ sheet, column, where }: Total): string {
    const range = (index: number): string => this.prefix(sheet) + wholeColumn(index);
    const conditions = where.map(({ column: tested, equals }) => {
      const value =
        typeof equals === "string"
          ? textLiteral(equals)
          : "kind" in equals
            ? this.write(equals)
            : this.reference(equals);
      return `${range(tested)},${value}`;
    });
    return `SUMIFS(${range(column)},${conditions.join(",")})`;
  }

  private reference({ sheet, row, column }: Place): string {
    return this.prefix(sheet) + cellAddress(row, column);
  }

  private prefix(sheet: string): string {
    return sheet === this.sheet ? "" : sheetPrefix(sheet);
  }
}

/** Whether the term's own formula holds an input that had to be copied as a value. */
export function holdsFrozen(term: Argument): boolean {
  if (!("kind" in term)) return term.some(holdsFrozen);
  if (term.kind === "operation") return holdsFrozen(term.operands);
  if (term.kind === "builtin") return term.args.some(holdsFrozen);
  return term.kind === "rule" ? holdsFrozen(term.body) : term.kind === "frozen";
}
