import type { Notation, Source } from "../tables/table";
import type { Task } from "../core/task";
import { bytesOf } from "./file-bytes";

export async function sourcesOf(
  files: readonly File[],
  notation: Notation | undefined,
  task: Task,
): Promise<Source[]> {
  const { readFile } = await import("../workbook/file/read-sources");
  const sources: Source[][] = [];
  for (const file of files) {
    await task.step(`Leyendo ${file.name}`, sources.length / files.length);
    sources.push(await readFile({ name: file.name, bytes: await bytesOf(file) }, task));
  }
  return sources.flat().map((source) => ({ ...source, notation }));
}
