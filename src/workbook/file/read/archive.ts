import { Inflate } from "fflate";
import { MAX_UNZIPPED_BYTES } from "../../../core/limits";
import { crc32 } from "./crc32";
import { checkSize, damaged, encrypted } from "./refusals";
import { type ZipEntry, zipEntries } from "./zip-directory";

/** Deflate expands at most about a thousandfold, which bounds what one slice can become. */
const SLICE_BYTES = 16 * 1024;
/** Little enough to parse without the page noticing. */
const PIECE_BYTES = 128 * 1024;
/** Twice the longest block that deflate holds back until it is whole. */
const MOST_BYTES_WITHOUT_OUTPUT = 128 * 1024;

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
    for (const bytes of entry.compressed ? inflated(entry.data) : slices(entry.data)) {
      size += bytes.length;
      if (size > entry.size) throw damaged();
      crc = crc32(bytes, crc);
      for (let at = 0; at < bytes.length; at += PIECE_BYTES)
        yield { bytes: bytes.subarray(at, at + PIECE_BYTES), done: size / entry.size };
    }
    if (size !== entry.size || crc !== entry.crc) throw damaged();
  }
}

function checkUnzippedSize(size: number): void {
  checkSize("descomprimido ocupa", size, MAX_UNZIPPED_BYTES);
}

function* slices(data: Uint8Array): Generator<Uint8Array> {
  for (let at = 0; at < data.length; at += SLICE_BYTES) yield data.subarray(at, at + SLICE_BYTES);
}

function* inflated(data: Uint8Array): Generator<Uint8Array> {
  const output: Uint8Array[] = [];
  const inflate = new Inflate((bytes) => bytes.length > 0 && output.push(bytes));
  let left = data.length;
  let idle = 0;
  for (const slice of slices(data)) {
    try {
      inflate.push(slice, (left -= slice.length) === 0);
    } catch (error) {
      throw damaged(error);
    }
    // fflate copies all the input that it has not used at each push, which could take hours.
    idle = output.length > 0 ? 0 : idle + slice.length;
    if (idle > MOST_BYTES_WITHOUT_OUTPUT) throw damaged();
    yield* output.splice(0);
  }
}

function normalPath(path: string): string {
  return path.replaceAll("\\", "/").replace(/^\//, "").toLowerCase();
}
