import type { Finding } from "../tables/findings";
import type { Task } from "../core/task";
import { FINDINGS_SHEET, findingsSheet } from "../sheets/findings-sheet";
import { showSheet } from "./show-sheet";
import type { Workbook } from "./workbook";

export async function writeFindings(
  workbook: Workbook,
  findings: readonly Finding[],
  task: Task,
): Promise<void> {
  const sheets = await workbook.sheetNames();
  await showSheet(workbook, FINDINGS_SHEET, (name) => findingsSheet(name, findings, sheets), task);
}
