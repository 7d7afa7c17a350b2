import { emptyTable } from "./read/read-table";
import type { Fields, Table, TableDefinition } from "./table";

/** The tables of one liquidation, as they were read. */
export class Case {
  constructor(readonly tables: readonly Table[]) {}

  /** A table that the case lacks comes back empty. */
  table<F extends Fields>(definition: TableDefinition<F>): Table<F> {
    const found = this.tables.find((table) => table.definition === definition);
    return (found as Table<F> | undefined) ?? emptyTable(definition);
  }

  /** None if any is unreadable, since sums over the rest would mislead. */
  wholeRows<F extends Fields>(definition: TableDefinition<F>): Table<F>["rows"] {
    const { rows, rejected } = this.table(definition);
    return rejected.length > 0 ? [] : rows;
  }
}
