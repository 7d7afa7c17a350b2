import { createHash } from "node:crypto";
import { calculateRead, type Calculation } from "../actions/calculate";
import { newSheets, procedureSheets } from "../actions/case-sheets";
import type { Predecessor } from "../actions/continuity/predecessor";
import { fitCase } from "../actions/fit-case";
import { writeLiquidation } from "../actions/liquidate";
import { readCase } from "../actions/read-case";
import { sheetsOf } from "../actions/sources";
import { UNATTENDED } from "../core/task";
import { UserError } from "../core/user-error";
import { NOTES_SHEET, notesSheet } from "../sheets/findings-sheet";
import { Findings, type Finding } from "../tables/findings";
import { MemoryWorkbook } from "../workbook/file/memory-workbook";
import { writeXlsxNatively } from "./native-deflate";
import { settledTables, withSettled } from "./settled-tables";

/** The results first, which is what the file is opened for, and then the inputs that they point at. */
export async function liquidationWorkbook(
  read: Calculation,
  known: Findings,
  ofReading: readonly Finding[],
  previous?: Predecessor,
): Promise<Uint8Array> {
  const fitted = fitCase(read, known);
  const inputs = newSheets(procedureSheets(read.procedure, fitted));
  const workbook = new MemoryWorkbook(inputs);
  const settled = settledTables(fitted.data, ofReading);
  const existing = await withSettled(await sheetsOf(workbook, UNATTENDED), settled);
  const findings = new Findings();
  const laidOut = await readCase(existing, findings, UNATTENDED);
  const calculation =
    laidOut &&
    (await calculateRead(
      laidOut,
      existing,
      findings,
      UNATTENDED,
      previous?.check,
      read.isUnquestioned,
    ));
  const written =
    calculation &&
    (await writeLiquidation(
      workbook,
      { existing, calculation, findings },
      "excel",
      UNATTENDED,
      createHash("sha256"),
    ));
  if (!written?.outcome)
    throw new UserError(`No se pudo armar el libro. ${findings.list()[0]?.message ?? ""}`);
  // Sums hide the doubts about single rows, and raise false ones of their own.
  if (fitted !== read) await workbook.write([notesSheet(NOTES_SHEET, known.list())], UNATTENDED);
  return writeXlsxNatively([...workbook.sheets().slice(inputs.length), ...inputs]);
}
