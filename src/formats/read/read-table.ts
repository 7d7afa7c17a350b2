import { rowText, type Findings } from "../findings";
import { groupByFields } from "../group";
import {
  groupBy,
  locate,
  type Fields,
  type Layout,
  type Row,
  type Source,
  type Table,
  type TableDefinition,
} from "../table";
import { atOnce, inSteps, type Steps, type Task } from "../task";
import { listText } from "../wording";
import { withBlocksFilled } from "./blocks";
import { RowSorter } from "./data-rows";
import { findLayout, isEmpty } from "./layout";
import { RowReader } from "./row-reader";

const ROWS_PER_STEP = 4000;

function checkKeys(definition: TableDefinition, rows: readonly Row[], findings: Findings): void {
  const { key, fields } = definition;
  if (!key) return;
  const headers = listText(key.map((field) => fields[field]?.header ?? field));
  for (const [first, ...repeats] of groupByFields(rows, key)) {
    for (const row of repeats) {
      findings.add(
        "FILA_DUPLICADA",
        locate(row, key[0]),
        `Coincide con ${rowText(first, row)} en ${headers}. Deje una sola de las dos.`,
        first,
      );
    }
  }
}

export function emptyTable<F extends Fields>(
  definition: TableDefinition<F>,
  sheet: string = definition.name,
): Table<F> {
  return { definition, sheet, rows: [], rejected: [], skipped: [] };
}

function* readLayout<F extends Fields>(layout: Layout, findings: Findings): Steps<Table<F>> {
  const { definition, source, firstRow } = layout;
  const filled = withBlocksFilled(layout);
  const sorter = new RowSorter(filled, findings);
  const records = new Uint32Array(source.grid.length);
  let count = 0;
  for (let index = firstRow; index < source.grid.length; index += 1) {
    if (index % (10 * ROWS_PER_STEP) === 0) yield 0;
    if (sorter.isRecord(index)) records[count++] = index;
  }
  const reader = new RowReader(layout, filled, records.subarray(0, count), findings);
  for (let done = 0; done < count; done += 1) {
    if (done % ROWS_PER_STEP === 0) yield done / count;
    reader.read(records[done] ?? -1);
  }
  const { rows, rejected } = reader;
  const table = { definition, sheet: source.name, layout, rows, rejected, skipped: sorter.skipped };
  return table as unknown as Table<F>;
}

/** `readTable` without its pauses, which a custom function cannot take. */
export function readAtOnce<F extends Fields>(
  definition: TableDefinition<F>,
  source: Source,
  findings: Findings,
): Table<F> {
  const layout = findLayout(definition, source, findings);
  if (!layout) return emptyTable(definition, source.name);
  const table = atOnce(readLayout<F>(layout, findings));
  definition.check?.(table.rows, findings, table);
  return table;
}

/** Reads each cell, without the checks that compare rows. */
export async function readRows<F extends Fields>(
  definition: TableDefinition<F>,
  given: Source,
  findings: Findings,
  task: Task,
): Promise<Table<F>> {
  const source = (given.file && definition.fromDownload?.(given, findings)) ?? given;
  if (source.brokenLine) {
    const message =
      "Hay unas comillas que no se cierran bien, y no se sabe dónde termina el campo. Ciérrelas o quítelas.";
    findings.add("COMILLAS", { sheet: source.name, line: source.brokenLine }, message);
    return emptyTable(definition, source.name);
  }
  const layout = isEmpty(source) ? undefined : findLayout(definition, source, findings);
  if (!layout) return emptyTable(definition, source.name);
  return inSteps(readLayout<F>(layout, findings), task, `Revisando ${source.name}`);
}

/** `flat` is slow on long arrays, and one alone needs no copy. */
function joined<T>([first = [], ...others]: readonly (readonly T[])[]): readonly T[] {
  return others.length === 0 ? first : first.concat(...others);
}

/** One table from one source or from several, each with its own headers and notation. */
export async function readTable<F extends Fields>(
  definition: TableDefinition<F>,
  sources: Source | readonly Source[],
  findings: Findings,
  task: Task,
): Promise<Table<F>> {
  const parts: Table<F>[] = [];
  for (const source of [sources].flat()) {
    parts.push(await readRows(definition, source, findings, task));
  }
  const table = {
    ...(parts.find((part) => part.layout) ?? parts[0] ?? emptyTable(definition)),
    rows: joined(parts.map((part) => part.rows)),
    rejected: joined(parts.map((part) => part.rejected)),
    skipped: joined(parts.map((part) => part.skipped)),
  };
  if (parts.length > 0) await task.step(`Revisando ${table.sheet}`, 1);
  checkKeys(definition, table.rows, findings);
  definition.check?.(table.rows, findings, table);
  return table;
}

/** Read and rejected rows together, source by source and line by line. */
export function allRows({ rows, rejected }: Table): readonly Row[] {
  if (rejected.length === 0) return rows;
  return [...groupBy([...rows, ...rejected], (row) => row.layout).values()].flatMap((own) =>
    own.sort((a, b) => a.line - b.line),
  );
}
