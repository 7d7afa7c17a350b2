import { currentDay, type Day } from "../../../core/calendar";
import type { Task } from "../../../core/task";
import { dayText, listText, numberText } from "../../../core/wording";
import { bridgeSections } from "../../../sheets/bridge/bridge-section";
import type { Holder } from "../../../sheets/holder";
import { inputText } from "../../../sheets/review/input-changes";
import type { Report, Section } from "../../../sheets/review/report";
import { isAbout } from "../../../sheets/review/worked/choice";
import { PRODUCT_VERSION } from "../../../sheets/version";
import { PARAMETERS } from "../../../tables/parameters";
import { fingerprint } from "../../stamp";
import { findingsOf } from "../holder-findings";
import { readingsOf, readingsReport } from "../readings";
import type { Subject } from "../subject";
import { findingsSections, findingsTable } from "./findings";
import { resultSections } from "./results";
import { NOT_AUDITED, type Soundness } from "./soundness";
import { stepSections } from "./steps";

interface Request {
  /** Left out for the whole case. */
  readonly holders?: readonly Holder[];
  readonly soundness?: Soundness;
  readonly day?: Day;
}

/** With more, the summary would be as long as the table of results. */
const MOST_SENTENCES = 6;

async function scopeSection(subject: Subject, request: Request, task: Task): Promise<Section> {
  const { holders, soundness = NOT_AUDITED, day = currentDay() } = request;
  const { name, description } = subject.procedure;
  const rows = [
    ["Fecha", dayText(day)],
    ["Alcance", holders?.map((holder) => holder.name).join("; ") ?? "Todo el caso"],
    ["Procedimiento", `${name}. ${description}`],
    ["Auditoría", soundness.text],
    ["Huella de los datos (SHA-256)", await fingerprint(subject, task)],
  ];
  return { title: "Alcance", headers: ["Concepto", "Detalle"], rows };
}

function auditSections({ soundness }: Request): Section[] {
  const { findings = [] } = soundness ?? {};
  return findings.length > 0 ? [{ title: "Auditoría del libro", ...findingsTable(findings) }] : [];
}

function sentencesSection(holders: readonly Holder[], title: string): Section {
  const rows = holders.map(({ name, sentence }) => [name, sentence]);
  return { title, headers: ["De quién", "Resultado"], rows };
}

function summarySections({ outcome }: Subject, { holders }: Request): Section[] {
  const [first] = holders ?? [];
  if (holders?.length === 1) return [{ title: "Resumen", text: first?.sentence }];
  if (holders) return [sentencesSection(holders, "Resumen")];
  const { highlights, holders: all = [] } = outcome;
  return [
    { title: "Resumen", headers: ["Concepto", "Valor"], rows: highlights },
    ...(all.length > 0 && all.length <= MOST_SENTENCES
      ? [sentencesSection(all, "Uno por uno")]
      : []),
  ];
}

function holderCharts({ name, bridges, monthly, movements }: Holder, isAlone: boolean): Section[] {
  const sections = [
    ...bridgeSections(bridges),
    ...(isAlone ? [{ title: monthly.title, chart: monthly }] : []),
    ...(movements?.rows.length ? [{ title: "Altas y bajas", ...movements }] : []),
  ];
  return isAlone ? sections : sections.map((one) => ({ ...one, title: `${name}: ${one.title}` }));
}

function chartSections({ outcome }: Subject, { holders }: Request): Section[] {
  if (holders) return holders.flatMap((holder) => holderCharts(holder, holders.length === 1));
  return (outcome.charts ?? []).map((chart) => ({ title: chart.title, chart }));
}

function parametersSection({ procedure, parameters }: Subject): Section {
  const all = Object.entries(procedure.parameters).map(
    ([key, field]) => [field.header, inputText(parameters.values[key], field)] as const,
  );
  const blank = all.flatMap(([header, text]) => (text ? [] : `«${header}»`));
  return {
    title: "Parámetros",
    text:
      blank.length > 0 ? `En blanco, con el criterio por defecto: ${listText(blank)}.` : undefined,
    headers: ["Parámetro", "Valor"],
    rows: all.filter(([, text]) => text),
  };
}

function inputsSection({ data }: Subject): Section {
  const tables = data.tables.filter(
    ({ definition, rows }) => definition !== PARAMETERS && rows.length > 0,
  );
  return {
    title: "Datos del caso",
    headers: ["Tabla", "Filas", "Contenido"],
    rows: tables.map(({ definition, rows }) => [definition.name, rows.length, definition.title]),
  };
}

async function readingSections(subject: Subject, request: Request, task: Task): Promise<Section[]> {
  const { holders } = request;
  const readings = (await readingsOf(subject, task)).map((reading) => ({
    ...reading,
    changes: reading.changes.filter(({ row }) => holders?.some((one) => isAbout(one, row)) ?? true),
  }));
  const [summary] = readingsReport(subject, readings).sections;
  if (!summary || readings.length === 0) return [];
  const text = `Donde la norma admite más de una lectura, cuánto cambiaría el resultado con ${readings.length > 1 ? `cada una de estas ${numberText(readings.length)} opciones, una a la vez` : "esta opción"}. El cambio va en la unidad de su cifra.`;
  return [{ ...summary, title: "Lecturas de la norma", text }];
}

/** The Memoria de cálculo. */
export async function memorandumOf(
  subject: Subject,
  task: Task,
  request: Request = {},
): Promise<Report> {
  const { holders, soundness } = request;
  const concerning = new Set(holders?.flatMap((holder) => findingsOf(subject, holder)));
  const findings = subject.findings.filter((finding) => !holders || concerning.has(finding));
  const [first, ...others] = holders ?? [];
  const title = first
    ? `Memoria de cálculo de ${others.length > 0 ? first.code : first.name}`
    : "Memoria de cálculo";
  return {
    title,
    note: `${subject.outcome.title}. Elaborada con Liquida ${PRODUCT_VERSION}; no es un documento de Osinergmin.`,
    alert: soundness?.alert,
    sections: [
      await scopeSection(subject, request, task),
      ...auditSections(request),
      ...summarySections(subject, request),
      ...resultSections(subject, holders),
      ...chartSections(subject, request),
      ...(Object.keys(subject.procedure.parameters).length > 0 ? [parametersSection(subject)] : []),
      inputsSection(subject),
      ...stepSections(subject, holders),
      ...(await readingSections(subject, request, task)),
      ...findingsSections(findings),
    ],
  };
}
