import type { ReactElement } from "react";
import type { Applied } from "../actions/apply-edits";
import type { Drawing } from "../actions/case-sheets";
import { runAction } from "../actions/extra-action";
import { layOut, loadExample } from "../actions/lay-out";
import { liquidate, type Liquidation } from "../actions/liquidate";
import type { CaseCheck } from "../actions/read-case";
import type { Candidate } from "../actions/sources";
import { validate } from "../actions/validate";
import type { Workbook } from "../actions/workbook";
import type { Task } from "../core/task";
import { countText, listText } from "../core/wording";
import type { ExtraAction } from "../procedures/declarations/extra-action";
import type { Dialect } from "../sheets/book/formula";
import type { Outcome } from "../sheets/results";
import { hasSeverity, tallyText, type Finding } from "../tables/findings";
import type { TableDefinition } from "../tables/table";
import { attachedTo } from "./attached-case";
import type { Notice } from "./use-work";

// Each button's action, with its result put into words.

/** Gives no report when it shows its answer by itself. */
export type Job = (task: Task) => Promise<Report | undefined>;

export interface Report {
  readonly notice: Notice;
  readonly findings?: readonly Finding[];
  /** Findings about the workbook's data can be accepted; those about files have no buttons at all. */
  readonly about?: "data" | "files";
  /** What the job wrote to the user's tables, for Deshacer. */
  readonly applied?: Applied;
  /** What Deshacer calls it, where the notice is about something else. */
  readonly appliedAs?: string;
  readonly undone?: Applied;
  /** A check that is still under way. It gives the report that replaces this one, unless it passes. */
  readonly check?: Promise<Report | undefined>;
  readonly highlights?: Outcome["highlights"];
  readonly details?: ReactElement;
  /** Shows a finding's place, where that is no cell of the workbook. */
  readonly onSelect?: (place: Pick<Finding, "line">) => void;
  /** What the user may want to do next. */
  readonly offers?: readonly {
    readonly label: string;
    readonly job: Job;
    readonly appearance?: "primary";
  }[];
  readonly charts?: Outcome["charts"];
  /** Replaces the notice, the figures and the charts once the user's cells change. */
  readonly outdated?: Notice;
}

export async function templatesJob(workbook: Workbook, draw: Drawing, task: Task): Promise<Report> {
  const { created, kept } = await layOut(workbook, draw, task);
  if (created.length === 0)
    return {
      notice: {
        intent: "info",
        title: "El libro ya tiene esas hojas",
        text: "No se cambió nada.",
      },
    };
  const untouched = kept.length > 0 ? ` No se tocó lo que ya tenía datos: ${listText(kept)}.` : "";
  const text = `${countText(created.length, "hoja")} de pestaña amarilla por llenar. Después, valide.${untouched}`;
  return { notice: { intent: "success", title: "Plantillas listas", text } };
}

export async function exampleJob(
  workbook: Workbook,
  draw: Drawing,
  note: string,
  task: Task,
): Promise<Report> {
  await loadExample(workbook, draw, task);
  return { notice: { intent: "success", title: "Ejemplo cargado", text: note } };
}

export async function validateJob(
  candidates: readonly Candidate[],
  task: Task,
  format?: TableDefinition,
  also?: CaseCheck,
): Promise<Report> {
  const { findings, looseTables } = await validate(candidates, task, format, also);
  const about = candidates.some(({ head }) => head.file) ? "files" : "data";
  const loose = looseTables && `Tablas revisadas: ${listText(looseTables)}.`;
  if (hasSeverity(findings, "error")) {
    const text = `${tallyText(findings)}. ${loose ?? "Al corregirlos se revisará también si falta algún dato."}`;
    return {
      findings,
      about,
      notice: { intent: "error", title: "Los datos tienen errores", text },
    };
  }
  const warned = hasSeverity(findings, "advertencia");
  const next = warned
    ? "Revise las advertencias antes de seguir."
    : loose
      ? ""
      : "Ya puede liquidar.";
  return {
    findings,
    about,
    notice: {
      intent: warned ? "warning" : "success",
      title: "Datos sin errores",
      text: `${loose ?? ""} ${next}`.trim(),
    },
  };
}

const UNCHECKED: Notice = {
  intent: "warning",
  title: "Liquidación sin comprobar",
  text: "El libro cambió antes de que se comprobaran sus fórmulas. Vuelva a liquidar.",
};

export function lateCheckOf({ lateCheck, findings, sheets }: Liquidation): Report["check"] {
  return lateCheck?.then((after) => {
    if (!after) return { findings, about: "data", notice: UNCHECKED };
    return hasSeverity(after, "error") ? liquidationReport({ findings: after, sheets }) : undefined;
  });
}

export function liquidationReport(liquidation: Liquidation): Report {
  const { findings, outcome, sheets, changes } = liquidation;
  if (outcome) {
    const text = `${outcome.title}. ${changes ?? "El resultado está en las hojas de pestaña verde y su cálculo, en las azules."}`;
    const intent = hasSeverity(findings, "advertencia") ? "warning" : "success";
    return {
      findings,
      about: "data",
      check: lateCheckOf(liquidation),
      highlights: outcome.highlights,
      charts: outcome.charts,
      notice: { intent, title: "Liquidación lista", text },
      outdated: {
        intent: "warning",
        title: "El resumen está desactualizado",
        text: "El libro cambió después de liquidar. Vuelva a liquidar para ver qué cifras cambian.",
      },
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

export async function liquidateJob(
  workbook: Workbook,
  dialect: Dialect,
  task: Task,
): Promise<Report> {
  return liquidationReport(await liquidate(workbook, dialect, task, attachedTo(workbook)?.check));
}

export async function actionJob(
  workbook: Workbook,
  action: ExtraAction,
  option: boolean,
  task: Task,
): Promise<Report> {
  const { findings, done, applied } = await runAction(workbook, action, option, task);
  if (!done) return { findings, notice: { intent: "error", ...action.failed } };
  const intent = hasSeverity(findings, "advertencia") ? "warning" : "success";
  return {
    findings,
    applied,
    highlights: done.highlights,
    notice: { intent, title: action.done, text: done.text },
  };
}
