import { Zip, ZipDeflate, ZipPassThrough, type ZipInputFile } from "fflate";
import { joinBytes } from "../bytes";
import { utf8Batches } from "./utf8";

export const COMPRESSION_LEVEL = 2;
/** Zip dates are local time, so this gives the same bytes in every time zone. */
const FIXED_DATE = new Date(2000, 0, 1, 12);

/** One file of the archive. What it is pushed may be overwritten once `push` returns. */
export interface ZipEntry extends ZipInputFile {
  push(bytes: Uint8Array, isLast: boolean): void;
  /** For one that compresses in the background: settles when it has given all that it was pushed. */
  readonly written?: Promise<void>;
}

export type Compressor = (path: string) => ZipEntry;

const PORTABLE: Compressor = (path) => new ZipDeflate(path, { level: COMPRESSION_LEVEL });

/** The entry keeps what it is pushed, hence the copy. */
export const UNCOMPRESSED: Compressor = (path) => {
  const entry = new ZipPassThrough(path);
  const push = entry.push.bind(entry);
  entry.push = (bytes, isLast) => push(bytes.slice(), isLast);
  return entry;
};

export class ZipWriter {
  private readonly chunks: Uint8Array[] = [];
  private readonly entries: ZipEntry[] = [];
  private readonly zip = new Zip((error, chunk) => {
    if (error) throw error;
    this.chunks.push(chunk);
  });

  constructor(private readonly compressor: Compressor = PORTABLE) {}

  add(path: string, text: string): void {
    this.open(path).push(new TextEncoder().encode(text), true);
  }

  /** For a large part. It pauses every so often, telling how many texts are done. */
  *addInSteps(path: string, texts: Iterable<string | Uint8Array>): Generator<number> {
    const file = this.open(path);
    for (const batch of utf8Batches(texts)) {
      file.push(batch.bytes, batch.isLast);
      yield batch.texts;
    }
  }

  async written(): Promise<void> {
    for (const entry of this.entries) await entry.written;
  }

  finish(): Uint8Array {
    this.zip.end();
    return joinBytes(this.chunks);
  }

  private open(path: string): ZipEntry {
    const file = this.compressor(path);
    file.mtime = FIXED_DATE;
    this.zip.add(file);
    this.entries.push(file);
    return file;
  }
}
