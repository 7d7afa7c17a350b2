import { acceptancesFor } from "../actions/accept";
import {
  applyPlan,
  changedAnything,
  undoPlan,
  type Applied,
  type Plan,
} from "../actions/apply-edits";
import { planRemedies, withTyped } from "../actions/remedies";
import { sheetsOf } from "../actions/sources";
import type { Workbook } from "../actions/workbook";
import { keyOf } from "../core/grouping";
import { uncancellable, type Task } from "../core/task";
import { UserError } from "../core/user-error";
import { countText, listText } from "../core/wording";
import { countRows } from "../sheets/template";
import { ACCEPTANCES } from "../tables/acceptances";
import { acceptedText, hasSeverity, tallyText, type Finding } from "../tables/findings";
import type { Remedy } from "../tables/remedy";
import { attachedTo } from "./attached-case";
import { ChangesPreview } from "./changes-preview";
import { validateJob, type Job, type Report } from "./jobs";
import type { Notice } from "./use-work";

// What the buttons of a finding do. Each ends by validating again, since one cure may show another fault.

function amountsText(cells: number, rows: number, done: readonly [string, string]): string {
  return listText([
    ...(cells > 0 ? [countText(cells, `celda ${done[0]}`, `celdas ${done[0]}s`)] : []),
    ...(rows > 0 ? [countText(rows, `fila ${done[1]}`, `filas ${done[1]}s`)] : []),
  ]);
}

/** The workbook has changed by now, so nothing here may end in "it was left as it was". */
async function withFindings(workbook: Workbook, notice: Notice, task: Task): Promise<Report> {
  const checking = uncancellable(task, "Validando de nuevo");
  try {
    const report = await validateJob(
      await sheetsOf(workbook, checking),
      checking,
      undefined,
      attachedTo(workbook)?.check,
    );
    const findings = report.findings ?? [];
    const text = `${notice.text ?? ""} Ahora: ${tallyText(findings).toLowerCase()}.`.trim();
    const intent = hasSeverity(findings, "error") ? "warning" : notice.intent;
    return { ...report, notice: { ...notice, intent, text } };
  } catch (error) {
    if (error instanceof UserError) return { notice };
    throw error;
  }
}

/** Shows a plan, with the button that carries it out. */
export async function previewOf(
  workbook: Workbook,
  plan: Plan,
  notice: Pick<Notice, "title" | "text">,
  job: Job,
): Promise<Report> {
  return {
    notice: { intent: "info", ...notice, text: `Aún no se cambió nada. ${notice.text ?? ""}` },
    details: <ChangesPreview plan={plan} dateSystem={await workbook.dateSystem()} />,
    offers: [{ label: "Aplicar las correcciones", job, appearance: "primary" }],
  };
}

const UNTOUCHED = "Una celda con fórmula, o cuya fila cambió después de validar, no se toca.";

async function applyJob(workbook: Workbook, plan: Plan, task: Task): Promise<Report> {
  const applied = await applyPlan(workbook, plan, task);
  const { changes, rows } = applied;
  if (!changedAnything(applied))
    return withFindings(
      workbook,
      { intent: "warning", title: "No se cambió nada", text: UNTOUCHED },
      task,
    );
  const [added] = applied.removals;
  if (added) await workbook.select(added);
  const title = amountsText(changes.length, rows, ["corregida", "agregada"]);
  const text = changes.length < plan.changes.length ? UNTOUCHED : undefined;
  return { ...(await withFindings(workbook, { intent: "success", title, text }, task)), applied };
}

/** One cell is changed at once, as its button already shows the value; anything more is previewed. */
export async function mendJob(
  workbook: Workbook,
  asked: readonly Remedy[],
  typed: string | undefined,
  task: Task,
): Promise<Report> {
  const cells = asked.filter((remedy) => remedy.kind === "cell");
  const plan = await planRemedies(
    workbook,
    typed === undefined ? asked : withTyped(cells, typed),
    task,
  );
  const rows = countRows(plan.additions);
  if (rows === 0 && (asked.length === 1 || plan.changes.length === 0))
    return applyJob(workbook, plan, task);
  const title = listText([
    ...(plan.changes.length > 0 ? [`${countText(plan.changes.length, "celda")} por corregir`] : []),
    ...(rows > 0 ? [`${countText(rows, "fila")} por agregar`] : []),
  ]);
  const text = plan.changes.length < cells.length ? UNTOUCHED : undefined;
  return previewOf(workbook, plan, { title, text }, (later) => applyJob(workbook, plan, later));
}

export async function acceptJob(
  workbook: Workbook,
  chosen: readonly Finding[],
  reason: string,
  task: Task,
): Promise<Report> {
  const keyFor = ({ code, sheet, line, header, message }: Finding): string =>
    keyOf(code, sheet, line, header, message);
  const keys = new Set(chosen.map(keyFor));
  const sheets = await sheetsOf(workbook, task);
  const rows = await acceptancesFor(
    sheets,
    (one) => keys.has(keyFor(one)),
    reason,
    task,
    attachedTo(workbook)?.check,
  );
  const applied = await applyPlan(workbook, { changes: [], additions: [rows] }, task);
  const title = acceptedText(applied.rows);
  const text = `El motivo quedó en la hoja ${ACCEPTANCES.name}, y saldrá en la memoria y en la próxima liquidación.`;
  return { ...(await withFindings(workbook, { intent: "success", title, text }, task)), applied };
}

export async function undoJob(workbook: Workbook, applied: Applied, task: Task): Promise<Report> {
  const { cells, rows, left } = await undoPlan(workbook, applied, task);
  const title = amountsText(cells, rows, ["restaurada", "quitada"]) || "No se deshizo nada";
  const notice: Notice =
    left > 0
      ? { intent: "warning", title, text: "Lo que usted editó o movió después quedó como está." }
      : { intent: "success", title };
  return { ...(await withFindings(workbook, notice, task)), undone: applied };
}
