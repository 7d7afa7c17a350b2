import path from "node:path";
import { PARAMETERS } from "../formats/parameters";
import { isNamed } from "../formats/read/recognise";
import type { Notation, Source } from "../formats/table";
import { UserError } from "../formats/user-error";
import { readFile } from "../workbook/file/read-sources";
import { filesIn, readBytes } from "./files";

const DATA_FILE = /^[^.~].*\.(csv|txt|tsv|xlsx|xlsm|xls)$/i;

const NOTATIONS: Readonly<Record<string, Notation>> = { punto: "point", coma: "comma" };

export interface ReadOptions {
  readonly decimal?: string;
}

async function sourcesOf(file: string, name: string): Promise<Source[]> {
  return readFile({ name, bytes: await readBytes(file) });
}

/** A workbook with its own `Parametros` is another case, such as an earlier `--salida`. */
async function folderSources(folder: string, names: readonly string[]): Promise<Source[]> {
  const sources: Source[][] = [];
  for (const name of names.filter((one) => DATA_FILE.test(one))) {
    const own = await sourcesOf(path.join(folder, name), name);
    if (own.some(({ file }) => file?.hasOtherTabs && isNamed(PARAMETERS, file.tab ?? "")))
      console.error(`No se lee ${name}: es un caso aparte.`);
    else sources.push(own);
  }
  if (sources.length > 0) return sources.flat();
  throw new UserError(
    `La carpeta «${folder}» no tiene archivos de datos (.csv, .txt, .xlsx, .xls). Si el caso es un libro, indique ese archivo.`,
  );
}

/** Files and the files of folders, each to be taken as one of several. */
export async function readFiles(
  targets: readonly string[],
  { decimal }: ReadOptions = {},
): Promise<Source[]> {
  const notation = decimal === undefined ? undefined : NOTATIONS[decimal];
  if (decimal !== undefined && !notation) throw new UserError("--decimal debe ser punto o coma.");
  const sources: Source[][] = [];
  for (const target of targets) {
    const names = await filesIn(target);
    const isRepeated = targets.some(
      (other) => other !== target && path.basename(other) === path.basename(target),
    );
    sources.push(
      await (names
        ? folderSources(target, names)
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
  return sources.map(({ file, ...sheet }) => ({ ...sheet, name: file?.tab ?? sheet.name }));
}
