import { atOnce, eachInSteps } from "../core/pausable";
import type { Task } from "../core/task";
import { TABLES } from "../procedures/catalog";
import { isNative } from "../sheets/book/inputs";
import { cellChange, type Change } from "../sheets/cell-change";
import { Findings, Problem } from "../tables/findings";
import { PARAMETERS } from "../tables/parameters";
import { allRows, ownChecks, readRows } from "../tables/read/read-table";
import type { Row, Table } from "../tables/table";
import { TOLERANCES } from "../tables/tolerances";
import { applicable } from "./changes";
import { sort } from "./sorting";
import { sheetsOf } from "./sources";
import type { Workbook } from "./workbook";

function corrections(row: Row): Change[] {
  return Object.entries(row.layout.definition.fields).flatMap(([key, { type }]) => {
    const value = row[key];
    // Free text is the user's own, and no formula reads it.
    const isSafe = type.kind !== "text" && !(value instanceof Problem);
    return isSafe && !isNative(row, key, value) ? cellChange(row, key, value) : [];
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
  return (
    value instanceof Problem &&
    (value.code === "FECHA_INVERTIDA" || value.code === "NOTACION_MIXTA")
  );
}
