import path from "node:path";
import { appendRows } from "../actions/append";
import { documentText } from "../actions/document-text";
import { groupBy } from "../core/grouping";
import { UNATTENDED } from "../core/task";
import { UserError } from "../core/user-error";
import { countText, listText } from "../core/wording";
import type { Answers, DocumentReader, Reading } from "../procedures/declarations/document-reader";
import { countRows, type Contents } from "../sheets/template";
import { isNamed } from "../tables/read/recognise";
import { decodeText, parseText } from "../tables/read/text-file";
import type { Source, TableDefinition } from "../tables/table";
import { MemoryWorkbook } from "../workbook/file/memory-workbook";
import { writeXlsx } from "../workbook/file/write-xlsx";
import { addToCsvs } from "./add-to-csv";
import { exists, filesIn, readBytes, refuseExisting, writeNew } from "./files";
import { EXIT, exitCodeOf, printFindings } from "./report";

type Options = { readonly salida?: string; readonly forzar?: boolean } & Record<string, unknown>;

interface Output {
  load(definition: TableDefinition): Promise<Source | undefined>;
  save(additions: readonly Contents[]): Promise<void>;
}

async function newWorkbook(file: string): Promise<Output> {
  await refuseExisting(file);
  return {
    load: () => Promise.resolve(undefined),
    async save(additions) {
      const workbook = new MemoryWorkbook();
      await appendRows(workbook, additions, UNATTENDED);
      await writeNew([[file, writeXlsx(workbook.sheets())]]);
    },
  };
}

async function caseFolder(folder: string): Promise<Output> {
  const names = (await exists(folder)) ? await filesIn(folder) : [];
  if (!names || (names.length === 0 && /\.(csv|txt|xls.?)$/i.test(folder)))
    throw new UserError("--salida debe ser un archivo .xlsx nuevo o una carpeta.");
  const fileOf = (table: TableDefinition): string =>
    path.join(
      folder,
      names.find((name) => /\.csv$/i.test(name) && isNamed(table, name.slice(0, -4))) ??
        `${table.name}.csv`,
    );
  return {
    load: async (table) =>
      (await exists(fileOf(table)))
        ? parseText(table.name, decodeText(await readBytes(fileOf(table))))
        : undefined,
    save: (additions) =>
      addToCsvs(additions.map((contents) => [fileOf(contents.definition), contents])),
  };
}

function printReading({ found, missing, findings }: Reading): void {
  for (const [group, parts] of groupBy(found, (part) => part.group)) {
    console.log(group);
    for (const { title, tables, rows, hasErrors } of parts)
      console.log(
        `  ${title} → ${hasErrors ? "no se carga" : `${listText(tables)} (${countText(rows, "fila")})`}`,
      );
  }
  if (missing.length > 0) console.log(`No están en el texto: ${missing.join("; ")}.`);
  printFindings(findings);
}

async function finish(
  reading: Reading,
  output: Output | undefined,
  { salida, forzar }: Options,
): Promise<number> {
  const { unanswered, additions, findings } = reading;
  if (unanswered.length > 0) {
    const flags = unanswered.map(({ flag, example }) => `--${flag} ${example}`);
    console.log(`Faltan datos que el texto no trae. Indique ${listText(flags)}.`);
    return EXIT.dataErrors;
  }
  const code = exitCodeOf(findings);
  const rows = countRows(additions);
  if (!output) console.log("No se guardó nada; para cargar estas filas, indique --salida.");
  else if (code !== EXIT.clean && !(forzar && rows > 0))
    console.log(
      "No se guardó nada. Corrija el texto o, con --forzar, guarde solo lo leído sin errores.",
    );
  else {
    if (rows > 0) await output.save(additions);
    console.log(
      `${countText(rows, "fila nueva", "filas nuevas")} en ${salida}. Revise las cifras con «liquida validar».`,
    );
  }
  return code;
}

/** The command of a document reader. */
export function readingWith(
  reader: DocumentReader,
): (file: string, options: Options) => Promise<number> {
  return async (file, options) => {
    const { salida } = options;
    const output =
      salida === undefined
        ? undefined
        : await (/\.xlsx$/i.test(salida) ? newWorkbook : caseFolder)(salida);
    const name = path.basename(file);
    const reading = await reader.read({
      name,
      text: documentText(name, await readBytes(file)),
      answers: options as Answers,
      load: async (definition) => output?.load(definition),
    });
    printReading(reading);
    return finish(reading, output, options);
  };
}
