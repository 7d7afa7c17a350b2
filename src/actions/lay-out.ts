import { isBlank, type Grid } from "../tables/cells";
import { isNamed } from "../tables/read/recognise";
import type { Task } from "../core/task";
import { UserError } from "../core/user-error";
import { listText } from "../core/wording";
import { Lists, LISTS_SHEET } from "../sheets/lists-sheet";
import type { SheetData } from "../sheets/sheet-data";
import { FIRST_DATA_ROW } from "../sheets/template";
import type { Drawing } from "./case-sheets";
import { TABLES } from "../procedures/catalog";
import { ownSheet, sheetsOf, type Candidate } from "./sources";
import type { Workbook } from "./workbook";

interface LaidOut {
  readonly created: readonly string[];
  /** Sheets that already held something and were left as they are. */
  readonly kept: readonly string[];
}

interface Plan extends LaidOut {
  readonly sheets: readonly SheetData[];
}

function sheetFor({ name }: SheetData, sheets: readonly Candidate[]): Candidate | undefined {
  const definition = TABLES.find((table) => table.name === name);
  return sheets.find(({ head }) => definition && isNamed(definition, head.name));
}

/** Whether replacing the sheet by `sheet` would lose no cell. */
function isContainedIn(grid: Grid, sheet: SheetData): boolean {
  return grid.every((cells, row) =>
    cells.every((cell, column) => isBlank(cell) || cell === sheet.cells[row]?.[column]),
  );
}

async function isFree(
  workbook: Workbook,
  existing: Candidate,
  table: SheetData,
  task: Task,
): Promise<boolean> {
  if (
    !isContainedIn(existing.head.grid.slice(), table) ||
    !isContainedIn((await existing.load()).grid.slice(), table)
  )
    return false;
  return (await workbook.formulas(existing.head.name, task)).every((row) =>
    row.every((formula) => !formula),
  );
}

async function plan(workbook: Workbook, draw: Drawing, task: Task): Promise<Plan> {
  const sheets = await sheetsOf(workbook, task);
  const { name, grid } = await ownSheet(LISTS_SHEET, sheets);
  const lists = new Lists(name, grid);
  const [tables, kept]: [SheetData[], string[]] = [[], []];
  for (const table of draw({ dateSystem: await workbook.dateSystem(), lists })) {
    const existing = sheetFor(table, sheets);
    if (existing && !(await isFree(workbook, existing, table, task))) kept.push(existing.head.name);
    else tables.push({ ...table, name: existing?.head.name ?? table.name });
  }
  return {
    sheets: [...tables, ...lists.sheets()],
    kept,
    created: tables.map((table) => table.name),
  };
}

async function carryOut(
  workbook: Workbook,
  { sheets, created, kept }: Plan,
  task: Task,
): Promise<LaidOut> {
  const [first] = created;
  if (first !== undefined) {
    await workbook.write(sheets, task);
    await workbook.select({ sheet: first, row: FIRST_DATA_ROW, column: 0 });
  }
  return { created, kept };
}

/** Adds the sheets that the workbook lacks, or has only as empty templates. */
export async function layOut(workbook: Workbook, draw: Drawing, task: Task): Promise<LaidOut> {
  return carryOut(workbook, await plan(workbook, draw, task), task);
}

/** All of the example or none of it: mixed with real data it would give a plausible, false result. */
export async function loadExample(workbook: Workbook, draw: Drawing, task: Task): Promise<LaidOut> {
  const planned = await plan(workbook, draw, task);
  if (planned.kept.length === 0) return carryOut(workbook, planned, task);
  throw new UserError(
    `Este libro ya tiene datos en ${listText(planned.kept)}, y Liquida no los reemplaza. Cargue el ejemplo en un libro nuevo.`,
  );
}
