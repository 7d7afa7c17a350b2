import { eachInSteps, mapInSteps } from "../core/pausable";
import { uncancellable, type Task } from "../core/task";
import { UserError } from "../core/user-error";
import { numberText } from "../core/wording";
import { TABLES } from "../procedures/catalog";
import { MAX_ROWS } from "../sheets/sheet-data";
import { cellFor, FIRST_DATA_ROW, type Contents } from "../sheets/template";
import type { CellValue, DateSystem } from "../tables/cells";
import { Findings, locationText } from "../tables/findings";
import { filledWidth, isEmpty, findLayout } from "../tables/read/layout";
import type { Layout, Source } from "../tables/table";
import { emptySheets, type Drawing } from "./case-sheets";
import { layOut } from "./lay-out";
import { loadNamed } from "./sorting";
import { sheetsOf } from "./sources";
import type { CellEdit, Workbook } from "./workbook";

export function checkRoom(name: string, rows: number): void {
  if (rows <= MAX_ROWS) return;
  const summed = TABLES.find(({ sums }) => sums)?.sums?.subject;
  const wayOut = summed
    ? ` En la línea de comandos, «liquida liquidar» con --salida arma el libro con las sumas del ${summed}.`
    : "";
  throw new UserError(
    `${name} llegaría a ${numberText(rows)} filas y una hoja admite ${numberText(MAX_ROWS)}. Use «Validar archivos», que los revisa sin importarlos.${wayOut}`,
  );
}

function layoutOf({ definition }: Contents, source: Source): Layout {
  const findings = new Findings();
  const layout = findLayout(definition, source, findings);
  if (layout?.headerRow !== undefined) return layout;
  const [problem] = findings.list();
  throw new UserError(
    `No se pueden agregar filas a ${locationText(problem ?? { sheet: source.name })}: corrija primero sus encabezados. ${problem?.message ?? ""}`,
  );
}

/** Below everything that the sheet holds, in its own column order; a column that it lacks goes at the right. */
async function editsFor(contents: Contents, source: Source, task: Task): Promise<CellEdit[]> {
  const { columns, headerRow = 0 } = layoutOf(contents, source);
  const firstRow = source.grid.length;
  checkRoom(source.name, firstRow + contents.rows.length);
  let spare = source.grid.slice().reduce((widest, row) => Math.max(widest, filledWidth(row)), 0);
  const edits: CellEdit[] = [];
  for (const [key, field] of Object.entries(contents.definition.fields)) {
    const [column, before] = [columns[key] ?? spare, edits.length];
    const { numberFormat } = field.type;
    await eachInSteps(contents.rows, task, `Preparando las filas de ${source.name}`, (row, at) => {
      const cell = cellFor(field, row[key], source.dateSystem);
      if (cell !== null) edits.push({ row: firstRow + at, column, cell, numberFormat });
    });
    if (key in columns || edits.length === before) continue;
    edits.push({ row: headerRow, column: spare++, cell: field.header });
  }
  return edits;
}

/** As `tableSheets`, with the rows made beforehand in steps: a drawing cannot pause. */
async function drawingOf(
  tables: readonly Contents[],
  dateSystem: DateSystem,
  task: Task,
): Promise<Drawing> {
  const bodies: CellValue[][][] = [];
  for (const { definition, rows } of tables) {
    const fields = Object.entries(definition.fields);
    bodies.push(
      await mapInSteps(rows, task, `Preparando las filas de ${definition.name}`, (row) =>
        fields.map(([key, field]) => cellFor(field, row[key], dateSystem)),
      ),
    );
  }
  return (settings) =>
    emptySheets(tables.map(({ definition }) => definition))(settings).map((sheet, at) => {
      const [body = [], { cells, filter }] = [bodies[at], sheet];
      // A sheet of parameters is no list of rows.
      return filter
        ? { ...sheet, cells: cells.concat(body), filter: { ...filter, rows: body.length + 1 } }
        : sheet;
    });
}

export interface AddedRows {
  readonly sheet: string;
  /** From 0. */
  readonly firstRow: number;
  readonly count: number;
}

/** Adds rows to each table's sheet, and lays the sheet out if there is none yet. */
export async function appendRows(
  workbook: Workbook,
  tables: readonly Contents[],
  task: Task,
): Promise<AddedRows[]> {
  for (const { definition, rows } of tables)
    checkRoom(definition.name, FIRST_DATA_ROW + rows.length);
  const sheets = await sheetsOf(workbook, task);
  const additions: [string, CellEdit[]][] = [];
  const added: AddedRows[] = [];
  for (const contents of tables) {
    const existing = await loadNamed(contents.definition, sheets);
    const sheet = existing?.name ?? contents.definition.name;
    added.push({ sheet, firstRow: existing?.grid.length ?? 0, count: contents.rows.length });
    if (existing && !isEmpty(existing))
      additions.push([existing.name, await editsFor(contents, existing, task)]);
  }
  const { created } = await layOut(
    workbook,
    await drawingOf(tables, await workbook.dateSystem(), task),
    task,
  );
  for (const [sheet, edits] of additions.filter(([name]) => !created.includes(name)))
    await workbook.edit(sheet, edits, uncancellable(task, `Agregando filas a ${sheet}`));
  return added.map((one) =>
    created.includes(one.sheet) ? { ...one, firstRow: FIRST_DATA_ROW } : one,
  );
}
