import { writeReport } from "../../actions/review/subject";
import type { Workbook } from "../../actions/workbook";
import { withoutAccents } from "../../core/plain-text";
import type { Task } from "../../core/task";
import type { Report as Written } from "../../sheets/review/report";
import { reportPage } from "../../sheets/review/report-page";
import { deliver } from "../download";
import type { Report } from "../jobs";

export type Format = "docx" | "html";

const LONGEST_NAME = 60;

const HINTS: Readonly<Record<Format, string>> = {
  docx: "El archivo se abre y se edita en Word.",
  html: "Abra el archivo en el navegador para imprimirlo o guardarlo como PDF.",
};

/** "memoria-REP-area-1". */
export function fileName(kind: string, whose: string): string {
  const words = withoutAccents(whose).match(/[\p{L}\d]+/gu) ?? [];
  return [kind, ...words].join("-").slice(0, LONGEST_NAME);
}

interface Request extends Pick<Report, "details" | "offers"> {
  readonly workbook: Workbook;
  readonly report: Written;
  /** Without its extension. */
  readonly name: string;
  readonly format: Format;
  /** Where it goes if it cannot be downloaded. */
  readonly sheet: string;
}

/** Hands a report over as a Word document or as a page. */
export async function documentJob(request: Request, task: Task): Promise<Report> {
  const { workbook, report, format, sheet, details, offers } = request;
  const name = `${request.name}.${format}`;
  await task.step("Redactando el documento");
  const content =
    format === "html"
      ? reportPage(report)
      : await (await import("../../workbook/file/word/write-docx")).writeDocx(report);
  const intent = report.alert ? "warning" : "success";
  const job = async (later: Task): Promise<Report> => {
    const title = `Está en la hoja ${await writeReport(workbook, sheet, report, later)}`;
    return { notice: { intent, title, text: report.alert }, details };
  };
  const notice = {
    intent,
    title: `Se descargó ${name}`,
    text: report.alert ?? HINTS[format],
  } as const;
  const fallback = { label: "Entregar en una hoja", job };
  return deliver({ name, content, report: { notice, details, offers }, fallback }, task);
}
