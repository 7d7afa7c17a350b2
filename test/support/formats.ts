import Papa from "papaparse";
import { candidatesOf } from "../../src/actions/sources";
import { readSorted, sort } from "../../src/actions/sorting";
import { TABLES } from "../../src/procedures/catalog";
import { Findings } from "../../src/tables/findings";
import { validate } from "../../src/actions/validate";
import { UNATTENDED } from "../../src/core/task";
import fs from "node:fs";
import path from "node:path";
import { readFile } from "../../src/workbook/file/read-sources";
import { filesOf, ROOT } from "./cases";

export function rowsOf(text: string): string[][] {
  return Papa.parse<string[]>(text, { skipEmptyLines: true }).data;
}

/** A norm's example, as rows that a test may change. */
export function exampleOf(family: string): Record<string, any[][]> {
  const folder = path.join(ROOT, "examples/formatos", family.toLowerCase());
  return Object.fromEntries(
    fs
      .readdirSync(folder)
      .sort()
      .map((file) => [
        path.parse(file).name,
        rowsOf(fs.readFileSync(path.join(folder, file), "utf8")),
      ]),
  );
}

export function validated(tables) {
  return validate(filesOf(tables), UNATTENDED);
}

/** Files as the pane's picker or the command line hands them over. */
export async function sourcesOf(files: Record<string, string | Uint8Array>) {
  const read = Object.entries(files).map(([name, content]) =>
    readFile({ name, bytes: typeof content === "string" ? Buffer.from(content) : content }),
  );
  return (await Promise.all(read)).flat();
}

export async function candidatesFrom(files: Record<string, string | Uint8Array>) {
  return candidatesOf(await sourcesOf(files));
}

/** Each file as the table that it is taken for, with the table's own checks. */
export async function tablesFrom(files: Record<string, string | Uint8Array>) {
  const findings = new Findings();
  const tables = await readSorted(sort(await candidatesFrom(files), TABLES), findings, UNATTENDED);
  return { tables, findings: findings.list() };
}
