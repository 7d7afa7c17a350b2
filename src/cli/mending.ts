// What `corregir` and `aceptar` share. They do what a finding's buttons do in the pane,
// and change no file that holds data.
import { UserError } from "../core/user-error";
import { listText } from "../core/wording";
import { FINDING_KINDS } from "../procedures/catalog";
import type { Finding } from "../tables/findings";
import { PARAMETERS } from "../tables/parameters";
import { MemoryWorkbook } from "../workbook/file/memory-workbook";
import { writeXlsx } from "../workbook/file/write-xlsx";
import { checkIsXlsx } from "./arguments";
import { refuseExisting, writeNew } from "./files";
import { openWorkbook } from "./open-workbook";
import { checkOutsideInputs } from "./overlap";
import type { PreviousOptions } from "./previous";

export interface MendingOptions extends PreviousOptions {
  readonly codigo?: string;
  readonly hoja?: string;
  readonly fila?: string;
  readonly salida?: string;
}

/** A row is named as `validar` names it: in its sheet, or in the file that it came from. */
export function chooser(
  { codigo, hoja, fila }: MendingOptions,
  byOrigin = false,
): (finding: Finding) => boolean {
  const code = codigo?.toUpperCase();
  if (code !== undefined && !FINDING_KINDS.has(code))
    throw new UserError(`«${code}» no es el código de un hallazgo. «liquida validar» los muestra.`);
  if (fila !== undefined && !/^\d+$/.test(fila)) throw new UserError("--fila debe ser un número.");
  return (finding) => {
    const origin = byOrigin ? /^(.*?)(?:\.\w+)?, fila (\d+)$/.exec(finding.origin ?? "") : null;
    const [, sheet = finding.sheet, line = finding.line] = origin ?? [];
    return (
      (code ?? finding.code) === finding.code &&
      (hoja ?? sheet).toLowerCase() === sheet.toLowerCase() &&
      (fila === undefined || Number(fila) === Number(line))
    );
  };
}

export async function opened(target: string): Promise<MemoryWorkbook> {
  const { workbook, dropped } = await openWorkbook(target);
  if (dropped.length > 0) console.error(`La copia no conserva ${listText(dropped)}.`);
  return workbook;
}

export async function checkOutput(salida: string): Promise<void> {
  checkIsXlsx(salida);
  await refuseExisting(salida);
}

export async function save(
  workbook: MemoryWorkbook,
  target: string,
  salida: string,
): Promise<void> {
  const [sheets, dateSystem] = [workbook.sheets(), await workbook.dateSystem()];
  if (!sheets.some(({ name }) => name === PARAMETERS.name))
    await checkOutsideInputs(salida, [target]);
  await writeNew([[salida, writeXlsx(sheets, { dateSystem })]]);
  console.log(`Libro guardado en ${salida}`);
}
