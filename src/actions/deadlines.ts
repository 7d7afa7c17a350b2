import { holidayOverrides, HOLIDAYS } from "../formats/exchange-tables";
import { Findings, locationText } from "../formats/findings";
import { readTable } from "../formats/read/read-table";
import type { Task } from "../formats/task";
import { UserError } from "../formats/user-error";
import type { HolidayOverrides } from "../norms/business-days";
import type { Deadline } from "../norms/deadlines";
import { DEADLINES_SHEET, deadlinesSheet } from "../sheets/deadlines-sheet";
import { showSheet } from "./show-sheet";
import type { Candidate } from "./sources";
import type { Workbook } from "./workbook";

/** A `Feriados` table. One with errors is refused: half of it would give wrong dates. */
export async function readHolidays(candidate: Candidate, task: Task): Promise<HolidayOverrides> {
  const findings = new Findings();
  const { rows } = await readTable(HOLIDAYS, await candidate.load(), findings, task);
  const [first] = findings.list();
  if (first && findings.hasErrors) throw new UserError(`${locationText(first)}: ${first.message}`);
  return holidayOverrides(rows);
}

/** Gives the name of the sheet written. */
export async function writeDeadlines(
  workbook: Workbook,
  title: string,
  deadlines: readonly Deadline[],
  task: Task,
): Promise<string> {
  const dateSystem = await workbook.dateSystem();
  return showSheet(
    workbook,
    DEADLINES_SHEET,
    (name) => deadlinesSheet(name, title, deadlines, dateSystem),
    task,
  );
}
