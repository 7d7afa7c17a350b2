import { predecessorIn, type Predecessor } from "../actions/continuity/predecessor";
import { asSheets, candidatesOf, sheetsOf } from "../actions/sources";
import type { Workbook } from "../actions/workbook";
import type { Task } from "../core/task";
import { attach } from "./attached-case";
import { validateJob, type Report } from "./jobs";
import { sourcesOf } from "./read-files";

export async function previousIn(files: readonly File[], task: Task): Promise<Predecessor> {
  const sources = await sourcesOf(files, undefined, task);
  return predecessorIn(candidatesOf(files.length > 1 ? sources : asSheets(sources)), task);
}

/** Validates the workbook, and from now on checks too that it continues the case in `files`. */
export async function previousCaseJob(
  workbook: Workbook,
  files: readonly File[],
  task: Task,
): Promise<Report> {
  const previous = await previousIn(files, task);
  const report = await validateJob(await sheetsOf(workbook, task), task, undefined, previous.check);
  attach(workbook, previous);
  return report;
}
