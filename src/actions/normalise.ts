import { Findings, Problem } from "../tables/findings";
import { PARAMETERS } from "../tables/parameters";
import { allRows, ownChecks, readRows } from "../tables/read/read-table";
import { atOnce, eachInSteps } from "../core/pausable";
import { rawCell, type Located, type Row, type Table } from "../tables/table";
import type { Task } from "../core/task";
import { TOLERANCES } from "../tables/tolerances";
import { isNative } from "../sheets/book/inputs";
import { cellFor } from "../sheets/template";
import { applicable, type Change } from "./changes";
import { TABLES } from "../procedures/catalog";
import { sort } from "./sorting";
import { sheetsOf } from "./sources";
import type { Workbook } from "./workbook";

/** The change that makes a row's cell hold `value`. */
export function changeOf(row: Located, key: string, value: unknown): Change[] {
  const { source, columns, definition } = row.layout;
  const [field, column] = [definition.fields[key], columns[key]];
  if (!field || column === undefined) return [];
  const [before, after] = [rawCell(row, key), cellFor(field, value, source.dateSystem)];
  return [
    {
      sheet: source.name,
      row: row.line - 1,
      column,
      header: field.header,
      before,
      after,
      numberFormat: field.type.numberFormat,
    },
  ];
}

function corrections(row: Row): Change[] {
  return Object.entries(row.layout.definition.fields).flatMap(([key, { type }]) => {
    const value = row[key];
    // Free text is the user's own, and no formula reads it.
    const isSafe = type.kind !== "text" && !(value instanceof Problem);
    return isSafe && !isNative(row, key, value) ? changeOf(row, key, value) : [];
  });
}

/** Each cell that Liquida reads for certain but that is not yet written the way it reads it. Nothing is changed. */
export async function previewNormalisation(workbook: Workbook, task: Task): Promise<Change[]> {
  const changes: Change[] = [];
  for (const sheet of sort(await sheetsOf(workbook, task), TABLES)) {
    const [definition, ...others] = sheet.tables;
    if (!definition || others.length > 0 || definition === PARAMETERS || definition === TOLERANCES)
      continue;
    const table = await readRows(definition, await sheet.load(), new Findings(), task);
    const doubtful = new Set(
      Object.keys(definition.fields)
        .filter((key) => table.rejected.some((row) => castsDoubt(row[key])))
        .map((key) => table.layout?.columns[key]),
    );
    const unstated = unstatedHeaders(table);
    await eachInSteps(allRows(table), task, `Buscando correcciones en ${table.sheet}`, (row) => {
      for (const change of corrections(row))
        if (!doubtful.has(change.column) && !unstated.has(change.header)) changes.push(change);
    });
  }
  return applicable(workbook, changes, task);
}

/** Filling these columns from the row above would hide that a block has not said what it is. */
function unstatedHeaders(table: Table): Set<string | undefined> {
  const findings = new Findings();
  if (Object.values(table.definition.fields).some(({ oncePerBlock }) => oncePerBlock))
    atOnce(ownChecks(table, findings));
  return new Set(
    findings
      .list()
      .filter(({ code }) => code === "BLOQUE_INCOMPLETO")
      .map(({ header }) => header),
  );
}

/** Among dates written month first, or numbers in two notations, even those that read may be read wrong. */
function castsDoubt(value: unknown): boolean {
  return value instanceof Problem && ["FECHA_INVERTIDA", "NOTACION_MIXTA"].includes(value.code);
}
