import { Zip, ZipDeflate } from "fflate";

/** Characters gathered before compressing, so that a sheet's XML is never whole in memory. */
const BATCH_LENGTH = 256 * 1024;
const COMPRESSION_LEVEL = 2;
/** Zip dates are local time, so this gives the same bytes in every time zone. */
const FIXED_DATE = new Date(2000, 0, 1, 12);

export class ZipWriter {
  private readonly chunks: Uint8Array[] = [];
  private readonly encoder = new TextEncoder();
  private readonly zip = new Zip((error, chunk) => {
    if (error) throw error;
    this.chunks.push(chunk);
  });

  add(path: string, pieces: Iterable<string>): void {
    const file = new ZipDeflate(path, { level: COMPRESSION_LEVEL });
    file.mtime = FIXED_DATE;
    this.zip.add(file);
    let batch = "";
    for (const piece of pieces) {
      if (batch.length >= BATCH_LENGTH) {
        file.push(this.encoder.encode(batch));
        batch = "";
      }
      batch += piece;
    }
    file.push(this.encoder.encode(batch), true);
  }

  finish(): Uint8Array {
    this.zip.end();
    const bytes = new Uint8Array(this.chunks.reduce((size, chunk) => size + chunk.length, 0));
    let offset = 0;
    for (const chunk of this.chunks) {
      bytes.set(chunk, offset);
      offset += chunk.length;
    }
    return bytes;
  }
}
