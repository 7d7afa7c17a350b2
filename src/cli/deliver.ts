import { DataErrors } from "../actions/review/subject";
import { UserError } from "../core/user-error";
import type { Results } from "../sheets/results";
import { reportSheet, type Report } from "../sheets/review/report";
import { reportPage } from "../sheets/review/report-page";
import { writeXlsx } from "../workbook/file/write-xlsx";
import { writeAtomically } from "./files";
import { checkNotInput } from "./overlap";
import { EXIT, printFindings, printJson, printReport } from "./report";

// How the commands that review a case hand over their report, or its errors.

export interface ReviewOptions {
  readonly salida?: string;
  readonly json?: boolean;
}

/** Errors in a case are findings like any other, not a failure to run. */
export async function reviewing(
  { json }: ReviewOptions,
  work: () => Promise<number>,
): Promise<number> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof DataErrors)) throw error;
    if (json) printJson({}, error.findings);
    else printFindings(error.findings);
    console.error(error.message);
    return EXIT.dataErrors;
  }
}

async function contentOf(
  report: Report,
  sheet: string,
  output: string,
  pages: readonly Report[],
): Promise<Uint8Array | string> {
  if (/\.html$/i.test(output)) return reportPage(...pages);
  if (/\.xlsx$/i.test(output)) return writeXlsx([reportSheet(sheet, report)]);
  if (!/\.docx$/i.test(output))
    throw new UserError("--salida debe ser un archivo .xlsx, .html o .docx.");
  return (await import("../workbook/file/word/write-docx")).writeDocx(...pages);
}

/** `pages` are the report as a page or a Word document shows it, where that differs. */
export async function save(
  report: Report,
  sheet: string,
  output: string,
  targets: readonly string[],
  pages: readonly Report[] = [report],
): Promise<void> {
  const content = await contentOf(report, sheet, output, pages);
  await checkNotInput(output, targets);
  await writeAtomically(output, content);
}

export async function deliver(
  report: Report,
  sheet: string,
  results: Results,
  targets: readonly string[],
  { salida, json }: ReviewOptions,
  pages: readonly Report[] = [report],
): Promise<number> {
  if (salida) await save(report, sheet, salida, targets, pages);
  if (json) printJson(results, []);
  else if (salida) console.log(`${pages[0]?.title ?? report.title}: ${salida}`);
  else printReport(report);
  return EXIT.clean;
}
