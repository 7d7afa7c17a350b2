import { createHash } from "node:crypto";
import { calculate, calculateRead, type Calculation } from "../actions/calculate";
import { newSheets, procedureSheets } from "../actions/case-sheets";
import { fitCase } from "../actions/fit-case";
import { writeLiquidation } from "../actions/liquidate";
import type { CaseCheck, ReadCase } from "../actions/read-case";
import { sheetsOf, type Candidate } from "../actions/sources";
import { UNATTENDED } from "../core/task";
import { UserError } from "../core/user-error";
import { NOTES_SHEET, notesSheet } from "../sheets/findings-sheet";
import type { SheetData } from "../sheets/sheet-data";
import { Findings, type Finding } from "../tables/findings";
import { MemoryWorkbook } from "../workbook/file/memory-workbook";
import { writeXlsxNatively } from "./native-deflate";
import { settledTables, withSettled } from "./settled-tables";

/** A case on the sheets of a new workbook, and its calculation there unless that found errors. */
interface LaidOut {
  readonly workbook: MemoryWorkbook;
  readonly existing: readonly Candidate[];
  readonly calculation: Calculation | undefined;
  readonly findings: Findings;
}

async function layOut(
  read: ReadCase,
  ofReading: readonly Finding[],
  also?: CaseCheck,
): Promise<LaidOut> {
  const workbook = new MemoryWorkbook(newSheets(procedureSheets(read.procedure, read)));
  const settled = settledTables(read.data, ofReading);
  const existing = await withSettled(await sheetsOf(workbook, UNATTENDED), settled);
  const findings = new Findings();
  return {
    workbook,
    existing,
    findings,
    calculation: await calculate(existing, findings, UNATTENDED, also),
  };
}

/** The results first, which is what the file is opened for, and then the inputs that they point at. */
async function fileOf(
  { workbook, calculation, ...laidOut }: LaidOut,
  notes?: SheetData,
): Promise<Uint8Array> {
  const inputs = workbook.sheets();
  const written =
    calculation &&
    (await writeLiquidation(
      workbook,
      { ...laidOut, calculation },
      "excel",
      UNATTENDED,
      createHash("sha256"),
    ));
  if (!written?.outcome)
    throw new UserError(`No se pudo armar el libro. ${laidOut.findings.list()[0]?.message ?? ""}`);
  if (notes) await workbook.write([notes], UNATTENDED);
  return writeXlsxNatively([...workbook.sheets().slice(inputs.length), ...inputs]);
}

/** A notice about a whole table, whose file bears its sheet's name. */
function holdsForFiles(
  { severity, sheet, line, related, message }: Finding,
  { data }: ReadCase,
): boolean {
  const namesRow = line !== undefined || related !== undefined || /\bfilas? \d/.test(message);
  const isRenamed = data.tables.some(
    (table) => table.definition.name === sheet && table.sheet !== sheet,
  );
  return severity === "aviso" && !namesRow && !isRenamed;
}

/**
 * Liquidates a case read from `files` into a workbook, or gives undefined if it has errors. Formulas
 * need the calculation on the sheets. A finding must name its place in the files, so where that
 * differs the case is calculated on them too.
 */
export async function liquidationWorkbook(
  read: ReadCase,
  files: readonly Candidate[],
  findings: Findings,
  also?: CaseCheck,
): Promise<{ calculation: Calculation; bytes: Uint8Array } | undefined> {
  const ofReading = findings.list();
  const fitted = fitCase(read, findings);
  const laidOut = await layOut(fitted, ofReading, also);
  const onSheets = laidOut.findings.list();
  const servesBoth = findings.size === 0 && onSheets.every((one) => holdsForFiles(one, read));
  if (servesBoth) findings.include(onSheets);
  const calculation = servesBoth
    ? laidOut.calculation
    : await calculateRead(read, files, findings, UNATTENDED, also);
  if (!calculation) return undefined;
  // Sums hide the doubts about single rows, and raise false ones of their own.
  const notes = fitted === read ? undefined : notesSheet(NOTES_SHEET, findings.list());
  return { calculation, bytes: await fileOf(laidOut, notes) };
}
