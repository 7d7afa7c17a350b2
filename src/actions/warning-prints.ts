import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils";
import { groupBy } from "../core/grouping";
import { eachInSteps, mapInSteps } from "../core/pausable";
import type { Task } from "../core/task";
import type { Case } from "../tables/case";
import type { Finding } from "../tables/findings";
import type { Row } from "../tables/table";

// A warning is known by what it says and by the values of its row, never by where that row is.
// Stored acceptances hold these prints: a change here lapses them all.

export interface Print {
  readonly finding: Finding;
  readonly says: string;
  /** `NO_ROW` for a warning about a whole table. */
  readonly row: string;
}

const STEP = "Buscando las advertencias aceptadas";
const NO_ROW = "0";
const ORIGIN = / \(de (?:[^()]|\([^()]*\))*, fila \d+\)/g;
const ROWS = /(?:\blas? |\p{L}\w*, )?(?:fila \d+|filas \d+(?:(?:, | y | a )\d+)*)/giu;

function hashOf(value: unknown): string {
  return bytesToHex(sha256(utf8ToBytes(JSON.stringify(value))).slice(0, 6)).toUpperCase();
}

/** A comment is no figure, and a parameter is the same whether it came as a text or a number. */
export function rowPrint(row: Row): string {
  const values = Object.entries(row.layout.definition.fields).flatMap(([key, field]) => {
    const value = row[key] as string | number | boolean | null;
    if (value === null || (field.type.kind === "text" && !field.required)) return [];
    const isNumeric = field.type.kind === "any" && !Number.isNaN(Number(value));
    return [[key, isNumeric ? Number(value) : value] as const];
  });
  return hashOf(values.sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** It starts with a letter so that no spreadsheet takes it for a number. */
export function printText({ says, row }: Print): string {
  return `H${says}-${row}`;
}

export function parsePrint(text: string): Omit<Print, "finding"> {
  const [says = "", row = ""] = text.slice(1).split("-");
  return { says, row };
}

/** `findings` were found in `data`. */
export async function printsOf(
  findings: readonly Finding[],
  data: Case,
  task: Task,
): Promise<Print[]> {
  const bySheet = [...groupBy(findings, ({ sheet }) => sheet)];
  const rows = new Map(
    bySheet.map(([sheet, own]) => [
      sheet,
      new Map<number | undefined, Row | undefined>(own.map(({ line }) => [line, undefined])),
    ]),
  );
  // A table keeps its name when its files are gathered in a workbook.
  const tableNames = new Map(data.tables.map(({ sheet, definition }) => [sheet, definition.name]));
  for (const table of data.tables)
    await eachInSteps(table.rows, task, STEP, (row) => {
      const { name } = row.layout.source;
      tableNames.set(name, table.definition.name);
      const lines = rows.get(name);
      if (lines?.has(row.line)) lines.set(row.line, row);
    });
  const renamed = [...tableNames]
    .filter(([source, table]) => source !== table)
    .sort(([a], [b]) => b.length - a.length);
  const placeless = (message: string): string =>
    renamed
      .reduce(
        (text, [source, table]) => text.replaceAll(`${source}, fila`, `${table}, fila`),
        message.replace(ORIGIN, ""),
      )
      .replace(ROWS, "");
  return mapInSteps(findings, task, STEP, (finding) => {
    const { code, sheet, line, header, message } = finding;
    const row = rows.get(sheet)?.get(line);
    const says = hashOf([code, tableNames.get(sheet) ?? sheet, header, placeless(message)]);
    return { finding, says, row: row ? rowPrint(row) : NO_ROW };
  });
}
