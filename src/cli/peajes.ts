import Papa from "papaparse";
import { candidatesOf } from "../actions/sources";
import { missingRows, pliegosOf, type TollRow } from "../procedures/tariffs/toll-rows";
import { Findings } from "../tables/findings";
import { readTable } from "../tables/read/read-table";
import { decodeText, parseText } from "../tables/read/text-file";
import { TOLLS } from "../procedures/sst/tables/toll-tables";
import { UNATTENDED } from "../core/task";
import { UserError } from "../core/user-error";
import { countText, dayText } from "../core/wording";
import { PARTS } from "../procedures/common/rules/parts";
import { exists, readBytes, writeAtomically } from "./files";
import { readSources } from "./sources";
import { exitCodeOf, printFindings } from "./report";

const HEADER = Object.values(TOLLS.fields).map((field) => field.header);
const NEW_FILE = `\uFEFF${Papa.unparse([HEADER])}\r\n`;

function linesOf(rows: readonly TollRow[]): string {
  const cells = rows.map((row) => [
    row.area,
    row.holder,
    dayText(row.start),
    ...PARTS.map((part) => row[part].toFixed(4)),
  ]);
  return `${Papa.unparse(cells)}\r\n`;
}

/** Rows can only be added under a file that is laid out as they are. */
async function currentText(file: string): Promise<string> {
  if (!(await exists(file))) return NEW_FILE;
  const text = `\uFEFF${decodeText(await readBytes(file)).replace(/^\uFEFF/, "")}`;
  if (!text.startsWith(NEW_FILE.trimEnd())) {
    throw new UserError(
      `${file} no empieza con los encabezados de la plantilla, separados por comas, y no se modificó. Indique un archivo nuevo y pase sus filas a este.`,
    );
  }
  return `${text.trimEnd().replace(/\r?\n/g, "\r\n")}\r\n`;
}

export async function peajes(
  target: string,
  { salida = "Peajes.csv" }: { salida?: string },
): Promise<number> {
  if (!/\.csv$/i.test(salida)) throw new UserError("--salida debe ser un archivo .csv.");
  const findings = new Findings();
  const text = await currentText(salida);
  const pliegos = await pliegosOf(candidatesOf(await readSources([target])), findings, UNATTENDED);
  const existing = await readTable(
    TOLLS,
    parseText(TOLLS.name, text.slice(1)),
    findings,
    UNATTENDED,
  );
  const rows = pliegos ? missingRows(pliegos, existing.rows, findings) : [];
  if (!findings.hasErrors && rows.length > 0) await writeAtomically(salida, text + linesOf(rows));
  printFindings(findings.list());
  console.log(
    findings.hasErrors
      ? "No se escribió nada: corrija los errores."
      : `${countText(rows.length, "fila nueva", "filas nuevas")} en ${salida}`,
  );
  return exitCodeOf(findings.list());
}
