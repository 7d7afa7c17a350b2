import path from "node:path";
import { asSheets } from "../actions/sources";
import { UserError } from "../core/user-error";
import { PARAMETERS } from "../tables/parameters";
import { bearsName } from "../tables/read/recognise";
import { decodeText } from "../tables/read/text-file";
import { NOTATIONS, type Source } from "../tables/table";
import { readFile } from "../workbook/file/read-sources";
import { isSeriesJson } from "../workbook/file/read/series-json";
import { oneOf } from "./arguments";
import { filesIn, readBytes } from "./files";

const DATA_FILE = /\.(csv|txt|tsv|prn|dat|xlsx|xlsm|xls)$/i;
const NEVER_DATA = /^[.~]|^(thumbs\.db|desktop\.ini)$|\.(md|pdf|docx?|html?|ics|png|jpe?g|tmp)$/i;

export interface ReadOptions {
  readonly decimal?: string;
}

async function sourcesOf(file: string, name: string): Promise<Source[]> {
  return readFile({ name, bytes: await readBytes(file) });
}

/** A JSON may be a download of rates. Any other, such as a saved result, is no data. */
async function downloadIn(file: string, name: string): Promise<Source[]> {
  const bytes = await readBytes(file);
  return isSeriesJson(decodeText(bytes.subarray(0, 100))) ? readFile({ name, bytes }) : [];
}

/** Several tables, of which one is `Parametros`. */
export function isWholeCase(sources: readonly Source[]): boolean {
  return sources.length > 1 && sources.some((source) => bearsName(PARAMETERS, source));
}

/** A file that cannot be read comes as an empty source, so that it is reported rather than passed over. */
async function entrySources(folder: string, entry: string): Promise<Source[]> {
  const [file, name] = [path.join(folder, entry), entry.replaceAll(path.sep, "/")];
  if (await filesIn(file)) return folderSources(folder, entry);
  if (/\.json$/i.test(entry)) return downloadIn(file, name);
  if (!DATA_FILE.test(entry))
    return [{ name, grid: [], dateSystem: 1900, isText: true, file: { label: name } }];
  return sourcesOf(file, name);
}

/** A subfolder or a workbook with its own `Parametros` is another case, such as an earlier `--salida`. */
async function folderSources(folder: string, under = ""): Promise<Source[]> {
  const sources: Source[][] = [];
  for (const name of ((await filesIn(path.join(folder, under))) ?? []).filter(
    (one) => !NEVER_DATA.test(one),
  )) {
    const own = await entrySources(folder, path.join(under, name));
    if (isWholeCase(own)) console.error(`No se lee ${path.join(under, name)}: es un caso aparte.`);
    else sources.push(own);
  }
  if (sources.length > 0 || under) return sources.flat();
  throw new UserError(
    `La carpeta «${folder}» no tiene archivos de datos (.csv, .txt, .xlsx, .xls). Si el caso es un libro, indique ese archivo.`,
  );
}

/** Files and the files of folders, each to be taken as one of several. */
export async function readFiles(
  targets: readonly string[],
  { decimal }: ReadOptions = {},
): Promise<Source[]> {
  const mark = oneOf("--decimal", decimal, ["punto", "coma"]);
  const notation = mark && NOTATIONS[mark];
  const sources: Source[][] = [];
  for (const target of targets) {
    const names = await filesIn(target);
    const isRepeated = targets.some(
      (other) => other !== target && path.basename(other) === path.basename(target),
    );
    sources.push(
      await (names
        ? folderSources(target)
        : sourcesOf(target, isRepeated ? target : path.basename(target))),
    );
  }
  return sources.flat().map((source) => ({ ...source, notation }));
}

/** As `readFiles`, but a lone workbook of several sheets is read as the pane would read it. */
export async function readSources(
  targets: readonly string[],
  options: ReadOptions = {},
): Promise<Source[]> {
  const sources = await readFiles(targets, options);
  const [target = "", ...others] = targets;
  if (others.length > 0 || sources.length < 2 || (await filesIn(target))) return sources;
  return asSheets(sources);
}
