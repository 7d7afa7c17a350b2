import { Zip, ZipDeflate } from "fflate";
import { joinBytes } from "../bytes";
import { utf8Batches } from "./utf8";

const COMPRESSION_LEVEL = 2;
/** Zip dates are local time, so this gives the same bytes in every time zone. */
const FIXED_DATE = new Date(2000, 0, 1, 12);

export class ZipWriter {
  private readonly chunks: Uint8Array[] = [];
  private readonly zip = new Zip((error, chunk) => {
    if (error) throw error;
    this.chunks.push(chunk);
  });

  add(path: string, text: string): void {
    this.open(path).push(new TextEncoder().encode(text), true);
  }

  /** For a large part. It pauses every so often, telling how many texts are done. */
  *addInSteps(path: string, texts: Iterable<string>): Generator<number> {
    const file = this.open(path);
    for (const batch of utf8Batches(texts)) {
      file.push(batch.bytes, batch.isLast);
      yield batch.texts;
    }
  }

  finish(): Uint8Array {
    this.zip.end();
    return joinBytes(this.chunks);
  }

  private open(path: string): ZipDeflate {
    const file = new ZipDeflate(path, { level: COMPRESSION_LEVEL });
    file.mtime = FIXED_DATE;
    this.zip.add(file);
    return file;
  }
}
