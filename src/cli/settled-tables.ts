// Reading and checking a long table costs more than the rest of a liquidation. One that has just
// been laid out on a sheet needs neither, since its rows only moved.
import type { Candidate } from "../actions/sources";
import type { Case } from "../tables/case";
import { Findings, type Finding } from "../tables/findings";
import { findLayout } from "../tables/read/layout";
import type { Table } from "../tables/table";

const LONG = 1000;

/** Those whose reading found nothing. A finding would have to be made again, to name its new row. */
export function settledTables(data: Case, found: readonly Finding[]): Table[] {
  const doubted = new Set(
    found.filter(({ code }) => code !== "ARCHIVOS_UNIDOS").map(({ sheet }) => sheet),
  );
  return data.tables.filter(
    ({ rows }) => rows.length > LONG && !rows.some(({ layout }) => doubted.has(layout.source.name)),
  );
}

async function withTable(sheet: Candidate, { definition, rows }: Table): Promise<Candidate> {
  const layout = findLayout(definition, await sheet.load(), new Findings());
  if (!layout) return sheet;
  const moved = rows.map((row, at) => ({ ...row, layout, line: layout.firstRow + 1 + at }));
  const table = { definition, sheet: sheet.head.name, layout, rejected: [], skipped: [] };
  return { ...sheet, table: { ...table, rows: moved } };
}

/** `sheets` are the tables' templates, filled with their rows in order. */
export function withSettled(
  sheets: readonly Candidate[],
  settled: readonly Table[],
): Promise<Candidate[]> {
  return Promise.all(
    sheets.map(async (sheet) => {
      const table = settled.find(({ definition }) => definition.name === sheet.head.name);
      return table ? withTable(sheet, table) : sheet;
    }),
  );
}
