import { isBlank, isCellError, type CellValue } from "../cells";
import { Problem, rowText, type Findings } from "../findings";
import {
  groupBy,
  keyOf,
  locate,
  type ColumnContext,
  type Field,
  type Fields,
  type Layout,
  type Located,
  type Row,
  type Source,
  type Table,
  type TableDefinition,
} from "../table";
import type { Task } from "../task";
import { listText } from "../wording";
import { withBlocksFilled } from "./blocks";
import { dataRows } from "./data-rows";
import { filledWidth, findLayout } from "./layout";
import { evidenceOf } from "./number-text";

const ROWS_PER_STEP = 4000;

/** Gives the value, null for a blank that is allowed, or what is wrong. */
export function cellReader<T>(
  field: Field<T>,
  column: ColumnContext,
): (cell: CellValue | undefined) => T | null | Problem {
  const read = field.type.readerFor(column);
  const dashIsBlank = !field.required && field.type.kind !== "text";
  return (cell) => {
    if (isCellError(cell)) {
      return new Problem(
        "CELDA_CON_ERROR",
        `La celda no tiene un valor (${cell.error}). Corrija su fórmula o escriba el dato.`,
      );
    }
    if (cell !== null && cell !== undefined && !isBlank(cell) && !(dashIsBlank && cell === "-"))
      return read(cell);
    return field.required
      ? new Problem("OBLIGATORIO", `Falta el dato, que es obligatorio. ${field.help}`)
      : null;
  };
}

function columnContexts(
  layout: Layout,
  indexes: readonly number[],
): (key: string) => ColumnContext {
  const { grid, dateSystem, notation } = layout.source;
  const { fields } = layout.definition;
  const cellsOf = (key: string): (CellValue | undefined)[] =>
    indexes.map((index) => grid[index]?.[layout.columns[key] ?? -1]);
  const tableUsesComma = (): boolean =>
    Object.keys(fields).some(
      (key) => fields[key]?.type.kind === "number" && evidenceOf(cellsOf(key)).notation === "comma",
    );
  return (key) => ({
    header: fields[key]?.header ?? key,
    cells: cellsOf(key),
    dateSystem,
    tableUsesComma,
    notation,
  });
}

export function rowReader(
  layout: Layout,
  indexes: readonly number[],
  findings: Findings,
): (index: number) => { row: Row; sound: boolean } {
  const { grid } = withBlocksFilled(layout).source;
  const contextOf = columnContexts(layout, indexes);
  const columns = Object.entries(layout.definition.fields).map(([key, field]) => ({
    key,
    type: field.type,
    column: layout.columns[key] ?? -1,
    read: cellReader(field, contextOf(key)),
  }));
  return (index) => {
    const cells = grid[index] ?? [];
    const row: Located & Record<string, unknown> = { layout, line: index + 1 };
    let sound = true;
    for (const { key, type, column, read } of columns) {
      const value = read(cells[column]);
      const problem =
        value instanceof Problem ? value : value === null ? undefined : type.review?.(value);
      if (problem) findings.add(problem.code, locate(row, key), problem.message);
      if (value instanceof Problem) sound = false;
      row[key] = value;
    }
    return { row, sound };
  };
}

function checkKeys(definition: TableDefinition, rows: readonly Row[], findings: Findings): void {
  const { key, fields } = definition;
  if (!key) return;
  const headers = listText(key.map((field) => fields[field]?.header ?? field));
  for (const [first, ...repeats] of groupBy(rows, (row) =>
    keyOf(...key.map((field) => row[field])),
  ).values()) {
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
  const isEmpty = source.grid.every((row) => filledWidth(row) === 0);
  const layout = isEmpty ? undefined : findLayout(definition, source, findings);
  if (!layout) return emptyTable(definition, source.name);
  const { indexes, skipped } = dataRows(withBlocksFilled(layout), findings);
  const readRow = rowReader(layout, indexes, findings);
  const [rows, rejected]: [Row<F>[], Row[]] = [[], []];
  for (const [count, index] of indexes.entries()) {
    if (count % ROWS_PER_STEP === 0)
      await task.step(`Revisando ${source.name}`, count / indexes.length);
    const { row, sound } = readRow(index);
    if (sound) rows.push(row as Row<F>);
    else rejected.push(row);
  }
  return { definition, sheet: source.name, layout, rows, rejected, skipped };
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
    rows: parts.flatMap((part) => part.rows),
    rejected: parts.flatMap((part) => part.rejected),
    skipped: parts.flatMap((part) => part.skipped),
  };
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
