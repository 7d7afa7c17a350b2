import type { Task } from "../../core/task";
import { UserError } from "../../core/user-error";
import { Book } from "../../sheets/book/book";
import type { Outcome } from "../../sheets/results";
import { reportSheet, type Report } from "../../sheets/review/report";
import { Findings, locationText, type Finding } from "../../tables/findings";
import { calculate, type Calculation } from "../calculate";
import type { CaseCheck, ReadCase } from "../read-case";
import { showSheet } from "../show-sheet";
import type { Candidate } from "../sources";
import type { Workbook } from "../workbook";

/** A liquidation under review, worked out afresh from its inputs. */
export interface Subject extends Calculation {
  readonly findings: readonly Finding[];
}

/** The case cannot be reviewed until these are mended. */
export class DataErrors extends UserError {
  constructor(
    whose: string,
    readonly findings: readonly Finding[],
  ) {
    const [first] = findings;
    super(
      `${whose} tiene errores y no se puede liquidar. El primero: ${first ? `${locationText(first)}: ${first.message}` : ""}`,
    );
  }
}

export async function subjectOf(
  candidates: readonly Candidate[],
  task: Task,
  whose = "El caso",
  also?: CaseCheck,
): Promise<Subject> {
  const findings = new Findings();
  const calculation = await calculate(candidates, findings, task, also);
  if (!calculation) throw new DataErrors(whose, findings.list());
  return { ...calculation, findings: findings.list() };
}

/** Liquidates a variant of a case unseen. With errors among the findings, the outcome may mean nothing. */
export async function variant(
  read: ReadCase,
  task: Task,
): Promise<{ outcome?: Outcome; errors: Finding[] }> {
  const findings = new Findings();
  const outcome = await read.procedure.calculate({ ...read, book: new Book(), findings, task });
  return { outcome, errors: findings.list().filter(({ severity }) => severity === "error") };
}

/** Gives the sheet's name. */
export function writeReport(
  workbook: Workbook,
  wanted: string,
  report: Report,
  task: Task,
): Promise<string> {
  return showSheet(workbook, wanted, (name) => reportSheet(name, report), task);
}
