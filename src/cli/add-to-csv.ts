import Papa from "papaparse";
import { actionContext } from "../actions/extra-action";
import { candidatesOf } from "../actions/sources";
import { UNATTENDED } from "../core/task";
import { UserError } from "../core/user-error";
import { countText } from "../core/wording";
import type { ExtraAction } from "../procedures/declarations/extra-action";
import type { Contents } from "../sheets/template";
import type { CellValue } from "../tables/cells";
import { textForFile } from "../tables/export/values";
import { decodeText, parseText } from "../tables/read/text-file";
import type { TableDefinition } from "../tables/table";
import { exists, readBytes, writeAtomically } from "./files";
import { exitCodeOf, printFindings } from "./report";
import { readSources } from "./sources";

function linesOf({ definition, rows }: Contents): string {
  const fields = Object.entries(definition.fields);
  const cells = rows.map((row) =>
    fields.map(([key, field]) => textForFile(row[key] as CellValue, field)),
  );
  return `${Papa.unparse(cells)}\r\n`;
}

/** Rows can only be added under a file that is laid out as they are. */
async function currentText(file: string, { fields }: TableDefinition): Promise<string> {
  const newFile = `\uFEFF${Papa.unparse([Object.values(fields).map(({ header }) => header)])}\r\n`;
  if (!(await exists(file))) return newFile;
  const text = `\uFEFF${decodeText(await readBytes(file)).replace(/^\uFEFF/, "")}`;
  if (!text.startsWith(newFile.trimEnd())) {
    throw new UserError(
      `${file} no empieza con los encabezados de la plantilla, separados por comas, y no se modificó. Indique un archivo nuevo y pase sus filas a este.`,
    );
  }
  return `${text.trimEnd().replace(/\r?\n/g, "\r\n")}\r\n`;
}

export async function addToCsv(file: string, contents: Contents): Promise<void> {
  await writeAtomically(file, (await currentText(file, contents.definition)) + linesOf(contents));
}

/** The command of an extra action that adds rows to one table, here kept in a CSV of its own. */
export function addingToCsv(
  action: ExtraAction,
  table: TableDefinition,
): (target: string, options: { salida?: string }) => Promise<number> {
  return async (target, { salida = `${table.name}.csv` }) => {
    if (!/\.csv$/i.test(salida)) throw new UserError("--salida debe ser un archivo .csv.");
    const text = await currentText(salida, table);
    const context = actionContext(candidatesOf(await readSources([target])), false, UNATTENDED);
    const load: typeof context.load = async (wanted) =>
      wanted === table ? parseText(table.name, text.slice(1)) : context.load(wanted);
    const edits = await action.plan({ ...context, load });
    const rows = edits?.additions.find(({ definition }) => definition === table)?.rows ?? [];
    const { findings } = context;
    if (!findings.hasErrors && rows.length > 0)
      await writeAtomically(salida, text + linesOf({ definition: table, rows }));
    printFindings(findings.list());
    console.log(
      findings.hasErrors
        ? "No se escribió nada: corrija los errores."
        : `${countText(rows.length, "fila nueva", "filas nuevas")} en ${salida}`,
    );
    return exitCodeOf(findings.list());
  };
}
