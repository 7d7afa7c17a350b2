import type { Task } from "../core/task";
import { Book } from "../sheets/book/book";
import type { Outcome } from "../sheets/results";
import type { Findings } from "../tables/findings";
import { gatherMissingRows } from "../tables/sense/missing-rows";
import { markAccepted } from "./accepted";
import { crossCheck } from "./cross-check";
import { readCase, type CaseCheck, type ReadCase } from "./read-case";
import { sheetNamer, type Candidate } from "./sources";

export interface Calculation extends ReadCase {
  readonly book: Book;
  readonly outcome: Outcome;
}

/** Reads, checks and computes a case, and writes nothing. Data with errors gives undefined. */
export async function calculate(
  candidates: readonly Candidate[],
  findings: Findings,
  task: Task,
  also?: CaseCheck,
): Promise<Calculation | undefined> {
  const read = await readCase(candidates, findings, task);
  return read && calculateRead(read, candidates, findings, task, also);
}

/** What follows the reading of `candidates`. */
export async function calculateRead(
  read: ReadCase,
  candidates: readonly Candidate[],
  findings: Findings,
  task: Task,
  also?: CaseCheck,
): Promise<Calculation | undefined> {
  await crossCheck(read, "inputs", findings, task);
  also?.(read, findings);
  const book = new Book(sheetNamer(candidates));
  const outcome = await read.procedure.calculate({ ...read, book, findings, task });
  const doubts =
    outcome && !findings.hasErrors
      ? await (await import("./sense")).questionCase(read, outcome, findings, task)
      : undefined;
  await markAccepted(findings, read.data, read.acceptances, task);
  doubts?.gather(findings);
  gatherMissingRows(findings, read.data);
  return outcome && !findings.hasErrors ? { ...read, book, outcome } : undefined;
}
