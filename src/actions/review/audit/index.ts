import type { Task } from "../../../core/task";
import { CONTROL_SHEET } from "../../../sheets/book/control-sheet";
import type { Dialect } from "../../../sheets/book/formula";
import { NOTES_SHEET } from "../../../sheets/findings-sheet";
import { wasGenerated } from "../../../sheets/ownership";
import type { Results } from "../../../sheets/results";
import { Figures } from "../../../sheets/review/figures";
import { Findings, type Finding } from "../../../tables/findings";
import { crossCheck } from "../../cross-check";
import { readCase, type ReadCase } from "../../read-case";
import { sheetNamer, sheetsOf, type Candidate } from "../../sources";
import { fingerprint } from "../../stamp";
import type { Workbook } from "../../workbook";
import { DataErrors } from "../subject";
import { compareSheets } from "./comparison";
import { movedInputs } from "./control";
import { disguisesIn, hiddenSheetFindings } from "./disguises";
import type { AddIn } from "./evaluation";
import { calculateUnder, formerReadings, reportReadings } from "./readings";
import { recordedIn } from "./record";
import { AuditReporter } from "./reporter";
import { readCells } from "./sheets";
import { uncheckedTexts } from "./wording";

export interface Audit {
  /** Causes only: each carries its consequences. */
  readonly findings: readonly Finding[];
  /**
   * `efecto`: each figure of the result sheets that is not what the inputs give.
   * `lecturas`, if any: each result that a default corrected since would move.
   */
  readonly results: Results;
  readonly formulas: number;
  readonly dialect: Dialect;
  /** A label or a constant was typed over. Its finding shares a code with a miscalculated figure. */
  readonly hasRetyped: boolean;
}

async function inputsOf(sheets: readonly Candidate[], task: Task): Promise<ReadCase> {
  const findings = new Findings();
  const read = await readCase(sheets, findings, task);
  if (read) await crossCheck(read, "inputs", findings, task);
  if (!read || findings.hasErrors) throw new DataErrors("El libro", findings.list());
  return read;
}

/**
 * Liquidates the workbook's inputs afresh and compares every generated cell. It changes nothing.
 * A host that does not calculate gives `addIn`, to work out another release's LIQ calls.
 */
export async function audit(workbook: Workbook, task: Task, addIn?: AddIn): Promise<Audit> {
  const sheets = await sheetsOf(workbook, task);
  const read = await inputsOf(sheets, task);
  const control = sheetNamer(sheets)(CONTROL_SHEET);
  const recorded = await recordedIn(sheets, control);
  const readings = formerReadings(read, recorded);
  const subject = await calculateUnder(read, readings, sheets, task);
  const isChanged =
    recorded.fingerprint !== undefined && recorded.fingerprint !== (await fingerprint(read, task));
  const present = sheets.flatMap(({ head }) => (wasGenerated(head.grid) ? head.name : []));
  const guards = present.includes(control) ? await readCells(workbook, control, task) : [];
  const moved = isChanged ? [] : movedInputs(guards);
  const isStale = isChanged || moved.length > 0;
  const audited = { workbook, present, guards, recorded, subject, isStale, addIn };
  const { today, departures, unchecked, formulas, ...compared } = await compareSheets(
    audited,
    task,
  );
  const reporter = new AuditReporter(departures, new Figures(subject.book), today);
  const findings = new Findings();
  findings.include(await reporter.findings(isStale ? { control, moved } : undefined, task));
  for (const sheet of compared.sheets)
    findings.include(disguisesIn(sheet, await workbook.looks(sheet.name, task)));
  const shown = [
    ...compared.sheets.map(({ name }) => name),
    control,
    sheetNamer(sheets)(NOTES_SHEET),
  ];
  const hidden = await workbook.hiddenSheets();
  findings.include(hiddenSheetFindings(hidden.filter((name) => shown.includes(name))));
  const lecturas = await reportReadings(subject, readings, control, findings, task);
  for (const text of uncheckedTexts(unchecked))
    findings.add("DISENO_ANTERIOR", { sheet: control }, `El libro es de otra versión. ${text}`);
  return {
    findings: findings.list(),
    results: { efecto: reporter.differing(), ...(lecturas.length > 0 && { lecturas }) },
    formulas,
    dialect: recorded.dialect,
    hasRetyped: departures.some(({ kind }) => kind === "label"),
  };
}
