import { Findings, type Finding } from "../../tables/findings";
import { readTable } from "../../tables/read/read-table";
import { TOLLS } from "../sst/tables/toll-tables";
import type { Task } from "../../core/task";
import { FIRST_DATA_ROW } from "../../sheets/template";
import { appendRows } from "../../actions/append";
import { show } from "../../actions/navigate";
import { loadNamed } from "../../actions/sorting";
import { sheetsOf } from "../../actions/sources";
import { missingRows, pliegosOf } from "./toll-rows";
import type { Workbook } from "../../actions/workbook";

export interface WrittenTolls {
  readonly findings: readonly Finding[];
  /** How many rows were added; none is written if there are errors. */
  readonly added?: number;
}

/** Adds the year's pliegos to the workbook's `Peajes` table, and changes no row that is there. */
export async function writeTolls(workbook: Workbook, task: Task): Promise<WrittenTolls> {
  const findings = new Findings();
  const sheets = await sheetsOf(workbook, task);
  const pliegos = await pliegosOf(sheets, findings, task);
  if (!pliegos) return { findings: findings.list() };
  const table = await readTable(TOLLS, (await loadNamed(TOLLS, sheets)) ?? [], findings, task);
  const rows = missingRows(pliegos, table.rows, findings);
  if (findings.hasErrors) return { findings: findings.list() };
  await appendRows(workbook, [{ definition: TOLLS, rows }], task);
  await show(workbook, { sheet: TOLLS.name, line: FIRST_DATA_ROW + 1 });
  return { findings: findings.list(), added: rows.length };
}
