import { applyPlan } from "../../actions/apply-edits";
import { restoreOriginals } from "../../actions/changes";
import { exportFormat, type ExportOptions } from "../../actions/export";
import { deliverAsSheet } from "../../actions/export-to-sheet";
import { previewNormalisation } from "../../actions/normalise";
import { sheetsOf } from "../../actions/sources";
import type { Workbook } from "../../actions/workbook";
import type { Task } from "../../core/task";
import { countText } from "../../core/wording";
import { familyOf } from "../../procedures/catalog";
import type { TableDefinition } from "../../tables/table";
import { deliver } from "../download";
import type { Job, Report } from "../jobs";
import { previewOf } from "../mend-jobs";

export async function normaliseJob(workbook: Workbook, task: Task): Promise<Report> {
  const changes = await previewNormalisation(workbook, task);
  if (changes.length === 0)
    return {
      notice: {
        intent: "success",
        title: "Nada que normalizar",
        text: "Las celdas con fórmulas, errores o valores ambiguos no se tocan: Validar señala las que falten.",
      },
    };
  const plan = { changes, additions: [] };
  const job: Job = async (later) => {
    const applied = await applyPlan(workbook, plan, later);
    const title = countText(applied.changes.length, "celda normalizada", "celdas normalizadas");
    const text = "Lo que tenían quedó en la hoja Originales.";
    return { applied, notice: { intent: "success", title, text } };
  };
  const title = `${countText(changes.length, "celda")} por normalizar`;
  const text = "Ninguna corrección altera el valor que Liquida ya lee.";
  return previewOf(workbook, plan, { title, text }, job);
}

export async function restoreJob(workbook: Workbook, task: Task): Promise<Report> {
  const { restored, left } = await restoreOriginals(workbook, task);
  const remaining =
    left === 1
      ? "Queda 1 celda en la hoja Originales, porque cambió o se movió después."
      : `Quedan ${countText(left, "celda")} en la hoja Originales, porque cambiaron o se movieron después.`;
  const text = left > 0 ? remaining : undefined;
  const title =
    restored + left === 0
      ? "No hay originales que restaurar"
      : countText(restored, "celda restaurada", "celdas restauradas");
  return { notice: { intent: left > 0 ? "warning" : "success", title, text } };
}

export async function exportJob(
  workbook: Workbook,
  format: TableDefinition,
  options: ExportOptions,
  task: Task,
): Promise<Report> {
  const { findings, file, rows } = await exportFormat(
    await sheetsOf(workbook, task),
    format,
    options,
    task,
  );
  if (!file) {
    const job: Job = (later) =>
      exportJob(workbook, format, { ...options, despiteErrors: true }, later);
    const text = options.despiteErrors
      ? "Con estos errores no se pueden leer todas las filas."
      : `${format.name} tiene errores que Osinergmin observaría.`;
    return {
      findings,
      notice: { intent: "error", title: "No se exportó", text },
      offers: options.despiteErrors ? [] : [{ label: "Exportar de todos modos", job }],
    };
  }
  const { bytesOf } = await import("../../workbook/file/export-bytes");
  const content = await bytesOf(file, task);
  const job: Job = async (later) => ({
    notice: {
      intent: "success",
      title: `Entregado en la hoja ${await deliverAsSheet(workbook, file, later)}`,
      text: "Allí se explica cómo guardarlo.",
    },
  });
  const text = `${countText(rows, "fila")}. ${familyOf(format)?.filing.note ?? ""}`;
  const report: Report = {
    findings,
    notice: {
      intent: options.despiteErrors ? "warning" : "success",
      title: `Se exportó ${file.name}`,
      text,
    },
  };
  return deliver(
    { name: file.name, content, report, fallback: { label: "Entregar en una hoja", job } },
    task,
  );
}
