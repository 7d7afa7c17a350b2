import { layOutTemplates, loadExample } from "../actions/lay-out";
import { liquidate } from "../actions/liquidate";
import { sheetsOf } from "../actions/sources";
import { validate } from "../actions/validate";
import type { Workbook } from "../actions/workbook";
import { tallyText, type Finding } from "../formats/findings";
import type { Task } from "../formats/task";
import { countText, listText } from "../formats/wording";
import type { Dialect } from "../sheets/book/formula";
import type { Outcome, Procedure } from "../sheets/procedure";
import type { Notice } from "./use-work";

// Each button's action, with its result put into words.

export interface Report {
  readonly notice: Notice;
  readonly findings?: readonly Finding[];
  readonly highlights?: Outcome["highlights"];
}

export async function templatesJob(
  workbook: Workbook,
  procedure: Procedure,
  task: Task,
): Promise<Report> {
  const { created, kept } = await layOutTemplates(workbook, procedure, task);
  if (created.length === 0)
    return {
      notice: {
        intent: "info",
        title: "El libro ya tiene todas las plantillas",
        text: "No se cambió nada.",
      },
    };
  const untouched = kept.length > 0 ? ` No se tocó lo que ya tenía datos: ${listText(kept)}.` : "";
  const text = `${countText(created.length, "hoja")} con la pestaña amarilla. Complételas y presione Validar.${untouched}`;
  return { notice: { intent: "success", title: "Plantillas listas", text } };
}

export async function exampleJob(
  workbook: Workbook,
  procedure: Procedure,
  task: Task,
): Promise<Report> {
  await loadExample(workbook, procedure, task);
  return { notice: { intent: "success", title: "Ejemplo cargado", text: procedure.exampleNote } };
}

function has(findings: readonly Finding[], severity: Finding["severity"]): boolean {
  return findings.some((finding) => finding.severity === severity);
}

export async function validateJob(workbook: Workbook, task: Task): Promise<Report> {
  const { findings, looseTables } = await validate(await sheetsOf(workbook, task), task);
  const loose =
    looseTables &&
    `Sin la hoja Parametros, se revisó cada tabla por separado: ${listText(looseTables)}.`;
  if (has(findings, "error")) {
    const text = `${tallyText(findings)}. ${loose ?? "Al corregirlos se revisará también si falta algún dato."}`;
    return { findings, notice: { intent: "error", title: "Los datos tienen errores", text } };
  }
  const warned = has(findings, "advertencia");
  const next = warned ? "Revise las advertencias antes de liquidar." : "Ya puede liquidar.";
  return {
    findings,
    notice: {
      intent: warned ? "warning" : "success",
      title: "Datos sin errores",
      text: loose ?? next,
    },
  };
}

export async function liquidateJob(
  workbook: Workbook,
  dialect: Dialect,
  task: Task,
): Promise<Report> {
  const { findings, outcome, sheets } = await liquidate(workbook, dialect, task);
  if (outcome) {
    const text = `${outcome.title}. El resultado está en las hojas de pestaña verde y su cálculo, en las azules.`;
    const intent = has(findings, "advertencia") ? "warning" : "success";
    return {
      findings,
      highlights: outcome.highlights,
      notice: { intent, title: "Liquidación lista", text },
    };
  }
  const notice: Notice =
    sheets.length > 0
      ? {
          intent: "error",
          title: "No use estas cifras",
          text: "La hoja de cálculo no dio los mismos resultados que Liquida.",
        }
      : {
          intent: "error",
          title: "No se liquidó",
          text: "Los datos tienen errores. Corríjalos y vuelva a liquidar; no se cambió ninguna hoja.",
        };
  return { findings, notice };
}
