import { setImmediate } from "node:timers/promises";
import { promisify } from "node:util";
import { constants, crc32, deflateRaw } from "node:zlib";
import type { ZipInputFile } from "fflate";
import type { SheetData } from "../sheets/sheet-data";
import { writeXlsxInSteps } from "../workbook/file/write-xlsx";
import { COMPRESSION_LEVEL, type ZipEntry } from "../workbook/file/write/zip-writer";

const DEFLATE = 8;
/** Room for all that a piece compresses to, so that it takes one trip to its thread. */
const CHUNK_BYTES = 256 * 1024;
/** Starting a compressor costs about as much as handing it one batch. */
const BATCHES_PER_PIECE = 8;

const deflate = promisify(deflateRaw);

class NativeDeflate implements ZipEntry {
  readonly compression = DEFLATE;
  size = 0;
  crc = 0;
  ondata: ZipInputFile["ondata"];
  written: Promise<void> = Promise.resolve();
  private readonly waiting: Buffer[] = [];

  constructor(readonly filename: string) {}

  /** Pieces compressed apart make one stream, as long as only the last one is finished. */
  push(bytes: Uint8Array, isLast: boolean): void {
    this.size += bytes.length;
    this.waiting.push(Buffer.from(bytes));
    if (!isLast && this.waiting.length < BATCHES_PER_PIECE) return;
    const whole = Buffer.concat(this.waiting.splice(0));
    if (whole.length > 0) this.crc = crc32(whole, this.crc);
    const piece = deflate(whole, {
      level: COMPRESSION_LEVEL,
      chunkSize: CHUNK_BYTES,
      finishFlush: isLast ? constants.Z_FINISH : constants.Z_SYNC_FLUSH,
    });
    this.written = Promise.all([piece, this.written]).then(([compressed]) =>
      this.ondata?.(null, new Uint8Array(compressed), isLast),
    );
  }
}

/** The parts of `writeXlsx`, compressed by Node: several times faster, and on other threads. */
export function writeXlsxNatively(sheets: readonly SheetData[]): Promise<Uint8Array> {
  const task = { step: (): Promise<void> => setImmediate() };
  return writeXlsxInSteps(sheets, task, {}, (path) => new NativeDeflate(path));
}
