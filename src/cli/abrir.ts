import { existsSync } from "node:fs";
import path from "node:path";
import { newSheets, procedureExample, procedureSheets, type Drawing } from "../actions/case-sheets";
import { fitCase } from "../actions/fit-case";
import { findExample, PROCEDURES } from "../procedures/catalog";
import { readCase } from "../actions/read-case";
import { DataErrors } from "../actions/review/subject";
import { candidatesOf } from "../actions/sources";
import { Findings } from "../tables/findings";
import { MAX_SHEET_NAME_LENGTH } from "../core/limits";
import type { Source } from "../tables/table";
import { UNATTENDED } from "../core/task";
import { UserError } from "../core/user-error";
import { sameName } from "../workbook/file/sheet-names";
import { MAX_ROWS } from "../sheets/sheet-data";
import { writeXlsx, writeXlsxInSteps } from "../workbook/file/write-xlsx";
import { UNCOMPRESSED } from "../workbook/file/write/zip-writer";
import { openBrowser } from "./browser";
import { readBytes } from "./files";
import { EXIT } from "./report";
import { serve } from "./server";
import { readSources } from "./sources";

/** Files may differ only in their extension, or past the length of a sheet's name. */
function sheetNameFor(file: string, taken: readonly string[]): string {
  const allowed = file.replace(/[\\/?*:[\]']/g, " ");
  for (let copy = 1; ; copy += 1) {
    const suffix = copy === 1 ? "" : ` (${copy})`;
    const name = allowed.slice(0, MAX_SHEET_NAME_LENGTH - suffix.length) + suffix;
    if (!taken.some((other) => sameName(other, name))) return name;
  }
}

/** Data with errors opens cell for cell, so that it can be mended there. */
function asItCame(sources: readonly Source[]): Uint8Array {
  const names: string[] = [];
  const sheets = sources.map((source) => {
    const name = sheetNameFor(source.name, names);
    names.push(name);
    return { name, cells: source.grid.slice(), columns: [], styles: [] };
  });
  return writeXlsx(sheets, { dateSystem: sources[0]?.dateSystem });
}

/** An example is small, and the page opens it sooner with nothing to inflate. */
function exampleBook(example: Drawing): Promise<Uint8Array> {
  return writeXlsxInSteps(newSheets(example), UNATTENDED, {}, UNCOMPRESSED);
}

async function workbookFor(target: string | undefined): Promise<Uint8Array> {
  if (target === undefined) return exampleBook(await procedureExample(PROCEDURES[0], UNATTENDED));
  const named = existsSync(target) ? undefined : findExample(target);
  if (named) {
    console.log(named.example.note);
    return exampleBook(await procedureExample(named.procedure, UNATTENDED, named.example));
  }
  // Reading it here refuses a damaged file before a browser opens on it.
  const sources = await readSources([target]);
  if (/\.xls[xm]$/i.test(target)) return readBytes(target);
  const findings = new Findings();
  const read = await readCase(candidatesOf(sources), findings, UNATTENDED);
  // Too long to be mended in a sheet, and only sound rows can be summed.
  if (!read && sources.some(({ grid }) => grid.length > MAX_ROWS))
    throw new DataErrors("El caso", findings.list());
  if (!read) return asItCame(sources);
  const notices = new Findings();
  const fitted = fitCase(read, notices);
  for (const { message } of notices.list()) console.log(message);
  return writeXlsx(newSheets(procedureSheets(read.procedure, fitted)));
}

function portOf(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new UserError("--puerto debe ser un número de 0 a 65535.");
}

export async function abrir(
  target: string | undefined,
  { puerto, sinNavegador }: { puerto?: string; sinNavegador?: boolean },
): Promise<number> {
  const fileName = `${target === undefined ? "ejemplo" : path.parse(path.resolve(target)).name}.xlsx`;
  const { url } = await serve({
    port: portOf(puerto),
    workbook: await workbookFor(target),
    fileName,
  });
  console.log(
    `Liquida está en ${url}\nSolo es accesible desde este equipo. Para terminar, presione Ctrl+C.`,
  );
  if (!sinNavegador) openBrowser(url);
  return EXIT.clean;
}
