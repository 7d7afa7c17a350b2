import Papa from "papaparse";
import { candidatesOf } from "../../src/actions/sources";
import { validate } from "../../src/actions/validate";
import { UNATTENDED } from "../../src/core/task";
import { FILES } from "../../src/procedures/sst/formats-example";
import { readFile } from "../../src/workbook/file/read-sources";
import { filesOf } from "./cases";

export function rowsOf(text: string): string[][] {
  return Papa.parse<string[]>(text, { skipEmptyLines: true }).data;
}

/** A norm's example, as rows that a test may change. */
export function exampleOf(family: keyof typeof FILES): Record<string, any[][]> {
  return Object.fromEntries(
    Object.entries(FILES[family]).map(([name, text]) => [name, rowsOf(text)]),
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
