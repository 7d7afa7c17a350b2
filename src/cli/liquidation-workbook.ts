import { createHash } from "node:crypto";
import type { Calculation } from "../actions/calculate";
import { newSheets, procedureSheets } from "../actions/case-sheets";
import { attach, type Attached } from "../actions/continuity/attached";
import { fitCase } from "../actions/fit-case";
import { liquidate } from "../actions/liquidate";
import { sheetsOf } from "../actions/sources";
import { UNATTENDED } from "../core/task";
import { UserError } from "../core/user-error";
import { NOTES_SHEET, notesSheet } from "../sheets/findings-sheet";
import type { Finding, Findings } from "../tables/findings";
import { MemoryWorkbook } from "../workbook/file/memory-workbook";
import { writeXlsxNatively } from "./native-deflate";
import { settledTables, withSettled } from "./settled-tables";

/** The results first, which is what the file is opened for, and then the inputs that they point at. */
export async function liquidationWorkbook(
  read: Calculation,
  known: Findings,
  ofReading: readonly Finding[],
  previous?: Attached,
): Promise<Uint8Array> {
  const fitted = fitCase(read, known);
  const inputs = newSheets(procedureSheets(read.procedure, fitted));
  const workbook = new MemoryWorkbook(inputs);
  attach(workbook, previous);
  const settled = settledTables(fitted.data, ofReading);
  const sheets = await withSettled(await sheetsOf(workbook, UNATTENDED), settled);
  const { outcome, findings } = await liquidate(workbook, "excel", UNATTENDED, {
    sheets,
    isUnquestioned: read.isUnquestioned,
    hash: createHash("sha256"),
  });
  if (!outcome) throw new UserError(`No se pudo armar el libro. ${findings[0]?.message ?? ""}`);
  // Sums hide the doubts about single rows, and raise false ones of their own.
  if (fitted !== read) await workbook.write([notesSheet(NOTES_SHEET, known.list())], UNATTENDED);
  return writeXlsxNatively([...workbook.sheets().slice(inputs.length), ...inputs]);
}
