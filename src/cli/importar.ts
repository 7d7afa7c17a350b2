import { runAction } from "../actions/extra-action";
import { importSources, type Imported } from "../actions/import";
import { UNATTENDED } from "../core/task";
import { countText, listText } from "../core/wording";
import type { ExtraAction } from "../procedures/declarations/extra-action";
import type { Finding } from "../tables/findings";
import { PARAMETERS } from "../tables/parameters";
import { MemoryWorkbook } from "../workbook/file/memory-workbook";
import { writeXlsx } from "../workbook/file/write-xlsx";
import { checkIsXlsx, formatOf } from "./arguments";
import { refuseExisting, writeNew } from "./files";
import { checkOutsideInputs } from "./overlap";
import { applyProfile, merged, type ProfileOptions } from "./profile";
import { EXIT, exitCodeOf, printFindings, printJson } from "./report";
import { readFiles, type ReadOptions } from "./sources";

interface Options extends ReadOptions, ProfileOptions {
  readonly salida: string;
  readonly json?: boolean;
}

async function importInto(
  workbook: MemoryWorkbook,
  targets: readonly string[],
  options: Options,
): Promise<Imported> {
  checkIsXlsx(options.salida);
  await refuseExisting(options.salida);
  const format = options.formato === undefined ? undefined : formatOf(options.formato);
  const { sources, findings } = await applyProfile(await readFiles(targets, options), options);
  if (exitCodeOf(findings) !== EXIT.clean) return { findings, tables: [], refused: [] };
  const imported = await importSources(workbook, sources, UNATTENDED, format);
  return { ...imported, findings: merged(findings, imported.findings) };
}

async function save(
  workbook: MemoryWorkbook,
  targets: readonly string[],
  output: string,
): Promise<void> {
  const sheets = workbook.sheets();
  // A whole case may stay among its files, because a later run leaves it out.
  if (!sheets.some(({ name }) => name === PARAMETERS.name))
    await checkOutsideInputs(output, targets);
  await writeNew([[output, writeXlsx(sheets)]]);
}

/** A workbook that lacked a refused file's rows would pass for complete, so none is written. */
async function finish(
  workbook: MemoryWorkbook,
  targets: readonly string[],
  { tables }: Imported,
  findings: readonly Finding[],
  { salida, json }: Options,
): Promise<number> {
  const saved = exitCodeOf(findings) === EXIT.clean && tables.length > 0;
  if (saved) await save(workbook, targets, salida);
  if (json)
    printJson(
      {
        importado: tables.map(({ name, files, rows }) => ({
          tabla: name,
          archivos: files,
          filas: rows,
        })),
      },
      findings,
    );
  else {
    printFindings(findings);
    const read = listText(tables.map(({ name, rows }) => `${name} (${countText(rows, "fila")})`));
    console.log(
      saved
        ? `Se ${tables.length === 1 ? "leyó" : "leyeron"} ${read}. Libro guardado en ${salida}; revíselo con «liquida validar».`
        : "No se guardó el libro.",
    );
  }
  return saved ? EXIT.clean : EXIT.dataErrors;
}

export async function importar(targets: string[], options: Options): Promise<number> {
  const workbook = new MemoryWorkbook();
  const imported = await importInto(workbook, targets, options);
  return finish(workbook, targets, imported, imported.findings, options);
}

/** The command of an extra action: it imports the files and acts on the new workbook. */
export function importingFor(
  action: ExtraAction,
): (targets: string[], options: Options & Record<string, unknown>) => Promise<number> {
  return async (targets, options) => {
    const workbook = new MemoryWorkbook();
    const imported = await importInto(workbook, targets, options);
    const option = action.option !== undefined && options[action.option.flag] === true;
    const result =
      exitCodeOf(imported.findings) === EXIT.clean
        ? await runAction(workbook, action, option, UNATTENDED)
        : undefined;
    return finish(
      workbook,
      targets,
      imported,
      [...(result?.findings ?? []), ...imported.findings],
      options,
    );
  };
}
