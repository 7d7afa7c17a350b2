import { groupBy } from "../../core/grouping";
import type { Task } from "../../core/task";
import { countText } from "../../core/wording";
import type { Figure } from "../../sheets/book/calculation-sheet";
import type { Results } from "../../sheets/results";
import { Explainer } from "../../sheets/review/explanation";
import { Figures } from "../../sheets/review/figures";
import { inputText } from "../../sheets/review/input-changes";
import type { Report, Section } from "../../sheets/review/report";
import { isKey } from "../../sheets/review/result-changes";
import { resultLabel } from "../../sheets/review/result-labels";
import { PRODUCT_VERSION } from "../../sheets/version";
import { locationText, tallyText, countOf } from "../../tables/findings";
import { PARAMETERS } from "../../tables/parameters";
import { fingerprint } from "../stamp";
import type { Subject } from "./subject";

/** A memoria is attached to a letter; the full list is in the workbook. */
const FINDINGS_OF_A_KIND = 10;

function parametersSection({ procedure, parameters }: Subject): Section {
  const rows = Object.entries(procedure.parameters).map(([key, field]) => [
    field.header,
    inputText(parameters.values[key], field) || "(vacío)",
    field.help,
  ]);
  return { title: "Parámetros", headers: ["Parámetro", "Valor", "Significado"], rows };
}

function inputsSection({ data }: Subject): Section {
  const tables = data.tables.filter(
    ({ definition, rows }) => definition !== PARAMETERS && rows.length > 0,
  );
  return {
    title: "Datos utilizados",
    headers: ["Tabla", "Filas", "Contenido"],
    rows: tables.map(({ definition, rows }) => [definition.name, rows.length, definition.title]),
  };
}

/** A row with nothing to compute holds a bare zero, which says nothing of its column. */
function typical(figures: readonly [Figure, ...Figure[]]): Figure {
  return figures.find(({ term }) => term.kind !== "number" && !term.value.isZero()) ?? figures[0];
}

/** The sheets in the order in which they are calculated, each with its figures and numerals. */
function stepSections({ book, data }: Subject): Section[] {
  const explainer = new Explainer(new Figures(book), data);
  const working = book.sheets.filter(({ plan }) => !plan.isResult);
  const results = book.sheets.filter(({ plan }) => plan.isResult).reverse();
  return [...working, ...results]
    .filter(({ sheet }) => sheet.figures.length > 0)
    .map(({ sheet: { heading, figures } }, index) => ({
      title: `Paso ${index + 1}. ${heading.title} (hoja ${heading.name})`,
      text: heading.note,
      headers: ["Cifra", "Unidad", "Numeral", "Fórmula"],
      rows: [...groupBy(figures, ({ meaning }) => meaning.label).values()].map((own) => {
        const { label, unit, numeral } = own[0].meaning;
        return [label, unit.name, numeral, explainer.formulaText(typical(own).term)];
      }),
    }));
}

function resultSections(results: Results): Section[] {
  return Object.entries(results)
    .filter(([, rows]) => rows.length > 0)
    .map(([name, rows]) => {
      const columns = [...new Set(rows.flatMap((row) => Object.keys(row)))];
      const cells = rows.map((row) =>
        columns.map((column) =>
          isKey(column, row[column]) ? String(row[column] ?? "") : (row[column] ?? null),
        ),
      );
      return {
        title: `Resultado: ${resultLabel(name).toLowerCase()}`,
        headers: columns.map(resultLabel),
        rows: cells,
      };
    });
}

/** Every one is listed: the reasons are the reviewer's own words. */
function acceptedSections({ findings }: Subject): Section[] {
  const rows = findings.flatMap((finding) =>
    finding.accepted ? [[locationText(finding), finding.message, finding.accepted]] : [],
  );
  const headers = ["Dónde", "Advertencia", "Motivo"];
  return rows.length > 0 ? [{ title: "Advertencias aceptadas", headers, rows }] : [];
}

function findingsSection({ findings }: Subject): Section {
  const open = findings.filter(({ accepted }) => !accepted);
  const rows = [...groupBy(open, ({ code }) => code).values()].flatMap((own) => {
    const listed = own
      .slice(0, FINDINGS_OF_A_KIND)
      .map((finding) => [finding.severity, locationText(finding), finding.message]);
    const more = countOf(own) - listed.length;
    if (more > 0)
      listed.push([own[0].severity, "", `Y ${countText(more, "hallazgo")} más de este tipo.`]);
    return listed;
  });
  return {
    title: "Hallazgos",
    text: `${tallyText(findings)}.`,
    headers: ["Gravedad", "Dónde", "Mensaje"],
    rows,
  };
}

/** The Memoria de cálculo. */
export async function memorandumOf(subject: Subject, task: Task): Promise<Report> {
  const { outcome, procedure } = subject;
  const print = await fingerprint(subject, task);
  return {
    title: `Memoria de cálculo: ${outcome.title}`,
    note: `${procedure.description} Elaborada con Liquida ${PRODUCT_VERSION}; no es un documento de Osinergmin. Huella de los datos (SHA-256): ${print}.`,
    sections: [
      { title: "Resumen", headers: ["Concepto", "Valor"], rows: outcome.highlights },
      parametersSection(subject),
      inputsSection(subject),
      findingsSection(subject),
      ...acceptedSections(subject),
      ...stepSections(subject),
      ...resultSections(outcome.results),
    ],
  };
}
