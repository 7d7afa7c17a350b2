import { countText, numberText } from "../core/wording";
import type { Outcome, Results } from "../sheets/results";
import { tabulated, type Report } from "../sheets/review/report";
import { isKey } from "../sheets/review/result-changes";
import {
  countOf,
  hasSeverity,
  locationText,
  tallyText,
  unnested,
  type Finding,
} from "../tables/findings";

export const EXIT = { clean: 0, dataErrors: 1, couldNotRun: 2 } as const;

const MOST_FINDINGS_SHOWN = 100;
const MOST_CONSEQUENCES_SHOWN = 3;

export function exitCodeOf(findings: readonly Finding[]): number {
  return hasSeverity(findings, "error") ? EXIT.dataErrors : EXIT.clean;
}

function jsonOf(findings: readonly Finding[]): object[] {
  return findings.map((finding) => {
    const { code, severity, sheet, line, header, message, origin, related, consequences } = finding;
    return {
      codigo: code,
      gravedad: severity,
      hoja: sheet,
      fila: line ?? null,
      columna: header ?? null,
      mensaje: message,
      origen: origin,
      otra_fila: related && { hoja: related.sheet, fila: related.line },
      omitidos: finding.count,
      consecuencias: consequences && jsonOf(consequences),
      es_consecuencia: finding.standsAlone,
      aceptada: finding.accepted,
    };
  });
}

/** Scripts look for a code in the list itself, so no warning leaves it for being a consequence. */
export function printJson(results: Results, findings: readonly Finding[]): void {
  console.log(
    JSON.stringify({ resultados: results, hallazgos: jsonOf(unnested(findings)) }, null, 2),
  );
}

function printConsequences(consequences: readonly Finding[]): void {
  if (consequences.length === 0) return;
  console.log(`  ${countText(consequences.length, "consecuencia")}:`);
  for (const { sheet, message } of consequences.slice(0, MOST_CONSEQUENCES_SHOWN))
    console.log(`    ${sheet}: ${message}`);
  const rest = consequences.length - MOST_CONSEQUENCES_SHOWN;
  if (rest > 0) console.log(`    y ${numberText(rest)} más; --json las da todas.`);
}

export function printFindings(findings: readonly Finding[]): void {
  for (const finding of findings.slice(0, MOST_FINDINGS_SHOWN)) {
    console.log(
      `${finding.accepted ? "ACEPTADA" : finding.severity.toUpperCase()} ${finding.code} · ${locationText(finding)}\n  ${finding.message}`,
    );
    if (finding.accepted) console.log(`  Motivo: ${finding.accepted}`);
    printConsequences(finding.consequences ?? []);
  }
  if (findings.length > MOST_FINDINGS_SHOWN) {
    console.log(
      `Se muestran ${MOST_FINDINGS_SHOWN} de ${numberText(countOf(findings))} hallazgos; --json ${findings.some(({ count }) => count) ? "da más" : "los da todos"}.`,
    );
  }
  console.log(`${tallyText(findings)}.`);
}

function decimalsOf(value: number): number {
  return value.toFixed(8).replace(/0+$/, "").split(".")[1]?.length ?? 0;
}

function printTable(rows: Results[string], isMixed = false): void {
  const columns = Object.keys(rows[0] ?? {}).map((name) => {
    const values = rows.map((row) => row[name] ?? "");
    const places = values.reduce<number>(
      (most, value) => Math.max(most, typeof value === "number" ? decimalsOf(value) : 0),
      0,
    );
    const texts = [
      name,
      ...values.map((value) =>
        typeof value === "number" && !isKey(name, value)
          ? numberText(value, isMixed ? decimalsOf(value) : places)
          : String(value),
      ),
    ];
    const width = texts.reduce((widest, text) => Math.max(widest, text.length), 0);
    return texts.map((text) =>
      typeof values[0] === "number" ? text.padStart(width) : text.padEnd(width),
    );
  });
  for (let line = 0; line <= rows.length; line += 1)
    console.log(columns.map((column) => column[line]).join("  "));
}

export function printTables(results: Results): void {
  for (const [name, rows] of Object.entries(results)) {
    console.log(`\n${name}`);
    printTable(rows);
  }
}

export function printOutcome({ title, results, highlights }: Outcome): void {
  console.log(title);
  printTables(results);
  console.log(`\n${highlights.map(([label, text]) => `${label}: ${text}`).join("\n")}\n`);
}

const MOST_REPORT_ROWS = 25;

export function printReport({ title, note, sections }: Report): void {
  console.log(`${title}\n${note}`);
  for (const { title: heading, text, headers = [], rows = [], isMixed } of sections.map(
    tabulated,
  )) {
    console.log(`\n${[heading, text].filter(Boolean).join("\n")}`);
    const shown = rows
      .slice(0, MOST_REPORT_ROWS)
      .map((row) =>
        Object.fromEntries(headers.map((header, column) => [header, row[column] ?? ""])),
      );
    if (shown.length > 0) printTable(shown, isMixed);
    if (rows.length > shown.length)
      console.log(
        `Se muestran ${shown.length} de ${numberText(rows.length)} filas; --salida y --json las dan todas.`,
      );
  }
}
