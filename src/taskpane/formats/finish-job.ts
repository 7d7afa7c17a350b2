import { checkFormats } from "../../actions/check-formats";
import type { ExportOptions } from "../../actions/export";
import type { Imported } from "../../actions/import";
import { sheetsOf } from "../../actions/sources";
import type { Workbook } from "../../actions/workbook";
import type { Period } from "../../core/calendar";
import { keyOf, indexBy } from "../../core/grouping";
import type { Task } from "../../core/task";
import { listText, periodText } from "../../core/wording";
import { EXTRA_ACTIONS, OFFICIAL_FORMATS } from "../../procedures/catalog";
import type { ExtraAction } from "../../procedures/declarations/extra-action";
import { hasSeverity, type Finding } from "../../tables/findings";
import type { TableDefinition } from "../../tables/table";
import { actionJob, type Report } from "../jobs";
import { exportJob } from "./jobs";

// From an import to the files to submit, in one click.

type Offers = NonNullable<Report["offers"]>;

function formatsOf({ offeredWith }: ExtraAction): TableDefinition[] {
  return OFFICIAL_FORMATS.filter((format) => offeredWith.includes(format));
}

function findingsOf(reports: readonly Report[]): Finding[] {
  const all = reports.flatMap(({ findings = [] }) => findings);
  return [
    ...indexBy(all, ({ code, sheet, line, header, message }) =>
      keyOf(code, sheet, line, header, message),
    ).values(),
  ];
}

/** `filled` is what came before, whose findings stay in sight. It stops at the first error. */
async function exportAll(
  workbook: Workbook,
  action: ExtraAction,
  options: ExportOptions,
  filled: Report,
  task: Task,
): Promise<Report> {
  const exported: Report[] = [];
  const offers: Offers[number][] = [];
  for (const format of formatsOf(action)) {
    const report = await exportJob(workbook, format, options, task);
    if (report.notice.intent === "error")
      return {
        ...report,
        findings: findingsOf([report, filled]),
        offers: [],
        applied: filled.applied,
      };
    exported.push(report);
    offers.push(
      ...(report.offers ?? []).map(({ job }) => ({
        label: `¿No se descargó ${format.name}? Entregar en una hoja`,
        job,
      })),
    );
  }
  const findings = findingsOf([...exported, filled]);
  const isWarned = hasSeverity(findings, "advertencia") || hasSeverity(findings, "error");
  const text = `${exported.map(({ notice }) => `${notice.title}.`).join(" ")}${isWarned ? " Revise lo observado antes de enviarlos." : ""}`;
  const title = `${listText(formatsOf(action).map(({ name }) => name))} listos`;
  return {
    findings,
    offers,
    applied: filled.applied,
    highlights: filled.highlights,
    notice: { intent: isWarned ? "warning" : "success", title, text },
  };
}

/** Nothing is exported unasked while Validar would find an error in these formats. */
async function finishJob(
  workbook: Workbook,
  action: ExtraAction,
  period: Period | undefined,
  task: Task,
): Promise<Report> {
  const filled = await actionJob(workbook, action, false, task);
  if (filled.notice.intent === "error") return filled;
  const crossed = await checkFormats(await sheetsOf(workbook, task), formatsOf(action), task);
  const findings = findingsOf([{ ...filled, findings: crossed }, filled]);
  const checked = { ...filled, findings };
  if (!hasSeverity(crossed, "error")) return exportAll(workbook, action, { period }, checked, task);
  const text = "Los formatos se completaron, pero tienen errores que Osinergmin observaría.";
  return {
    ...checked,
    notice: { intent: "error", title: "No se exportó", text },
    offers: [
      {
        label: "Exportar de todos modos",
        job: (later) =>
          exportAll(
            workbook,
            action,
            { period, despiteErrors: true },
            { ...checked, applied: undefined },
            later,
          ),
      },
    ],
  };
}

function offerOf(
  workbook: Workbook,
  action: ExtraAction,
  period: Period | undefined,
): Offers[number] {
  return {
    label: `Completar y exportar${period === undefined ? "" : ` ${periodText(period)}`}`,
    job: (task) => finishJob(workbook, action, period, task),
  };
}

/** After importing a format that Liquida completes. Rows of one month export that month alone. */
export function finishOffers(workbook: Workbook, { tables, months }: Imported): Offers {
  return EXTRA_ACTIONS.flatMap((action) => {
    const format = formatsOf(action).find(
      ({ name, draft }) => draft && tables.some((one) => one.name === name),
    );
    const [period, another] = months?.get(format?.name ?? "") ?? [];
    return format ? [offerOf(workbook, action, another === undefined ? period : undefined)] : [];
  });
}
