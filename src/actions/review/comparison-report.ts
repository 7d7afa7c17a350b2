import { sumBy, toNumber } from "../../core/decimal";
import { countText, numberText } from "../../core/wording";
import type { Results, ResultRow } from "../../sheets/results";
import { isOnBothSides, type PublishedComparison } from "../../sheets/review/published";
import { listing, type Report, type Section } from "../../sheets/review/report";
import { changeRow, rowName, type ResultChange } from "../../sheets/review/result-changes";
import { resultLabel } from "../../sheets/review/result-labels";
import type { Attribution } from "./attribution";
import type { Comparison } from "./compare";

function totalOf(rows: readonly ResultRow[], column: string): number {
  return toNumber(sumBy(rows, (row) => Number(row[column])));
}

/** Each cause's part of the whole change. */
export function causeTotals({ steps, rows }: Attribution): [string, number][] {
  return [...steps, { id: "cambio", label: "Cambio total" }].map(({ id, label }) => [
    label,
    totalOf(rows, id),
  ]);
}

function directionOf({ before, after, gap }: ResultChange): string {
  if (before === null) return "solo en B";
  if (after === null) return "solo en A";
  return gap > 0 ? "▲ sube" : "▼ baja";
}

function sideOf({ gap }: ResultChange): string {
  return gap > 0 ? "▲ es mayor" : "▼ es menor";
}

function causesSection(attribution: Attribution | undefined): Section {
  if (!attribution)
    return {
      title: "Causas",
      text: "El cambio se reparte por causas solo entre dos liquidaciones del mismo periodo que tengan saldo.",
    };
  const { causes, steps, rows } = attribution;
  const ids = ["a", "b", "cambio", ...steps.map(({ id }) => id)];
  const total = ["Total de estas filas", ...ids.map((id) => totalOf(rows, id))];
  return {
    title: `Causas del cambio en ${resultLabel(causes.column).toLowerCase()} (${causes.unit})`,
    text:
      rows.length === 0
        ? "No cambia."
        : "Una cifra positiva es un aumento de A a B. Se pasa de A a B una causa a la vez, de izquierda a derecha, y se liquida tras cada una: las partes suman exactamente el cambio. Lo que depende de dos causas queda en la última.",
    headers: ["Fila", "A", "B", "B − A", ...steps.map(({ label }) => label)],
    rows:
      rows.length === 0
        ? []
        : [total, ...rows.map((row) => [rowName(row), ...ids.map((id) => Number(row[id]))])],
  };
}

export function comparisonReport(
  { inputs, results, attribution }: Comparison,
  names: readonly [string, string],
): Report {
  const inputRows = inputs.map(({ table, row, field, before, after, lines }) => [
    `${table}: ${row}`,
    field,
    before,
    after,
    ...lines.map((line) => (line === null ? null : String(line))),
  ]);
  return {
    title: "Comparación de dos liquidaciones",
    note: `A es ${names[0]} y B es ${names[1]}. Las dos se liquidaron de nuevo a partir de sus datos: una fórmula alterada en un libro no se ve aquí, sino al auditarlo. Estas cifras son valores y no se recalculan.`,
    sections: [
      causesSection(attribution),
      listing(
        "Resultados que cambian",
        ["Fila", "Cifra", "A", "B", "B − A", "De A a B"],
        results.map((change) => [...changeRow(change), directionOf(change)]),
        "Ninguno.",
      ),
      listing(
        "Datos que cambian",
        ["Tabla y fila", "Campo", "A", "B", "Fila en A", "Fila en B"],
        inputRows,
        "Ninguno.",
      ),
    ],
  };
}

export function publishedReport({
  subject,
  isGuessed,
  compared,
  changes,
}: PublishedComparison): Report {
  const differing = changes.filter(isOnBothSides);
  const lone = changes.filter((change) => !isOnBothSides(change));
  const headers = ["Fila", "Cifra", "Liquida", "Publicado"];
  const guess = isGuessed
    ? ", que es a lo que más se parece; si es otra cosa, escriba su nombre sobre los encabezados"
    : "";
  const left =
    lone.length > 0
      ? ` Hay ${countText(lone.length, "cifra")} sin comparar, por estar en un solo lado.`
      : "";
  return {
    title: "Comparación con una tabla publicada",
    note: `La tabla se leyó como «${subject}»${guess}. Se compararon ${countText(compared, "cifra")} y difieren ${numberText(differing.length)}.${left}`,
    sections: [
      listing(
        "Cifras que difieren",
        [...headers, "Publicado − Liquida", "Lo publicado"],
        differing.map((change) => [...changeRow(change), sideOf(change)]),
        "Ninguna.",
      ),
      listing(
        "Cifras que están en un solo lado",
        headers,
        lone.map((change) => changeRow(change).slice(0, headers.length)),
        "Ninguna.",
      ),
    ],
  };
}

/** For `--json`, where a figure that one side lacks is left out. */
export function changeResults(changes: readonly ResultChange[]): Results[string] {
  return changes.map(({ table, row, column, before, after, gap }) => ({
    tabla: table,
    fila: row,
    columna: column,
    ...(before !== null && { a: before }),
    ...(after !== null && { b: after }),
    diferencia: gap,
  }));
}

export function comparisonResults({ inputs, results, attribution }: Comparison): Results {
  const datos = inputs.map(({ table, row, field, before, after }) => ({
    tabla: table,
    fila: row,
    columna: field,
    a: before,
    b: after,
  }));
  return { datos, diferencias: changeResults(results), causas: attribution?.rows ?? [] };
}
