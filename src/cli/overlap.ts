// Keeps an output off a command's inputs. Paths are compared by what they lead to, so links,
// hard links and a disk that ignores case make no difference.
import { realpath, stat } from "node:fs/promises";
import path from "node:path";
import { UserError } from "../core/user-error";
import { wasGenerated } from "../sheets/ownership";
import { exists, filesIn } from "./files";
import { isWholeCase, readFiles } from "./sources";

/** Undefined for a path that leads nowhere. */
async function identityOf(target: string): Promise<string | undefined> {
  const found = await stat(target, { bigint: true }).catch(() => undefined);
  if (!found) return undefined;
  // Some network disks number no file.
  return found.ino === 0n ? realpath(target) : `${found.dev}:${found.ino}`;
}

/** The targets and all that is under them, as identity and path. Hidden names are never read. */
async function reachedFrom(targets: readonly string[]): Promise<[string, string][]> {
  const [reached, entered, pending] = [[] as [string, string][], new Set<string>(), [...targets]];
  for (const target of pending) {
    const identity = await identityOf(target);
    if (identity === undefined) continue;
    reached.push([identity, target]);
    if (entered.has(identity)) continue;
    entered.add(identity);
    for (const name of (await filesIn(target)) ?? [])
      if (!name.startsWith(".")) pending.push(path.join(target, name));
  }
  return reached;
}

/** A page, a calendar, a report or a whole case: reading a folder takes no rows from these. */
async function isEarlierOutput(file: string): Promise<boolean> {
  if (!/\.xlsx$/i.test(file)) return /\.(html|ics)$/i.test(file);
  const sheets = await readFiles([file]);
  return isWholeCase(sheets) || sheets.every(({ grid }) => wasGenerated(grid));
}

export async function checkNotInput(output: string, targets: readonly string[]): Promise<void> {
  const identity = await identityOf(output);
  if (identity === undefined) return;
  for (const [other, file] of await reachedFrom(targets)) {
    if (other === identity && (targets.includes(file) || !(await isEarlierOutput(file))))
      throw new UserError(
        `--salida no puede ser el mismo libro o archivo que se lee («${file}»). Indique otro.`,
      );
  }
}

async function nearestFolder(output: string): Promise<string> {
  const folder = path.dirname(output);
  return folder === output || (await exists(folder)) ? folder : nearestFolder(folder);
}

/** For an output with rows of its own, which the next run on that folder would read twice. */
export async function checkOutsideInputs(
  output: string,
  targets: readonly string[],
): Promise<void> {
  await checkNotInput(output, targets);
  const destination = await realpath(output).catch(() => output);
  const folders = [
    await identityOf(await nearestFolder(output)),
    await identityOf(await nearestFolder(destination)),
  ];
  if ((await reachedFrom(targets)).some(([identity]) => folders.includes(identity)))
    throw new UserError(
      "--salida no puede estar en la carpeta que se lee: la próxima vez se leería como un dato más. Indique otra.",
    );
}
