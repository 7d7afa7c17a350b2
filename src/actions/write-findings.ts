import type { Finding } from "../formats/findings";
import type { Task } from "../formats/task";
import { FINDINGS_SHEET, findingsSheet } from "../sheets/findings-sheet";
import { sheetNamer, sheetsOf } from "./sources";
import type { Workbook } from "./workbook";

export async function writeFindings(
  workbook: Workbook,
  findings: readonly Finding[],
  task: Task,
): Promise<void> {
  const name = sheetNamer(await sheetsOf(workbook, task))(FINDINGS_SHEET);
  await workbook.write([findingsSheet(name, findings, await workbook.sheetNames())], task);
  await workbook.select({ sheet: name, row: 0, column: 0 });
}
