import { grouped, groupBy } from "../../core/grouping";
import { atOnce, each, inSteps, eachIndex, type Steps } from "../../core/pausable";
import type { Task } from "../../core/task";
import { countText, listText } from "../../core/wording";
import { rowText, type Findings } from "../findings";
import { locate } from "../location";
import type { Fields, Layout, Row, Source, Table, TableDefinition } from "../table";
import { withBlocksFilled } from "./blocks";
import { checkEnding } from "./cut-file";
import { RowSorter } from "./data-rows";
import { findLayout, isEmpty } from "./layout";
import { RowReader, type KnownCodes } from "./row-reader";

function* checkKeys({ definition, rows }: Table, findings: Findings): Steps {
  const { key, fields } = definition;
  if (!key) return;
  const headers = listText(key.map((field) => fields[field]?.header ?? field));
  for (const group of (yield* grouped(rows, key)).filter(({ length }) => length > 1)) {
    const [first] = group;
    yield* each(group.slice(1), (row) => {
      const message = `Coincide con ${rowText(first, row)} en ${headers}. Deje una sola de las dos.`;
      findings.add("FILA_DUPLICADA", locate(row, key[0]), message, first);
    });
  }
}

/** Those that the table's definition brings. */
export function* ownChecks(table: Table, findings: Findings): Steps {
  const { definition, rows } = table;
  if (definition.checkRow) yield* each(rows, (row) => definition.checkRow?.(row, findings));
  const steps = definition.check?.(rows, findings, table);
  if (steps) yield* steps;
}

export function emptyTable<F extends Fields>(
  definition: TableDefinition<F>,
  sheet: string = definition.name,
): Table<F> {
  return { definition, sheet, rows: [], rejected: [], skipped: [] };
}

/**
 * A row is sorted as it is read, so that a text's is split only once. A column that looks ahead for
 * its notation asks sooner, and the row's findings must not be raised twice.
 */
function askingOnce(sorter: RowSorter, firstRow: number, rows: number): (index: number) => boolean {
  const records = new Uint8Array(rows);
  let next = firstRow;
  return (index) => {
    for (; next <= index; next += 1) records[next] = Number(sorter.isRecord(next));
    return records[index] === 1;
  };
}

function* readLayout<F extends Fields>(
  layout: Layout,
  findings: Findings,
  codes: KnownCodes = new Map(),
): Steps<Table<F>> {
  const { definition, source, firstRow } = layout;
  const filled = withBlocksFilled(layout);
  const sorter = new RowSorter(filled, findings);
  const isRecord = askingOnce(sorter, firstRow, source.grid.length);
  const reader = new RowReader(layout, filled, isRecord, findings, codes);
  yield* eachIndex(source.grid.length, (index) => isRecord(index) && reader.read(index));
  reader.blanks.report(findings);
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
  atOnce(ownChecks(table, findings));
  return table;
}

function reportHiddenRows({ name, hiddenRows }: Source, findings: Findings): void {
  if (!hiddenRows) return;
  const message = `La página oculta ${countText(hiddenRows, "fila")} con cifras, y solo se leyó lo que muestra. Si falta algo, expórtela sin filtros.`;
  findings.add("FILA_OMITIDA", { sheet: name }, message);
}

/** Reads each cell, without the checks that compare rows. */
export async function readRows<F extends Fields>(
  definition: TableDefinition<F>,
  given: Source,
  findings: Findings,
  task: Task,
  codes?: KnownCodes,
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
  const reading = readLayout<F>(layout, findings, codes);
  const table = await inSteps(reading, task, `Revisando ${source.name}`);
  checkEnding(given, table, findings);
  reportHiddenRows(given, findings);
  return table;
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
  const codes: KnownCodes = new Map();
  for (const source of [sources].flat()) {
    parts.push(await readRows(definition, source, findings, task, codes));
  }
  const table = {
    ...(parts.find((part) => part.layout) ?? parts[0] ?? emptyTable(definition)),
    rows: joined(parts.map((part) => part.rows)),
    rejected: joined(parts.map((part) => part.rejected)),
    skipped: joined(parts.map((part) => part.skipped)),
  };
  await inSteps(checkKeys(table, findings), task, `Buscando repeticiones en ${table.sheet}`);
  await inSteps(ownChecks(table, findings), task, `Comprobando las filas de ${table.sheet}`);
  return table;
}

/** Read and rejected rows together, source by source and line by line. */
export function allRows({ rows, rejected }: Table): readonly Row[] {
  if (rejected.length === 0) return rows;
  return [...groupBy([...rows, ...rejected], (row) => row.layout).values()].flatMap((own) =>
    own.sort((a, b) => a.line - b.line),
  );
}
