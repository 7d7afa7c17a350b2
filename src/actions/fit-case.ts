import { MAX_ROWS } from "../sheets/sheet-data";
import { FIRST_DATA_ROW } from "../sheets/template";
import { Case } from "../tables/case";
import type { Findings } from "../tables/findings";
import type { Table } from "../tables/table";
import type { ReadCase } from "./read-case";

/** The case as a workbook can hold it: the same one, unless a table has to be summed. */
export function fitCase(
  read: ReadCase,
  findings: Findings,
  room: number = MAX_ROWS - FIRST_DATA_ROW,
): ReadCase {
  const tables = read.data.tables.map((table): Table => {
    const { sums } = table.definition;
    return sums && table.rows.length > room
      ? { ...table, rows: sums.of(table, room, findings) }
      : table;
  });
  return tables.every((table, at) => table === read.data.tables[at])
    ? read
    : { ...read, data: new Case(tables) };
}
