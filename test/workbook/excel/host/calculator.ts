import type { Metadata } from "../../../../src/functions/metadata";
import {
  NAMESPACE,
  type Answer,
} from "../../../../src/procedures/declarations/functions/declaration";
import type { Area } from "../../../../src/sheets/address";
import { area, MAX_ROWS } from "../../../../src/sheets/sheet-data";
import { isCellError, type CellValue } from "../../../../src/tables/cells";
import { BUILT_INS, checked, number, OPERATORS, scalar, Spoiled, type Value } from "./built-ins";
import { Unmodelled } from "./failures";
import type { Node } from "./formula";
import { contains, holdsFormula, type Book, type Sheet } from "./model";
import { serialOf } from "./typing";

const BUSY = "#BUSY!";

export interface CustomCall {
  readonly id: string;
  readonly args: readonly Value[];
}

export type CustomAnswer = Answer | { readonly error: string; readonly message: string };

/** The add-in's functions, which answer some time after they are called. */
export interface CustomRuntime {
  readonly metadata: Metadata;
  readonly invoke: (calls: readonly CustomCall[]) => Promise<CustomAnswer[]>;
}

interface Spilled {
  readonly area: Area;
  readonly values: CellValue[][];
}

function isBusy(value: CellValue): boolean {
  return isCellError(value) && value.error === BUSY;
}

function caught<V extends Value>(compute: () => V): V | CellValue {
  try {
    return compute();
  } catch (error) {
    if (error instanceof Spoiled) return { error: error.message };
    throw error;
  }
}

function elementWise(name: string, left: Value, right: Value): Value {
  const apply = (a: CellValue, b: CellValue): CellValue =>
    caught(() => OPERATORS[name]?.(a, b) ?? null);
  const isMany = (value: Value): value is CellValue[][] =>
    Array.isArray(value) && (value.length > 1 || (value[0]?.length ?? 0) > 1);
  const at = (value: Value, row: number, column: number): CellValue => {
    const cell = isMany(value) ? value[row]?.[column] : scalar(value);
    if (cell === undefined) throw new Unmodelled("Arrays of different shapes");
    return cell;
  };
  const shape = [left, right].find(isMany);
  if (!shape) return apply(scalar(left), scalar(right));
  return shape.map((cells, r) => cells.map((_, c) => apply(at(left, r, c), at(right, r, c))));
}

/** Works out a cell when it is asked for, and remembers it until the workbook changes. */
export class Calculator {
  custom: CustomRuntime | undefined;
  /** How many custom calls the add-in has answered. */
  answered = 0;
  /**
   * What a call shows until it is answered. Besides #BUSY!, Excel has shown a passing 0 (office-js
   * #6577) and the old value (#4152, #6930), for which the function's last answer stands here.
   */
  whilePending: "busy" | "zero" | "old" = "busy";
  /** Whether one name under three characters voids all the metadata, as its schema suggests. */
  enforcesNameLength = false;
  private readonly lastAnswers = new Map<string, Value>();
  private readonly results = new Map<string, CellValue>();
  private readonly ranges = new Map<string, CellValue[][]>();
  private readonly underWay = new Set<string>();
  private readonly answers = new Map<string, Value>();
  private readonly spills = new Map<Sheet, Spilled[]>();
  private readonly waiting = new Map<string, CustomCall>();

  constructor(private readonly book: Book) {}

  /** In manual mode, results stay stale until `recalculate`. */
  changed(): void {
    if (this.book.calculationMode !== "Manual") this.recalculate();
  }

  recalculate(): void {
    this.results.clear();
    this.spills.clear();
    this.ranges.clear();
  }

  valueAt(sheet: Sheet, row: number, column: number): CellValue {
    const content = sheet.get(row, column);
    if (content === null) return this.spilledAt(sheet, row, column);
    if (!holdsFormula(content)) return content;
    if (this.canSpill(content.tree)) return this.spilledAt(sheet, row, column);
    const key = `${sheet.id},${row},${column}`;
    const known = this.results.get(key);
    if (known !== undefined) return known;
    if (this.underWay.has(key)) throw new Unmodelled(`A circular reference: ${content.formula}`);
    this.underWay.add(key);
    try {
      const result = caught(() => scalar(this.evaluate(content.tree, sheet))) ?? 0;
      this.results.set(key, result);
      return result;
    } finally {
      this.underWay.delete(key);
    }
  }

  /** Sends the calls that calculation has met. Their cells show #BUSY! until the answers come. */
  async dispatch(): Promise<void> {
    if (!this.custom || this.waiting.size === 0) return;
    const calls = [...this.waiting];
    this.waiting.clear();
    const answers = await this.custom.invoke(calls.map(([, call]) => call));
    calls.forEach(([key, { id }], index) => {
      const answer = answers[index] ?? 0;
      this.answers.set(key, isCellError(answer) ? { error: answer.error } : answer);
      if (!isCellError(answer)) this.lastAnswers.set(id, answer);
    });
    this.answered += calls.length;
    for (const [key, result] of this.results)
      if (isBusy(result) || this.whilePending !== "busy") this.results.delete(key);
    this.ranges.clear();
    this.spills.clear();
  }

  spilledAreas(sheet: Sheet): Area[] {
    return this.spillsOf(sheet).map((spill) => spill.area);
  }

  /** Only a formula that is one call of a custom function, and never onto a filled cell. */
  private canSpill(node: Node): boolean {
    if (node.kind !== "call" || !node.name.startsWith(NAMESPACE)) return false;
    const declared = this.declared(node.name.slice(NAMESPACE.length + 1));
    return declared?.result.dimensionality === "matrix";
  }

  private spillsOf(sheet: Sheet): Spilled[] {
    const known = this.custom ? this.spills.get(sheet) : [];
    if (known) return known;
    const found: Spilled[] = [];
    this.spills.set(sheet, found);
    sheet.rows.forEach((cells, row) =>
      cells?.forEach((content, column) => {
        if (!holdsFormula(content) || !this.canSpill(content.tree)) return;
        const answer = this.evaluate(content.tree, sheet);
        const values = Array.isArray(answer) ? answer : [[answer]];
        found.push({ area: area(row, column, values.length, values[0]?.length), values });
      }),
    );
    return found;
  }

  private spilledAt(sheet: Sheet, row: number, column: number): CellValue {
    const spill = this.spillsOf(sheet).findLast((each) => contains(each.area, row, column));
    return spill?.values[row - spill.area.row]?.[column - spill.area.column] ?? null;
  }

  private declared(name: string): Metadata["functions"][number] | undefined {
    const functions = this.custom?.metadata.functions ?? [];
    if (this.enforcesNameLength && functions.some((each) => each.name.length < 3)) return undefined;
    return functions.find((each) => each.name === name);
  }

  private pendingValue(id: string): Value {
    if (this.whilePending === "busy") return { error: BUSY };
    return this.whilePending === "old" ? (this.lastAnswers.get(id) ?? 0) : 0;
  }

  private range(sheet: Sheet, given: Area): Value {
    if (sheet.isDeleted) return { error: "#REF!" };
    const rows = given.rows === MAX_ROWS ? Math.max(sheet.rows.length, 2) : given.rows;
    const key = JSON.stringify([sheet.id, area(given.row, given.column, rows, given.columns)]);
    const values =
      this.ranges.get(key) ??
      Array.from({ length: rows }, (_, row) =>
        Array.from({ length: given.columns }, (_, column) =>
          this.valueAt(sheet, given.row + row, given.column + column),
        ),
      );
    this.ranges.set(key, values);
    return values;
  }

  private evaluate(node: Node, sheet: Sheet): Value {
    if (node.kind === "value") return node.value;
    if (node.kind === "range") return this.range(node.sheet ?? sheet, node.area);
    if (node.kind === "call") return caught(() => this.call(node.name, node.args, sheet));
    return elementWise(
      node.name,
      this.evaluate(node.left, sheet),
      this.evaluate(node.right, sheet),
    );
  }

  private call(name: string, args: readonly Node[], sheet: Sheet): Value {
    const argument = (index: number): CellValue => {
      const node = args[index];
      return node ? scalar(this.evaluate(node, sheet)) : false;
    };
    if (name === "IF") return argument(number(argument(0)) ? 1 : 2);
    if (name === "IFERROR") {
      const tried = argument(0);
      return isCellError(tried) && !isBusy(tried) ? argument(1) : tried;
    }
    const values = args.map((node) => this.evaluate(node, sheet));
    // Whatever depends on a busy cell waits for it.
    const hasBusy = (value: Value): boolean =>
      Array.isArray(value) ? value.some((row) => row.some(isBusy)) : isBusy(value);
    if (values.some(hasBusy)) return checked({ error: BUSY });
    if (name === "DATE")
      return serialOf(this.book, number(values[0]), number(values[1]), number(values[2]));
    if (name.startsWith(`${NAMESPACE}.`))
      return this.callCustom(name.slice(NAMESPACE.length + 1), values);
    const builtIn = BUILT_INS[name];
    if (!builtIn) throw new Unmodelled(`The function ${name}`);
    return builtIn(...values);
  }

  /** Shapes the arguments by the metadata. Like desktop Excel, it passes a blank cell as 0. */
  private callCustom(name: string, values: readonly Value[]): Value {
    const declared = this.declared(name);
    if (!declared) return { error: "#NAME?" };
    if (values.length > declared.parameters.length) return { error: "#VALUE!" };
    const args = declared.parameters.map(({ dimensionality }, index): Value => {
      const value = values[index] ?? null;
      if (value === null) return null;
      const matrix = (Array.isArray(value) ? value : [[value]]).map((row) =>
        row.map((cell) => cell ?? 0),
      );
      return dimensionality === "matrix" ? matrix : scalar(matrix);
    });
    const key = JSON.stringify([declared.id, args]);
    if (!this.answers.has(key)) {
      this.answers.set(key, this.pendingValue(declared.id));
      this.waiting.set(key, { id: declared.id, args });
    }
    return this.answers.get(key) ?? null;
  }
}
