import { isBlank, type Grid } from "../formats/cells";
import type { Task } from "../formats/task";
import { UserError } from "../formats/user-error";
import { listText } from "../formats/wording";
import { LISTS_SHEET } from "../sheets/lists-sheet";
import type { Procedure } from "../sheets/procedure";
import type { SheetData } from "../sheets/sheet-data";
import { FIRST_DATA_ROW } from "../sheets/template";
import { caseSheets, readExample, type CaseSheets } from "./case-sheets";
import { isNamed, TABLES } from "./procedures";
import type { ReadCase } from "./read-case";
import { sheetNamer, sheetsOf, type Candidate } from "./sources";
import type { Workbook } from "./workbook";

export interface LaidOut {
  readonly created: readonly string[];
  /** Sheets that already held something and were left as they are. */
  readonly kept: readonly string[];
}

function sheetFor({ name }: SheetData, sheets: readonly Candidate[]): Candidate | undefined {
  const definition = TABLES.find((table) => table.name === name);
  return sheets.find(({ head }) => definition && isNamed(definition, head.name));
}

/** Whether replacing the sheet by `sheet` would lose no cell. */
function isContainedIn(grid: Grid, sheet: SheetData | undefined): boolean {
  return grid.every((cells, row) =>
    cells.every((cell, column) => isBlank(cell) || cell === sheet?.cells[row]?.[column]),
  );
}

async function prepare(
  workbook: Workbook,
  procedure: Procedure,
  task: Task,
  contents?: ReadCase,
): Promise<CaseSheets & LaidOut> {
  const sheets = await sheetsOf(workbook, task);
  const options = {
    contents,
    dateSystem: await workbook.dateSystem(),
    listsName: sheetNamer(sheets)(LISTS_SHEET),
  };
  const { tables: wanted, lists } = caseSheets(procedure, options);
  const [tables, kept]: [SheetData[], string[]] = [[], []];
  for (const table of wanted) {
    const existing = sheetFor(table, sheets);
    const isFree =
      !existing ||
      (isContainedIn(existing.head.grid, table) &&
        isContainedIn((await existing.load()).grid, table));
    if (isFree) tables.push({ ...table, name: existing?.head.name ?? table.name });
    else kept.push(existing.head.name);
  }
  return { tables, lists, kept, created: tables.map((table) => table.name) };
}

async function write(workbook: Workbook, { tables, lists }: CaseSheets, task: Task): Promise<void> {
  const [first] = tables;
  if (!first) return;
  await workbook.write([...tables, lists], task);
  await workbook.select({ sheet: first.name, row: FIRST_DATA_ROW, column: 0 });
}

/** Adds the templates that the workbook lacks. */
export async function layOutTemplates(
  workbook: Workbook,
  procedure: Procedure,
  task: Task,
): Promise<LaidOut> {
  const prepared = await prepare(workbook, procedure, task);
  await write(workbook, prepared, task);
  return { created: prepared.created, kept: prepared.kept };
}

/** All of the example or none of it: mixed with real data it would give a plausible, false result. */
export async function loadExample(
  workbook: Workbook,
  procedure: Procedure,
  task: Task,
): Promise<LaidOut> {
  const prepared = await prepare(workbook, procedure, task, await readExample(procedure, task));
  if (prepared.kept.length > 0) {
    throw new UserError(
      `Este libro ya tiene datos en ${listText(prepared.kept)}, y Liquida no los reemplaza. Cargue el ejemplo en un libro nuevo.`,
    );
  }
  await write(workbook, prepared, task);
  return { created: prepared.created, kept: [] };
}
