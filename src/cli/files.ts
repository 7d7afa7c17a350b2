import { mkdir, readdir, readFile, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import path from "node:path";
import { decodeText, parseText } from "../formats/read/text-file";
import type { Source } from "../formats/table";
import { UserError } from "../formats/user-error";

const TEXT_FILE = /\.(csv|txt|tsv)$/i;
const WORKBOOK_FILE = /\.(xlsx|xlsm|xls|ods)$/i;

const SYSTEM_CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "no existe. Revise la ruta",
  ENOTDIR: "no existe. Revise la ruta",
  EACCES: "no hay permiso para usarlo",
  EPERM: "no hay permiso para usarlo, o está abierto en otro programa",
  EBUSY: "está abierto en otro programa. Ciérrelo",
  EISDIR: "es una carpeta. Indique un archivo",
  EEXIST: "parte de la ruta es un archivo. Indique otra",
  EROFS: "el disco es de solo lectura",
  ENOSPC: "no queda espacio en el disco",
};

/** Says in Spanish why the system refused a path. */
async function onPath<T>(target: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    const cause = SYSTEM_CAUSES[(error as NodeJS.ErrnoException).code ?? ""];
    throw cause ? new UserError(`«${target}»: ${cause}.`) : error;
  }
}

export function isWorkbookFile(file: string): boolean {
  return WORKBOOK_FILE.test(file);
}

export function readBytes(file: string): Promise<Uint8Array> {
  return onPath(file, () => readFile(file));
}

async function readFileSources(file: string): Promise<Source[]> {
  const bytes = await readBytes(file);
  if (!isWorkbookFile(file)) return [parseText(path.parse(file).name, decodeText(bytes))];
  const { readValues } = await import("../workbook/file/read-values");
  const { sheets, dateSystem } = await readValues(bytes);
  return sheets.map(({ name, grid }) => ({ name, grid, dateSystem, isText: false }));
}

/** The sheets of a workbook, the text files of a folder, or one text file. */
export async function readSources(target: string): Promise<Source[]> {
  if (!(await onPath(target, () => stat(target))).isDirectory()) return readFileSources(target);
  const names = (await onPath(target, () => readdir(target))).filter(
    (name) => TEXT_FILE.test(name) && !/^[.~]/.test(name),
  );
  if (names.length === 0)
    throw new UserError(
      `La carpeta «${target}» no tiene archivos .csv ni .txt. Si el caso es un libro, indique ese archivo.`,
    );
  return (
    await Promise.all(names.sort().map((name) => readFileSources(path.join(target, name))))
  ).flat();
}

export async function exists(target: string): Promise<boolean> {
  return stat(target).then(
    () => true,
    () => false,
  );
}

export async function isSameFile(one: string, other: string): Promise<boolean> {
  return (
    (await exists(one)) &&
    (await exists(other)) &&
    (await realpath(one)) === (await realpath(other))
  );
}

/** A failure half way leaves the earlier file whole. */
export function writeAtomically(file: string, content: Uint8Array | string): Promise<void> {
  return onPath(file, async () => {
    const draft = `${file}.${process.pid}.tmp`;
    await mkdir(path.dirname(file), { recursive: true });
    try {
      await writeFile(draft, content);
      await rename(draft, file);
    } finally {
      await rm(draft, { force: true });
    }
  });
}
