import path from "node:path";
import { exportFormat, PORTAL_NOTE, type ExportOptions, type FileKind } from "../actions/export";
import { holding, sort } from "../actions/sorting";
import { candidatesOf, type Candidate } from "../actions/sources";
import { TABLES } from "../actions/procedures";
import { SEPARATORS, type Separator } from "../formats/export/text";
import { familyOf, OFFICIAL_FORMATS } from "../formats/official";
import type { TableDefinition } from "../formats/table";
import { UNATTENDED } from "../formats/task";
import { UserError } from "../formats/user-error";
import { countText, listText } from "../formats/wording";
import { isPeriod } from "../norms/calendar";
import { bytesOf } from "../workbook/file/export-bytes";
import { checkNotInput, formatOf, oneOf } from "./arguments";
import { filesIn, refuseExisting, writeAtomically } from "./files";
import { EXIT, printFindings, printJson } from "./report";
import { readSources, type ReadOptions } from "./sources";

interface Options extends ReadOptions {
  readonly formato?: string;
  readonly salida?: string;
  readonly como?: string;
  readonly separador?: string;
  readonly periodo?: string;
  readonly empresa?: string;
  readonly forzar?: boolean;
  readonly json?: boolean;
}

const KINDS: readonly FileKind[] = ["xlsx", "xls", "txt"];
const OUTPUT_FILE = /\.(xlsx|xls|txt|csv)$/i;

function onlyFormat(candidates: readonly Candidate[]): TableDefinition {
  const sorted = sort(candidates, TABLES);
  const present = OFFICIAL_FORMATS.filter((format) => holding(format, sorted).length > 0);
  if (present[0] && present.length === 1) return present[0];
  throw new UserError(
    `Indique con --formato cuál se exporta: ${listText(
      (present.length > 0 ? present : OFFICIAL_FORMATS).map(({ name }) => name),
      "o",
    )}.`,
  );
}

function exportOptions({
  salida = "",
  como,
  separador,
  periodo,
  empresa,
  forzar,
}: Options): ExportOptions {
  if (periodo !== undefined && !isPeriod(Number(periodo)))
    throw new UserError("--periodo debe ser un mes AAAAMM, como 201802.");
  const implied = OUTPUT_FILE.exec(salida)?.[1]?.toLowerCase().replace("csv", "txt");
  if (como && implied && como !== implied)
    throw new UserError(`--como ${como} no corresponde a la extensión de --salida.`);
  return {
    kind: oneOf("--como", como ?? implied ?? (separador && "txt"), KINDS),
    separator: oneOf("--separador", separador, Object.keys(SEPARATORS) as Separator[]),
    period: periodo === undefined ? undefined : Number(periodo),
    company: empresa,
    despiteErrors: forzar,
  };
}

/** In a folder that is being read, the export would replace an input or be read as one next time. */
async function checkOutput(output: string, targets: readonly string[]): Promise<void> {
  await checkNotInput(output, targets);
  for (const target of targets) {
    const isInside =
      !path.relative(target, path.dirname(output)).startsWith("..") &&
      path.parse(path.resolve(target)).root === path.parse(path.resolve(output)).root;
    if (isInside && (await filesIn(target))) {
      throw new UserError("--salida no puede estar en la carpeta que se lee. Indique otra.");
    }
  }
}

export async function exportar(targets: string[], options: Options): Promise<number> {
  const [settings, { salida = "." }] = [exportOptions(options), options];
  const candidates = candidatesOf(await readSources(targets, options));
  const format =
    options.formato === undefined
      ? onlyFormat(candidates)
      : formatOf(options.formato, OFFICIAL_FORMATS);
  const { findings, file, rows } = await exportFormat(candidates, format, settings, UNATTENDED);
  const output = file && (OUTPUT_FILE.test(salida) ? salida : path.join(salida, file.name));
  if (file && output) {
    await checkOutput(output, targets);
    // The user did not choose this name, and may keep something else under it.
    if (output !== salida) await refuseExisting(output);
    await writeAtomically(output, await bytesOf(file));
  }
  if (options.json)
    printJson(
      { exportado: output ? [{ formato: format.name, archivo: output, filas: rows }] : [] },
      findings,
    );
  else {
    printFindings(findings);
    console.log(
      output
        ? `Se exportó ${countText(rows, "fila")} a ${output}`
        : "No se exportó: corrija los errores o, si las filas se pudieron leer, use --forzar.",
    );
    if (output && familyOf(format)?.id === "056-2020") console.log(PORTAL_NOTE);
  }
  return file ? EXIT.clean : EXIT.dataErrors;
}
