import { Findings, locationText } from "../formats/findings";
import { filledWidth, isEmpty, findLayout } from "../formats/read/layout";
import type { Layout, Source } from "../formats/table";
import { uncancellable, type Task } from "../formats/task";
import { UserError } from "../formats/user-error";
import { numberText } from "../formats/wording";
import { MAX_ROWS } from "../sheets/sheet-data";
import { cellFor, FIRST_DATA_ROW } from "../sheets/template";
import { tableSheets, type Contents } from "./case-sheets";
import { layOut } from "./lay-out";
import { named } from "./sorting";
import { sheetsOf } from "./sources";
import type { CellEdit, Workbook } from "./workbook";

function checkRoom(name: string, rows: number): void {
  if (rows <= MAX_ROWS) return;
  throw new UserError(
    `${name} llegaría a ${numberText(rows)} filas y una hoja admite ${numberText(MAX_ROWS)}. Use «Validar archivos», que los revisa sin importarlos.`,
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
function editsFor(contents: Contents, source: Source): CellEdit[] {
  const { columns, headerRow = 0 } = layoutOf(contents, source);
  const firstRow = source.grid.length;
  checkRoom(source.name, firstRow + contents.rows.length);
  let spare = source.grid.slice().reduce((widest, row) => Math.max(widest, filledWidth(row)), 0);
  return Object.entries(contents.definition.fields).flatMap(([key, field]) => {
    const column = columns[key] ?? spare;
    const cells = contents.rows.map((row, index) => ({
      row: firstRow + index,
      column,
      cell: cellFor(field, row[key], source.dateSystem),
      numberFormat: field.type.numberFormat,
    }));
    const filled = cells.filter(({ cell }) => cell !== null);
    if (key in columns || filled.length === 0) return filled;
    spare += 1;
    return [{ row: headerRow, column, cell: field.header }, ...filled];
  });
}

/** Half of the columns of some rows would be worse than none of them. */
async function addCells(
  workbook: Workbook,
  sheet: string,
  edits: readonly CellEdit[],
  task: Task,
): Promise<void> {
  const steady = uncancellable(task, `Agregando filas a ${sheet}`);
  try {
    await workbook.edit(sheet, edits, steady);
  } catch (error) {
    await workbook
      .edit(
        sheet,
        edits.map(({ row, column }) => ({ row, column, cell: null })),
        steady,
      )
      .catch(() => undefined);
    throw error;
  }
}

/** Adds rows to each table's sheet, and lays the sheet out if there is none yet. */
export async function appendRows(
  workbook: Workbook,
  tables: readonly Contents[],
  task: Task,
): Promise<void> {
  for (const { definition, rows } of tables)
    checkRoom(definition.name, FIRST_DATA_ROW + rows.length);
  const sheets = await sheetsOf(workbook, task);
  const additions: [string, CellEdit[]][] = [];
  for (const contents of tables) {
    const existing = await named(contents.definition, sheets)[0]?.load();
    if (existing && !isEmpty(existing))
      additions.push([existing.name, editsFor(contents, existing)]);
  }
  const { created } = await layOut(workbook, tableSheets(tables), task);
  for (const [sheet, edits] of additions.filter(([name]) => !created.includes(name)))
    await addCells(workbook, sheet, edits, task);
}
