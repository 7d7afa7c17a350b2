import { attach, type Attached } from "../actions/continuity/attached";
import { continuing } from "../actions/continuity/check";
import { previousCase } from "../actions/continuity/previous-case";
import { asSheets, candidatesOf, sheetsOf } from "../actions/sources";
import type { Workbook } from "../actions/workbook";
import type { Task } from "../core/task";
import { validateJob, type Report } from "./jobs";
import { sourcesOf } from "./read-files";

export async function previousIn(files: readonly File[], task: Task): Promise<Attached> {
  const sources = await sourcesOf(files, undefined, task);
  const previous = await previousCase(
    candidatesOf(files.length > 1 ? sources : asSheets(sources)),
    task,
  );
  return { title: previous.outcome.title, check: continuing(previous), liquidated: previous };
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
