import type { CaseCheck } from "../../actions/read-case";
import { subjectOf, type Subject } from "../../actions/review/subject";
import { sheetsOf } from "../../actions/sources";
import type { Workbook } from "../../actions/workbook";
import type { Task } from "../../core/task";
import { attachedTo } from "../attached-case";

export async function ownSubject(
  workbook: Workbook,
  task: Task,
  also?: CaseCheck,
): Promise<Subject> {
  return subjectOf(await sheetsOf(workbook, task), task, "Este libro", also);
}

/** For a document that lists its findings, with those against the previous case if it has one. */
export function reportedSubject(workbook: Workbook, task: Task): Promise<Subject> {
  return ownSubject(workbook, task, attachedTo(workbook)?.check);
}
