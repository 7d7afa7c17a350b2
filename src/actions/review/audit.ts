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
import { departuresOf, type Departure, type Received } from "./sheet-audit";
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
function isChecked({ kind, row }: Departure, isControl: boolean): boolean {
  if (isControl) return kind !== "label" && kind !== "added";
  return row !== STATUS_ROW || kind !== "figure";
}

/** What Liquida would write for the workbook's inputs. */
interface Expected {
  readonly sheets: readonly SheetData[];
  readonly fingerprint: unknown;
  departures(sheet: SheetData, received: Received): Promise<Departure[]>;
}

async function expectedOf(
  subject: Subject,
  dialect: Dialect,
  workbook: Workbook,
  task: Task,
): Promise<Expected> {
  const stamp = await stampOf(subject, "excel", task);
  const rendering = { dateSystem: await workbook.dateSystem(), tables: subject.data.tables, stamp };
  const render = (kind: Dialect): Promise<SheetData[]> =>
    renderBook(subject.book, { ...rendering, dialect: kind }, task);
  let twins: SheetData[] | undefined;
  return {
    sheets: await render(dialect),
    fingerprint: new Map(stamp).get(STAMP_LABELS.fingerprint),
    async departures(sheet, received) {
      const found = departuresOf(sheet, received);
      if (!found.some(({ kind }) => kind === "edited")) return found;
      // Only now is the other kind of formula worth writing out: it is no tampering.
      twins ??= await render(dialect === "liq" ? "excel" : "liq");
      return departuresOf(
        sheet,
        received,
        twins.find(({ name }) => name === sheet.name),
      );
    },
  };
}

/** Liquidates the workbook's inputs afresh and compares every generated cell. It changes nothing. */
export async function audit(workbook: Workbook, task: Task): Promise<Audit> {
  const present = await sheetsOf(workbook, task);
  const subject = await subjectOf(present, task, "El libro");
  const control = subject.book.nameFor(CONTROL_SHEET);
  const recorded = recordedIn(present, control);
  const dialect = recorded.get(STAMP_LABELS.dialect) === DIALECT_NAMES.liq ? "liq" : "excel";
  const expected = await expectedOf(subject, dialect, workbook, task);
  const isThere = (name: string): boolean =>
    present.some(({ head }) => head.name === name && wasGenerated(head.grid));
  if (!expected.sheets.some(({ name }) => isThere(name)))
    throw new UserError("El libro no tiene hojas de liquidación que auditar. Liquide primero.");
  const findings = new Findings();
  await task.step("Auditando");
  const reporter = new AuditReporter(
    new Figures(subject.book),
    findings,
    isThere(control) && recorded.get(STAMP_LABELS.fingerprint) !== expected.fingerprint,
  );
  let [formulas, hasRetyped] = [0, false];
  for (const [index, sheet] of expected.sheets.entries()) {
    await task.step(`Auditando ${sheet.name}`, index / expected.sheets.length);
    if (!isThere(sheet.name)) {
      const message =
        "Falta esta hoja de la liquidación, o se cambió su nombre o su celda A3. Vuelva a liquidar.";
      findings.add("HOJA_FALTANTE", { sheet: sheet.name }, message);
      continue;
    }
    const received = {
      grid: await workbook.read(sheet.name, task),
      formulas: await workbook.formulas(sheet.name, task),
    };
    const all = await expected.departures(sheet, received);
    const departures = all.filter((one) => isChecked(one, sheet.name === control));
    reporter.add(sheet.name, departures);
    hasRetyped ||= departures.some(({ kind }) => kind === "label");
    formulas += received.formulas.flat().filter(Boolean).length;
  }
  const efecto = await reporter.finish(control, task);
  return { findings: findings.list(), results: { efecto }, formulas, dialect, hasRetyped };
}
