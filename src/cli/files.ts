import { readFileSync } from "node:fs";
import { access, constants, lstat, readdir, realpath, stat } from "node:fs/promises";
import { UserError } from "../core/user-error";
import { checkFileSize } from "../core/limits";
import { withDrafts, type Content, type Destination } from "./drafts";
import { expectInput } from "./heap";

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
  EDQUOT: "se agotó su cuota de disco",
  EFBIG: "es más grande de lo que el disco admite",
  EIO: "el disco o la red fallaron. Vuelva a intentarlo",
  ELOOP: "es un enlace que lleva a sí mismo. Revise la ruta",
  ENAMETOOLONG: "el nombre es demasiado largo. Acórtelo",
};

/** Says in Spanish why the system refused a path. */
async function onPath<T>(target: string, work: () => Promise<T> | T): Promise<T> {
  try {
    return await work();
  } catch (error) {
    const cause = SYSTEM_CAUSES[(error as NodeJS.ErrnoException).code ?? ""];
    throw cause ? new UserError(`«${target}»: ${cause}.`) : error;
  }
}

/** One over the limit is refused before it is loaded. */
export function readBytes(file: string): Promise<Uint8Array> {
  return onPath(file, async () => {
    const { size } = await stat(file);
    checkFileSize(size, file);
    expectInput(size);
    // The other reads half a megabyte at a time, each a trip to another thread.
    return readFileSync(file);
  });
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

/** A link that leads nowhere also holds its name. */
export async function refuseExisting(file: string): Promise<void> {
  if (await lstat(file).catch(() => undefined))
    throw new UserError(
      `«${file}» ya existe y podría tener datos. Bórrelo o indique otra --salida.`,
    );
}

/** Where the content goes: a link is followed, as any program that saves a file would. */
async function destinationOf(file: string): Promise<Destination> {
  const earlier = await stat(file).catch(() => undefined);
  if (!earlier) return { file };
  if (!earlier.isFile())
    throw new UserError(`«${file}» es una carpeta o un dispositivo. Indique un archivo.`);
  // Renaming over a read-only file would succeed.
  await access(file, constants.W_OK);
  return { file: await realpath(file), mode: earlier.mode };
}

/** A failure half way leaves the earlier file whole. */
export function writeAtomically(file: string, content: Content): Promise<void> {
  return withDrafts((drafts) =>
    onPath(file, async () => {
      await drafts.add(await destinationOf(file), content);
      drafts.publish();
    }),
  );
}

/** Writes all of the files or none, and replaces nothing. */
export function writeNew(files: readonly (readonly [string, Content])[]): Promise<void> {
  return withDrafts(async (drafts) => {
    for (const [file, content] of files) await onPath(file, () => drafts.add({ file }, content));
    // Checked last, since a name that was free when the command began may not be by now.
    for (const [file] of files) await refuseExisting(file);
    await onPath(files[0]?.[0] ?? "", () => drafts.publish());
  });
}
