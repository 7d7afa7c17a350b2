import { observationOf } from "../../actions/review/observation";
import { subjectOf } from "../../actions/review/subject";
import { sheetsOf } from "../../actions/sources";
import type { Workbook } from "../../actions/workbook";
import type { Task } from "../../core/task";
import { UserError } from "../../core/user-error";
import { comparePublished } from "../../sheets/review/published";
import type { Report } from "../jobs";
import { documentJob, type Format } from "./document-job";

/** Compares afresh with the table in `sheet`, so that a draft never has figures from before an edit. */
async function observationJob(
  workbook: Workbook,
  sheet: string,
  format: Format,
  task: Task,
): Promise<Report> {
  const sheets = await sheetsOf(workbook, task);
  const source = await sheets.find(({ head }) => head.name === sheet)?.load();
  if (!source)
    throw new UserError(`Ya no está la hoja ${sheet}. Vuelva a comparar con lo publicado.`);
  const subject = await subjectOf(sheets, task, "Este libro");
  const report = await observationOf(subject, comparePublished(subject, source), task);
  if (!report) return { notice: { intent: "success", title: "Ya no difiere ninguna cifra" } };
  const offers = observationOffers(workbook, sheet);
  return documentJob(
    { workbook, report, name: "observaciones", format, sheet: "Observaciones", offers },
    task,
  );
}

/** For after a comparison in which some figure differs. */
export function observationOffers(workbook: Workbook, sheet: string): Report["offers"] {
  return [
    {
      label: "Redactar las observaciones en Word",
      job: (task) => observationJob(workbook, sheet, "docx", task),
      appearance: "primary",
    },
    {
      label: "Redactarlas en una página web",
      job: (task) => observationJob(workbook, sheet, "html", task),
    },
  ];
}
