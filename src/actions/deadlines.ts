import type { HolidayOverrides } from "../core/business-days";
import type { Deadline } from "../core/deadlines/obligations";
import type { Task } from "../core/task";
import { UserError } from "../core/user-error";
import { DEADLINES_SHEET, deadlinesSheet } from "../sheets/deadlines-sheet";
import { Findings, locationText } from "../tables/findings";
import { holidayOverrides, HOLIDAYS } from "../tables/holidays";
import { readTable } from "../tables/read/read-table";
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
