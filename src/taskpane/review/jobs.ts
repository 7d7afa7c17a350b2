import { audit } from "../../actions/review/audit";
import { compare } from "../../actions/review/compare";
import {
  causeTotals,
  comparisonReport,
  publishedReport,
} from "../../actions/review/comparison-report";
import { convert } from "../../actions/review/convert";
import { differencesIn } from "../../actions/review/observation";
import { readingsOf, readingsReport } from "../../actions/review/readings";
import { subjectOf, writeReport } from "../../actions/review/subject";
import { candidatesOf, sheetsOf } from "../../actions/sources";
import { DIALECT_NAMES } from "../../actions/stamp";
import type { Workbook } from "../../actions/workbook";
import type { Task } from "../../core/task";
import { UserError } from "../../core/user-error";
import { countText, numberText } from "../../core/wording";
import type { Dialect } from "../../sheets/book/formula";
import { wasGenerated } from "../../sheets/ownership";
import { comparePublished } from "../../sheets/review/published";
import { hasSeverity, tallyText, type Finding } from "../../tables/findings";
import type { Source } from "../../tables/table";
import { attachedTo } from "../attached-case";
import { liquidationReport, lateCheckOf, type Report } from "../jobs";
import { observationOffers } from "./observation-job";
import { ownSubject } from "./own-subject";

function done(title: string, sheet: string): Report["notice"] {
  return { intent: "success", title, text: `El detalle está en la hoja ${sheet}.` };
}

function soundNotice(findings: readonly Finding[]): Report["notice"] {
  if (findings.some(({ code }) => code === "LECTURA_CORREGIDA")) {
    const text = "Se liquidó con una lectura de la norma que Liquida ya corrigió.";
    return { intent: "warning", title: "El libro está intacto, pero hoy daría otras cifras", text };
  }
  return {
    intent: hasSeverity(findings, "advertencia") ? "warning" : "success",
    title: "El libro está intacto",
    text:
      findings.length > 0
        ? "No se encontró ninguna alteración. Revise los hallazgos."
        : "Cada fórmula y cada cifra es la que dan sus datos.",
  };
}

export async function auditJob(workbook: Workbook, task: Task): Promise<Report> {
  const { findings, results, formulas } = await audit(workbook, task);
  const differing = results.efecto?.length ?? 0;
  const highlights = [
    ["Fórmulas revisadas", numberText(formulas)],
    // A zero would reassure wrongly where a result sheet is missing.
    ...(differing > 0
      ? [["Cifras del resultado que difieren", numberText(differing)] as const]
      : []),
  ] as const;
  const notice = hasSeverity(findings, "error")
    ? ({
        intent: "error",
        title: "El libro no coincide con sus datos",
        text: `${tallyText(findings)}.`,
      } as const)
    : soundNotice(findings);
  const outdated = {
    intent: "warning",
    title: "La auditoría está desactualizada",
    text: "El libro cambió después de auditarlo. Vuelva a auditar.",
  } as const;
  return { findings, highlights, notice, outdated };
}

export async function compareJob(
  workbook: Workbook,
  sources: readonly Source[],
  name: string,
  task: Task,
): Promise<Report> {
  const [a, b] = [
    await ownSubject(workbook, task),
    await subjectOf(candidatesOf(sources), task, name),
  ];
  const comparison = await compare(a, b, task);
  const sheet = await writeReport(
    workbook,
    "Comparación",
    comparisonReport(comparison, ["este libro", name]),
    task,
  );
  const { inputs, results, attribution } = comparison;
  const places = attribution?.causes.unit === "USD" ? 0 : 2;
  const causes = (attribution ? causeTotals(attribution) : []).map(
    ([label, total]) =>
      [
        label,
        `${attribution?.causes.unit ?? ""} ${total > 0 ? "+" : ""}${numberText(total, places)}`,
      ] as const,
  );
  return {
    notice: done("Comparación lista", sheet),
    highlights: [
      ["Datos que cambian", numberText(inputs.length)],
      ["Resultados que cambian", numberText(results.length)],
      ...causes,
    ],
  };
}

export async function publishedJob(workbook: Workbook, task: Task): Promise<Report> {
  const { sheet: active } = await workbook.activeCell();
  const source = await (
    await sheetsOf(workbook, task)
  )
    .find(({ head }) => head.name === active)
    ?.load();
  if (!source || source.grid.length === 0 || wasGenerated(source.grid)) {
    throw new UserError(
      "Pegue la tabla publicada, con sus encabezados, en una hoja nueva. Déjela a la vista y vuelva a presionar el botón.",
    );
  }
  const published = comparePublished(await ownSubject(workbook, task), source);
  const differs = differencesIn(published).length > 0;
  const report = publishedReport(published);
  const sheet = await writeReport(workbook, "Comparación", report, task);
  return {
    notice: {
      intent: published.changes.length > 0 ? "warning" : "success",
      title: "Comparación lista",
      text: `${report.note} El detalle está en la hoja ${sheet}.${differs ? " Abajo puede redactar las observaciones." : ""}`,
    },
    offers: differs ? observationOffers(workbook, active) : undefined,
  };
}

export async function readingsJob(workbook: Workbook, task: Task): Promise<Report> {
  const subject = await ownSubject(workbook, task);
  const readings = await readingsOf(subject, task);
  const sheet = await writeReport(workbook, "Lecturas", readingsReport(subject, readings), task);
  const highlights = readings.map(
    ({ option, changes, obstacle }) =>
      [option, obstacle ? "sin datos" : countText(changes.length, "cifra")] as const,
  );
  return { notice: done("Lecturas listas", sheet), highlights };
}

export async function convertJob(
  workbook: Workbook,
  dialect: Dialect,
  task: Task,
): Promise<Report> {
  const liquidation = await convert(workbook, dialect, task, attachedTo(workbook)?.check);
  if (!liquidation.outcome || liquidation.findings.some(({ code }) => code === "FORMULAS_DE_EXCEL"))
    return liquidationReport(liquidation);
  return {
    check: lateCheckOf(liquidation),
    notice: {
      intent: "success",
      title: `Convertido a «${DIALECT_NAMES[dialect]}»`,
      text: "Las cifras son las mismas.",
    },
  };
}
