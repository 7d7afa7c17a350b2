import { Findings, type Finding } from "../formats/findings";
import { filledWidth } from "../formats/read/layout";
import { readTable } from "../formats/read/read-table";
import { TOLLS } from "../formats/sst/toll-tables";
import type { Layout } from "../formats/table";
import type { Task } from "../formats/task";
import { UserError } from "../formats/user-error";
import { cellFor, FIRST_DATA_ROW, tableTemplate } from "../sheets/template";
import { isNamed } from "./procedures";
import { sheetsOf } from "./sources";
import { missingRows, pliegosOf, type TollRow } from "./toll-rows";
import type { CellEdit, Workbook } from "./workbook";

export interface WrittenTolls {
  readonly findings: readonly Finding[];
  /** How many rows were added; none is written if there are errors. */
  readonly added?: number;
}

/** Below everything that the sheet holds, in its own order of columns. */
function appending({ source, columns }: Layout, rows: readonly TollRow[]): CellEdit[] {
  const first = source.grid.findLastIndex((cells) => filledWidth(cells) > 0) + 1;
  return rows.flatMap((row, index) =>
    Object.entries(TOLLS.fields).map(([key, field]) => ({
      row: first + index,
      column: columns[key] ?? 0,
      cell: cellFor(field, row[key as keyof TollRow], source.dateSystem),
      numberFormat: field.type.numberFormat,
    })),
  );
}

/** Adds the year's pliegos to the workbook's `Peajes` table, and changes no row that is there. */
export async function writeTolls(workbook: Workbook, task: Task): Promise<WrittenTolls> {
  const findings = new Findings();
  const sheets = await sheetsOf(workbook, task);
  const pliegos = await pliegosOf(sheets, findings, task);
  if (!pliegos) return { findings: findings.list() };
  const source = await sheets.find(({ head }) => isNamed(TOLLS, head.name))?.load();
  const table = source && (await readTable(TOLLS, source, findings, task));
  const rows = missingRows(pliegos, table?.rows ?? [], findings);
  if (findings.hasErrors) return { findings: findings.list() };
  const name = source?.name ?? TOLLS.name;
  if (table?.layout) await workbook.edit(name, appending(table.layout, rows), task);
  else if (source && source.grid.length > 0)
    throw new UserError(
      `La hoja «${name}» tiene celdas, pero no los encabezados de la tabla. Cámbiele el nombre y vuelva a intentarlo.`,
    );
  else {
    // The table has no drop-down, so it needs no list.
    const settings = { dateSystem: await workbook.dateSystem(), listFor: () => "" };
    await workbook.write([{ ...tableTemplate(TOLLS, rows, settings), name }], task);
  }
  await workbook.select({ sheet: name, row: FIRST_DATA_ROW, column: 0 });
  return { findings: findings.list(), added: rows.length };
}
