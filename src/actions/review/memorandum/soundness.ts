import type { Task } from "../../../core/task";
import { UserError } from "../../../core/user-error";
import { countText } from "../../../core/wording";
import { CONTROL_SHEET } from "../../../sheets/book/control-sheet";
import { wasGenerated } from "../../../sheets/ownership";
import { hasSeverity, tallyText, type Finding } from "../../../tables/findings";
import { sheetNamer, sheetsOf } from "../../sources";
import type { Workbook } from "../../workbook";
import { audit } from "../audit";
import type { AddIn } from "../audit/evaluation";
import type { Subject } from "../subject";

/** What a memoria says of the workbook that it goes with. */
export interface Soundness {
  readonly text: string;
  /** Set when the workbook may show other figures than the memoria. */
  readonly alert?: string;
  readonly findings?: readonly Finding[];
}

export const NOT_AUDITED: Soundness = {
  text: "No se auditó ningún libro: las cifras se calcularon desde los datos.",
};

const AFRESH =
  "Las cifras de esta memoria se calcularon de nuevo desde los datos y pueden diferir de las del libro.";

async function audited(workbook: Workbook, task: Task, addIn?: AddIn): Promise<Soundness> {
  const { findings, formulas } = await audit(workbook, task, addIn);
  const checked = `Se ${formulas === 1 ? "revisó" : "revisaron"} ${countText(formulas, "fórmula")}`;
  if (hasSeverity(findings, "error")) {
    const alert = `El libro no pasa la auditoría. ${AFRESH}`;
    return { text: `El libro no la pasa: ${tallyText(findings)}.`, alert, findings };
  }
  if (findings.length === 0) return { text: `${checked}: el libro coincide con sus datos.` };
  const isOutdated = findings.some(({ code }) => code === "LECTURA_CORREGIDA");
  return {
    text: `${checked}, sin alteraciones: ${tallyText(findings)}.`,
    alert: isOutdated
      ? `El libro se liquidó con una lectura de la norma que Liquida ya corrigió. ${AFRESH}`
      : undefined,
    findings,
  };
}

/** Audits the workbook that `subject` was read from, if it holds a liquidation. */
export async function soundnessOf(
  workbook: Workbook,
  { book }: Subject,
  task: Task,
  addIn?: AddIn,
): Promise<Soundness> {
  const sheets = await sheetsOf(workbook, task);
  const names = [
    sheetNamer(sheets)(CONTROL_SHEET),
    ...book.sheets.map(({ sheet }) => sheet.heading.name),
  ];
  if (!sheets.some(({ head }) => names.includes(head.name) && wasGenerated(head.grid)))
    return NOT_AUDITED;
  try {
    return await audited(workbook, task, addIn);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return { text: error.message, alert: `El libro no se pudo auditar. ${AFRESH}` };
  }
}
