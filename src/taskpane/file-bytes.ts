import { checkFileSize } from "../core/limits";

/** One over the limit is refused before it is loaded. */
export async function bytesOf(file: File): Promise<Uint8Array> {
  checkFileSize(file.size, file.name);
  return new Uint8Array(await file.arrayBuffer());
}
