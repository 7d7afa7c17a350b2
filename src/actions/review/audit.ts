import { Findings, type Finding } from "../../formats/findings";
import type { Task } from "../../formats/task";
import { UserError } from "../../formats/user-error";
import { CONTROL_SHEET, STAMP_LABELS } from "../../sheets/book/control-sheet";
import type { Dialect } from "../../sheets/book/formula";
import { renderBook } from "../../sheets/book/render";
import { STATUS_ROW } from "../../sheets/canvas";
import { wasGenerated } from "../../sheets/ownership";
import type { Results } from "../../sheets/procedure";
import { Figures } from "../../sheets/review/figures";
import type { SheetData } from "../../sheets/sheet-data";
import { LAYOUT_VERSION } from "../../sheets/version";
import { sheetsOf, type Candidate } from "../sources";
import { DIALECT_NAMES, stampOf } from "../stamp";
import type { Workbook } from "../workbook";
import { AuditReporter } from "./audit-reporter";
import { departuresOf } from "./sheet-audit";
import { subjectOf, type Subject } from "./subject";

export interface Audit {
  readonly findings: readonly Finding[];
  /** `efecto`: each figure of the result sheets that is not what the inputs give. */
  readonly results: Results;
  readonly formulas: number;
  readonly dialect: Dialect;
  /** A label or a constant was typed over. Its finding shares a code with a miscalculated figure. */
  readonly hasRetyped: boolean;
}

type Recorded = ReadonlyMap<unknown, unknown>;

function recordedIn(sheets: readonly Candidate[], control: string): Recorded {
  const grid = sheets.find(({ head }) => head.name === control)?.head.grid.slice() ?? [];
  const recorded = new Map<unknown, unknown>(grid.map(([label, value]) => [label, value]));
  const layout = recorded.get(STAMP_LABELS.layout);
  if (typeof layout === "number" && layout > LAYOUT_VERSION)
    throw new UserError(
      "El libro viene de una versión posterior de Liquida. Actualícela para auditarlo.",
    );
  return recorded;
}

/** Control's labels state versions and row numbers, which may rightly differ; its formulas may not. */
function isChecked(
  sheet: string,
  control: string,
  { kind, row }: { kind: string; row: number },
): boolean {
  if (sheet === control) return kind !== "label" && kind !== "added";
  return row !== STATUS_ROW || kind !== "figure";
}

async function expectedSheets(
  subject: Subject,
  workbook: Workbook,
  task: Task,
): Promise<{ sheets: Record<Dialect, SheetData[]>; fingerprint: unknown }> {
  const stamp = await stampOf(subject, "excel", task);
  const rendering = { dateSystem: await workbook.dateSystem(), tables: subject.data.tables, stamp };
  const [excel, liq] = [
    await renderBook(subject.book, { ...rendering, dialect: "excel" }, task),
    await renderBook(subject.book, { ...rendering, dialect: "liq" }, task),
  ];
  return { sheets: { excel, liq }, fingerprint: new Map(stamp).get(STAMP_LABELS.fingerprint) };
}

/** Liquidates the workbook's inputs afresh and compares every generated cell. It changes nothing. */
export async function audit(workbook: Workbook, task: Task): Promise<Audit> {
  const present = await sheetsOf(workbook, task);
  const subject = await subjectOf(present, task, "El libro");
  const control = subject.book.nameFor(CONTROL_SHEET);
  const { sheets, fingerprint } = await expectedSheets(subject, workbook, task);
  const isThere = (name: string): boolean =>
    present.some(({ head }) => head.name === name && wasGenerated(head.grid));
  if (!sheets.excel.some(({ name }) => isThere(name)))
    throw new UserError("El libro no tiene hojas de liquidación que auditar. Liquide primero.");
  const recorded = recordedIn(present, control);
  const dialect = recorded.get(STAMP_LABELS.dialect) === DIALECT_NAMES.liq ? "liq" : "excel";
  const findings = new Findings();
  await task.step("Auditando");
  const reporter = new AuditReporter(
    new Figures(subject.book),
    findings,
    isThere(control) && recorded.get(STAMP_LABELS.fingerprint) !== fingerprint,
  );
  let [formulas, hasRetyped] = [0, false];
  for (const [index, sheet] of sheets[dialect].entries()) {
    await task.step(`Auditando ${sheet.name}`, index / sheets[dialect].length);
    if (!isThere(sheet.name)) {
      findings.add(
        "HOJA_FALTANTE",
        { sheet: sheet.name },
        "Falta esta hoja de la liquidación, o se cambió su nombre o su celda A3. Vuelva a liquidar.",
      );
      continue;
    }
    const received = {
      grid: await workbook.read(sheet.name, task),
      formulas: await workbook.formulas(sheet.name, task),
    };
    const departures = departuresOf(
      sheet,
      sheets[dialect === "liq" ? "excel" : "liq"][index],
      received,
    ).filter((departure) => isChecked(sheet.name, control, departure));
    reporter.add(sheet.name, departures);
    hasRetyped ||= departures.some(({ kind }) => kind === "label");
    formulas += received.formulas.flat().filter(Boolean).length;
  }
  const efecto = await reporter.finish(control, task);
  return { findings: findings.list(), results: { efecto }, formulas, dialect, hasRetyped };
}
