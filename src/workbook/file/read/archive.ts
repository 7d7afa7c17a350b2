import { Inflate } from "fflate";
import { inMegabytes, MAX_UNZIPPED_BYTES } from "../limits";
import { crc32 } from "./crc32";
import { damaged, encrypted, tooLarge } from "./refusals";
import { type ZipEntry, zipEntries } from "./zip-directory";

/** Deflate expands at most about a thousandfold, which bounds what one slice can become. */
const SLICE_BYTES = 32 * 1024;

export interface Piece {
  readonly bytes: Uint8Array;
  /** From 0 to 1. */
  readonly done: number;
}

/** A zip whose parts are unzipped a piece at a time. Paths match in any case, as in Excel. */
export class Archive {
  private readonly entries: ReadonlyMap<string, ZipEntry>;
  private unzipped = 0;

  constructor(bytes: Uint8Array) {
    const entries = zipEntries(bytes);
    if (entries.length === 0) throw damaged();
    if (entries.some((entry) => entry.encrypted)) throw encrypted();
    checkUnzippedSize(entries.reduce((total, entry) => total + entry.size, 0));
    this.entries = new Map(entries.map((entry) => [normalPath(entry.path), entry]));
  }

  /** In lower case. */
  paths(): string[] {
    return [...this.entries.keys()];
  }

  has(path: string): boolean {
    return this.entries.has(normalPath(path));
  }

  *pieces(path: string): Generator<Piece> {
    const entry = this.entries.get(normalPath(path));
    if (!entry) throw damaged();
    // Counted again here because many sheets could name the same part.
    checkUnzippedSize((this.unzipped += entry.size));
    let size = 0;
    let crc = 0;
    for (const bytes of unzip(entry)) {
      size += bytes.length;
      if (size > entry.size) throw damaged();
      crc = crc32(bytes, crc);
      yield { bytes, done: size / entry.size };
    }
    if (size !== entry.size || crc !== entry.crc) throw damaged();
  }
}

function checkUnzippedSize(size: number): void {
  if (size <= MAX_UNZIPPED_BYTES) return;
  throw tooLarge(
    `descomprimido ocupa ${inMegabytes(size)} y el límite es ${inMegabytes(MAX_UNZIPPED_BYTES)}`,
  );
}

function* unzip({ data, compressed }: ZipEntry): Generator<Uint8Array> {
  const output: Uint8Array[] = [];
  const inflate = new Inflate((bytes) => output.push(bytes));
  for (let at = 0; at < data.length; at += SLICE_BYTES) {
    const slice = data.subarray(at, at + SLICE_BYTES);
    try {
      if (compressed) inflate.push(slice, at + SLICE_BYTES >= data.length);
      else output.push(slice);
    } catch (error) {
      throw damaged(error);
    }
    yield* output.splice(0).filter((bytes) => bytes.length > 0);
  }
}

function normalPath(path: string): string {
  return path.replaceAll("\\", "/").replace(/^\//, "").toLowerCase();
}
