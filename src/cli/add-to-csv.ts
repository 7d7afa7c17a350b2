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
import type { Field, TableDefinition } from "../tables/table";
import { exists, readBytes, writeAtomically } from "./files";
import { exitCodeOf, printFindings } from "./report";
import { readSources } from "./sources";

/** The file with the rows at its end. A column that they fill and it lacks is added at the right. */
function withRows(text: string, { definition, rows }: Contents): string {
  const [own = [], ...lines] = Papa.parse<string[]>(text.slice(1).trimEnd(), {
    delimiter: ",",
  }).data;
  const fields = Object.entries(definition.fields);
  const lacking = fields
    .filter(
      ([key, { header }]) =>
        !own.includes(header) && rows.some((row) => (row[key] ?? null) !== null),
    )
    .map(([, { header }]) => header);
  const headers = [...own, ...lacking];
  const added = rows.map((row) =>
    headers.map((header) => {
      const [key, field] = fields.find(([, one]) => one.header === header) ?? [];
      return key && field ? textForFile(row[key] as CellValue, field) : "";
    }),
  );
  const widened = lines.map((line) => [...line, ...headers.slice(line.length).fill("")]);
  const above = lacking.length > 0 ? `\uFEFF${Papa.unparse([headers, ...widened])}\r\n` : text;
  return `${above}${Papa.unparse(added)}\r\n`;
}

/** Rows can only be added under a file that is laid out as they are. */
async function currentText(file: string, { fields }: TableDefinition): Promise<string> {
  const headersOf = (some: readonly Field[]): string =>
    `\uFEFF${Papa.unparse([some.map(({ header }) => header)])}`;
  const all = Object.values(fields);
  if (!(await exists(file))) return `${headersOf(all)}\r\n`;
  const text = `\uFEFF${decodeText(await readBytes(file)).replace(/^\uFEFF/, "")}`;
  if (!text.startsWith(headersOf(all.filter(({ required }) => required)))) {
    throw new UserError(
      `${file} no empieza con los encabezados de la plantilla, separados por comas, y no se modificó. Indique un archivo nuevo y pase sus filas a este.`,
    );
  }
  return `${text.trimEnd().replace(/\r?\n/g, "\r\n")}\r\n`;
}

export async function addToCsv(file: string, contents: Contents): Promise<void> {
  await writeAtomically(file, withRows(await currentText(file, contents.definition), contents));
}

/** A file that cannot take its rows is found before any is written. */
export async function addToCsvs(files: readonly (readonly [string, Contents])[]): Promise<void> {
  for (const [file, { definition }] of files) await currentText(file, definition);
  for (const [file, contents] of files) await addToCsv(file, contents);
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
      await writeAtomically(salida, withRows(text, { definition: table, rows }));
    printFindings(findings.list());
    console.log(
      findings.hasErrors
        ? "No se escribió nada: corrija los errores."
        : `${countText(rows.length, "fila nueva", "filas nuevas")} en ${salida}`,
    );
    return exitCodeOf(findings.list());
  };
}
