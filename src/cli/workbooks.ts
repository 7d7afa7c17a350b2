import { newSheets, procedureSheets } from "../actions/case-sheets";
import { liquidate } from "../actions/liquidate";
import type { ReadCase } from "../actions/read-case";
import { UNATTENDED } from "../formats/task";
import { UserError } from "../formats/user-error";
import { MemoryWorkbook } from "../workbook/file/memory-workbook";
import { writeXlsx } from "../workbook/file/write-xlsx";

/** The results first, which is what the file is opened for, and then the inputs that they point at. */
export async function liquidationWorkbook(read: ReadCase): Promise<Uint8Array> {
  const inputs = newSheets(procedureSheets(read.procedure, read));
  const workbook = new MemoryWorkbook(inputs);
  const { outcome, findings } = await liquidate(workbook, "excel", UNATTENDED);
  if (!outcome) throw new UserError(`No se pudo armar el libro. ${findings[0]?.message ?? ""}`);
  return writeXlsx([...workbook.sheets().slice(inputs.length), ...inputs]);
}
