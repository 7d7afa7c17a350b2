import type { Task } from "../core/task";
import { placeKey } from "../sheets/address";
import type { Change } from "../sheets/cell-change";
import { FIRST_REPORT_ROW, listReport } from "../sheets/list-report";
import type { SheetData } from "../sheets/sheet-data";
import type { Grid } from "../tables/cells";
import { ownSheet, sheetsOf } from "./sources";
import type { Workbook } from "./workbook";

// The sheet that lists what each of the user's cells held before Liquida changed it.

const LOG_SHEET = "Originales";

const LOG_COLUMNS = [
  { label: "Hoja", width: 20 },
  { label: "Fila", width: 9 },
  { label: "N.º de columna", width: 18 },
  { label: "Columna", width: 34 },
  { label: "Original", width: 26 },
  { label: "Nuevo", width: 26 },
];

export function logSheet(name: string, changes: readonly Change[]): SheetData {
  const note =
    "Lo que tenía cada celda antes de que Liquida la corrigiera; las fechas figuran como número de serie. «Restaurar originales» lo devuelve a su lugar.";
  const rows = changes.map(({ sheet, row, column, header, before, after }) => [
    sheet,
    row + 1,
    column + 1,
    header,
    before,
    after,
  ]);
  return listReport({ name, title: "Valores originales", note }, LOG_COLUMNS, rows);
}

function loggedIn(grid: Grid): Change[] {
  return grid
    .slice(FIRST_REPORT_ROW)
    .flatMap(([sheet, line, column, header, before = null, after = null]) => {
      if (typeof sheet !== "string" || typeof line !== "number" || typeof column !== "number")
        return [];
      return [
        {
          sheet,
          row: line - 1,
          column: column - 1,
          header: typeof header === "string" ? header : "",
          before,
          after,
        },
      ];
    });
}

/** A run that was cut short has already listed changes that it never made. */
export function logWith(logged: readonly Change[], changes: readonly Change[]): Change[] {
  const latest = new Map(logged.map((change) => [placeKey(change), change]));
  const isListed = (change: Change): boolean => {
    const last = latest.get(placeKey(change));
    return last?.before === change.before && last.after === change.after;
  };
  return [...logged, ...changes.filter((change) => !isListed(change))];
}

/** The sheet's name in this workbook, and what it lists so far. */
export async function readLog(
  workbook: Workbook,
  task: Task,
): Promise<{ name: string; logged: Change[] }> {
  const { name, grid } = await ownSheet(LOG_SHEET, await sheetsOf(workbook, task));
  return { name, logged: loggedIn(grid) };
}
