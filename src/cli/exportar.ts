import path from "node:path";
import { exportFormat, type ExportOptions } from "../actions/export";
import { holding, sort } from "../actions/sorting";
import { candidatesOf, type Candidate } from "../actions/sources";
import { isPeriod } from "../core/calendar";
import { UNATTENDED } from "../core/task";
import { UserError } from "../core/user-error";
import { countText, listText } from "../core/wording";
import { TABLES, familyOf, OFFICIAL_FORMATS } from "../procedures/catalog";
import type { FileKind } from "../procedures/declarations/family";
import { SEPARATORS, type Separator } from "../tables/export/text";
import type { TableDefinition } from "../tables/table";
import { bytesOf } from "../workbook/file/export-bytes";
import { formatOf, oneOf } from "./arguments";
import { writeAtomically, writeNew } from "./files";
import { checkOutsideInputs } from "./overlap";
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
    await checkOutsideInputs(output, targets);
    const bytes = await bytesOf(file);
    // Under a name that the user did not choose, there may be something else.
    await (output === salida ? writeAtomically(output, bytes) : writeNew([[output, bytes]]));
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
        ? `Se ${rows === 1 ? "exportó" : "exportaron"} ${countText(rows, "fila")} a ${output}`
        : "No se exportó: corrija los errores o, si las filas se pudieron leer, use --forzar.",
    );
    // Tabs are the released default, on which scripts may count.
    if (output && /\.csv$/i.test(output) && options.separador === undefined)
      console.log("Va separado por tabulaciones. Para un .csv, use --separador punto-y-coma.");
    const note = familyOf(format)?.filing.note;
    if (output && note) console.log(note);
  }
  return file ? EXIT.clean : EXIT.dataErrors;
}
