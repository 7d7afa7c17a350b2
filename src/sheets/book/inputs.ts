import { decimal, significant, sumBy } from "../../core/decimal";
import { greatest, ifZero, least, minus, ZERO, type Place, type Term } from "../../core/term";
import { dateOffset, isBlank } from "../../tables/cells";
import { locate, type Location } from "../../tables/location";
import type { Parameters } from "../../tables/parameters";
import {
  rawCell,
  type Field,
  type Fields,
  type Located,
  type Row,
  type Table,
} from "../../tables/table";

/** Stands in for a bound that a parameter does not have. */
const LARGEST = 1e14;

type NumericField<R> = { [K in keyof R]: R[K] extends number | null ? K : never }[keyof R] & string;

type Conditions<F extends Fields> = { readonly [K in keyof F]?: Term | Place | string };

/** A figure that Control watches, to the unit: it moves only on a change that no formula follows. */
export interface Invariant {
  readonly sheet: string;
  readonly term: Term;
  /** Left out for a sum that checks that no row was missed. */
  readonly description?: string;
}

export function isFigure(field: Field | undefined): boolean {
  return field !== undefined && ["number", "date", "period"].includes(field.type.kind);
}

/** Whether a formula that reads the cell gets the value that the reader got. */
export function isNative(row: Located, field: string, value: unknown): boolean {
  const raw = rawCell(row, field);
  const { definition, source } = row.layout;
  // Empty text equals a blank, but in arithmetic it gives #VALUE! where a blank gives 0.
  if (raw === "" && value === null) return !isFigure(definition.fields[field]);
  if (typeof raw !== "number") return raw === value;
  if (raw === value && source.dateSystem === 1900) return true;
  const offset = definition.fields[field]?.type.kind === "date" ? dateOffset(source.dateSystem) : 0;
  return significant(raw) + offset === value;
}

/** The way from a calculation to its input cells. It remembers what the formulas came to rely on. */
export class Inputs {
  /** Formulas point at these rows by position, so these fields must stay as they are. */
  readonly watched = new Map<Located, Set<string>>();
  /** Cells that the reader understood and a formula would not. */
  readonly unreadable: Location[] = [];
  readonly invariants: Invariant[] = [];

  /** A blank gives zero, as it does in a formula. */
  cell<R extends Located>(row: R, field: NumericField<R>): Term {
    return this.reference(row, field, row[field] as number | null);
  }

  /** Undefined when the parameter was left blank. */
  parameter<F extends Fields>(
    { fields, rows, values }: Parameters<F>,
    key: keyof F,
  ): Term | undefined {
    const [row, value] = [rows[key], values[key]];
    if (!row || typeof value !== "number") return undefined;
    this.watch(row, "name");
    const term = this.reference(row, "value", value);
    const { min = -LARGEST, max = LARGEST } = fields[String(key)]?.type.bounds ?? {};
    const excess = minus(term, least(greatest(term, min), max));
    this.invariants.push({
      sheet: row.layout.source.name,
      term: ifZero(excess, 0, 1),
      description: `${fields[String(key)]?.header ?? ""} sigue dentro de sus límites`,
    });
    return term;
  }

  /** For parameters that shape the sheets instead of entering a formula. */
  watchParameters<F extends Fields>(
    { rows, values }: Parameters<F>,
    live: readonly (keyof F)[],
  ): void {
    for (const [key, row] of Object.entries<Located | undefined>(rows)) {
      if (row && (!live.includes(key) || values[key] === null)) this.watch(row, "name", "value");
    }
  }

  watch(row: Located, ...fields: string[]): void {
    const { key = [], unguarded = [] } = row.layout.definition;
    const watched = this.watched.get(row) ?? key.filter((field) => !unguarded.includes(field));
    this.watched.set(row, new Set([...watched, ...fields]));
  }

  /** The sum of `field` over `rows`, which must be exactly the rows that meet `conditions`. */
  total<F extends Fields>(
    table: Table<F>,
    rows: readonly Row<F>[],
    field: NumericField<Row<F>>,
    conditions: Conditions<F>,
  ): Term {
    const value = sumBy(rows, (row) => row[field] as number);
    const { layout } = table;
    if (!layout) return ZERO;
    const tested = Object.keys(conditions);
    const obstacle = firstObstacle(table, rows, [field, ...tested]);
    const columnOf = (key: string): number => layout.columns[key] ?? -1;
    const where = tested.map((key) => ({ column: columnOf(key), equals: conditions[key] ?? "" }));
    const total: Term = {
      kind: "total",
      value,
      rows,
      sheet: table.sheet,
      column: columnOf(field),
      where,
    };
    return obstacle ? this.freeze(obstacle, total) : total;
  }

  private reference(row: Located, field: string, given: number | null): Term {
    const column = row.layout.columns[field];
    if (column === undefined) return ZERO;
    const place = { sheet: row.layout.source.name, row: row.line - 1, column };
    const cell: Term = { kind: "cell", value: decimal(given ?? 0), place };
    if (!isNative(row, field, given)) {
      this.watch(row, field);
      return this.freeze(locate(row, field), cell);
    }
    if (!this.watched.has(row)) this.watch(row);
    return cell;
  }

  private freeze(cause: Location, source: Term): Term {
    this.unreadable.push(cause);
    return { kind: "frozen", value: source.value, source };
  }
}

/** A cell that SUMIFS would miss, or a row of totals that it would add. */
function firstObstacle<F extends Fields>(
  table: Table<F>,
  rows: readonly Row<F>[],
  fields: readonly string[],
): Location | undefined {
  for (const row of rows) {
    for (const field of fields) if (!isNative(row, field, row[field])) return locate(row, field);
  }
  const total = table.skipped.find((row) => fields.every((key) => !isBlank(rawCell(row, key))));
  return total && locate(total);
}
