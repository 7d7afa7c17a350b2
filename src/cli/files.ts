import { mkdir, readdir, readFile, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import path from "node:path";
import { UserError } from "../formats/user-error";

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

export function readBytes(file: string): Promise<Uint8Array> {
  return onPath(file, () => readFile(file));
}

/** In order; undefined if the path is no folder. */
export function filesIn(target: string): Promise<string[] | undefined> {
  return onPath(target, async () =>
    (await stat(target)).isDirectory() ? (await readdir(target)).sort() : undefined,
  );
}

export async function exists(target: string): Promise<boolean> {
  return stat(target).then(
    () => true,
    () => false,
  );
}

export async function refuseExisting(file: string): Promise<void> {
  if (await exists(file))
    throw new UserError(
      `«${file}» ya existe y podría tener datos. Bórrelo o indique otra --salida.`,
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
