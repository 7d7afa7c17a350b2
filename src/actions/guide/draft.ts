import type { Draft } from "../../procedures/declarations/guide";
import type { Procedure } from "../../procedures/declarations/procedure";
import type { FieldValues } from "../../sheets/template";
import { Case } from "../../tables/case";
import { Problem } from "../../tables/findings";
import { allRows } from "../../tables/read/read-table";
import type { Field, Layout, Row, Table, TableDefinition } from "../../tables/table";

// A calculation tells what else it lacks only if it can run, so each figure still to be typed
// gets a stand-in. Nothing calculated from one is ever shown or written.

/** Any figure that its field allows. */
export function standIn({ type: { bounds } }: Field): number {
  return Math.min(Math.max(1, bounds?.min ?? 1), bounds?.max ?? Infinity);
}

function agrees(row: FieldValues, wanted: FieldValues, fields: readonly string[]): boolean {
  return fields.every((key) => (row[key] ?? null) === (wanted[key] ?? null));
}

/** For rows that are on no sheet yet. */
function unwrittenLayout({ definition, sheet }: Table): Layout {
  const columns = Object.fromEntries(Object.keys(definition.fields).map((key, at) => [key, at]));
  const source = { name: sheet, grid: [], dateSystem: 1900, isText: false } as const;
  return { definition, source, columns, firstRow: 0 };
}

/** A case's tables as they were read, and the rows found to be missing from them. */
export class Drafting {
  readonly pending = new Map<TableDefinition, FieldValues[]>();
  /** Blank cells of the user's own rows whose figure Liquida has. */
  readonly supplied: { readonly row: Row; readonly key: string; readonly value: unknown }[] = [];
  /** A stand-in for one of these would have rows written for somebody else. */
  private readonly identifying: ReadonlySet<string>;

  constructor(
    private readonly procedure: Procedure,
    readonly read: Case,
  ) {
    this.identifying = new Set(
      procedure.tables.flatMap(({ key = [], unguarded = [] }) =>
        key.filter((one) => !unguarded.includes(one)),
      ),
    );
  }

  /** Skips the rows that are there, finished or not, and gives whether any was new. */
  want(definition: TableDefinition, rows: readonly FieldValues[]): boolean {
    const pending = this.pending.get(definition) ?? [];
    const [before, present] = [pending.length, allRows(this.read.table(definition))];
    const { key } = definition;
    for (const row of rows) {
      const fields = key?.every((one) => one in row) ? key : Object.keys(row);
      const own = present.find((one) => agrees(one, row, fields));
      if (own) this.supply(own, row);
      else if (!pending.some((one) => agrees(one, row, fields))) pending.push(row);
    }
    if (pending.length > 0) this.pending.set(definition, pending);
    return pending.length > before;
  }

  draft(values: FieldValues): Draft {
    const { tables } = this.procedure;
    const others = this.read.tables.filter(({ definition }) => !tables.includes(definition));
    const has: Draft["has"] = (definition, wanted = {}) => {
      const { rows, rejected } = this.read.table(definition);
      const fields = Object.keys(wanted);
      return [rows, rejected].some((own) => own.some((row) => agrees(row, wanted, fields)));
    };
    const knows: Draft["knows"] = (definition) =>
      has(definition) &&
      this.read.table(definition).rejected.every((row) => this.withStandIns(row).length > 0);
    return {
      values,
      has,
      knows,
      data: new Case([...others, ...tables.map((one) => this.completed(one))]),
    };
  }

  /** Whether the rows are all on their sheet, finished or not. */
  holds(definition: TableDefinition, rows: readonly FieldValues[]): boolean {
    const present = allRows(this.read.table(definition));
    return rows.every((row) => present.some((one) => agrees(one, row, Object.keys(row))));
  }

  private supply(row: Row, known: FieldValues): void {
    const isBlank = (key: string): boolean => {
      const cell = row[key];
      return cell instanceof Problem && cell.code === "OBLIGATORIO";
    };
    const keys = Object.keys(known);
    if (!keys.some(isBlank) || this.supplied.some((one) => one.row === row)) return;
    for (const key of keys.filter((one) => isBlank(one) || row[one] === null))
      this.supplied.push({ row, key, value: known[key] });
  }

  private completed(definition: TableDefinition): Table {
    const table = this.read.table(definition);
    const layout = unwrittenLayout(table);
    const unwritten = (this.pending.get(definition) ?? []).map((row) => ({
      ...row,
      layout,
      line: 0,
    }));
    const unfinished = [...table.rejected, ...unwritten];
    if (unfinished.length === 0) return table;
    const rows = table.rows.concat(unfinished.flatMap((row) => this.withStandIns(row)));
    return { ...table, layout: table.layout ?? layout, rows, rejected: [] };
  }

  /** None if the row lacks more than figures. */
  private withStandIns(row: Row): Row[] {
    const values: Record<string, unknown> = {};
    for (const [key, field] of Object.entries(row.layout.definition.fields)) {
      const value = row[key] ?? null;
      if (!(value instanceof Problem) && (value !== null || !field.required)) values[key] = value;
      else if (field.type.kind === "number" && !this.identifying.has(key))
        values[key] = standIn(field);
      else return [];
    }
    return [{ ...row, ...values }];
  }
}
