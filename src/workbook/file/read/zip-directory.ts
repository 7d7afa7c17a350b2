import { numberText } from "../../../core/wording";
import { MAX_ZIP_ENTRIES } from "../../../core/limits";
import { damaged, tooLarge } from "./refusals";

const END_SIGNATURE = 0x06054b50;
const END_LENGTH = 22;
const LONGEST_COMMENT = 0xffff;
const ZIP64_LOCATOR_SIGNATURE = 0x07064b50;
const ZIP64_LOCATOR_LENGTH = 20;
const ZIP64_FIELD = 1;
const SEE_ZIP64 = 0xffffffff;
const ENTRY_SIGNATURE = 0x02014b50;
const ENTRY_LENGTH = 46;
const LOCAL_HEADER_LENGTH = 30;

export interface ZipEntry {
  readonly path: string;
  readonly encrypted: boolean;
  readonly compressed: boolean;
  readonly crc: number;
  /** Once unzipped, as the file claims. */
  readonly size: number;
  readonly data: Uint8Array;
}

/** Lists a zip without unzipping anything. The offsets are those of PKWARE's APPNOTE. */
export function zipEntries(bytes: Uint8Array): ZipEntry[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  try {
    const entries: ZipEntry[] = [];
    for (let at = directoryStart(view); view.getUint32(at, true) === ENTRY_SIGNATURE;) {
      if (entries.push(readEntry(bytes, view, at)) > MAX_ZIP_ENTRIES)
        throw tooLarge(`contiene más de ${numberText(MAX_ZIP_ENTRIES)} archivos internos`);
      at += ENTRY_LENGTH + short(view, at + 28) + short(view, at + 30) + short(view, at + 32);
    }
    return entries;
  } catch (error) {
    // A broken offset shows as a read outside the file.
    throw error instanceof RangeError ? damaged(error) : error;
  }
}

function directoryStart(view: DataView): number {
  let end = view.byteLength - END_LENGTH;
  const earliest = end - LONGEST_COMMENT;
  while (view.getUint32(end, true) !== END_SIGNATURE) if (--end < earliest) throw damaged();
  const locator = end - ZIP64_LOCATOR_LENGTH;
  if (locator >= 0 && view.getUint32(locator, true) === ZIP64_LOCATOR_SIGNATURE) {
    return long(view, long(view, locator + 8) + 48);
  }
  return view.getUint32(end + 16, true);
}

function readEntry(bytes: Uint8Array, view: DataView, at: number): ZipEntry {
  const extra = at + ENTRY_LENGTH + short(view, at + 28);
  const wide = zip64Values(view, extra, extra + short(view, at + 30));
  const [size = 0, stored = 0, header = 0] = [24, 20, 42].map((offset) => {
    const value = view.getUint32(at + offset, true);
    return value === SEE_ZIP64 ? wide.shift() : value;
  });
  const start = header + LOCAL_HEADER_LENGTH + short(view, header + 26) + short(view, header + 28);
  return {
    path: new TextDecoder().decode(bytes.subarray(at + ENTRY_LENGTH, extra)),
    encrypted: (short(view, at + 8) & 1) === 1,
    compressed: short(view, at + 10) !== 0,
    crc: view.getUint32(at + 16, true),
    size,
    data: bytes.subarray(start, start + stored),
  };
}

/** Streaming exporters write 64-bit sizes even for small files. */
function zip64Values(view: DataView, start: number, end: number): number[] {
  for (let at = start; at + 4 <= end; at += 4 + short(view, at + 2)) {
    if (short(view, at) !== ZIP64_FIELD) continue;
    const length = Math.min(3, short(view, at + 2) >> 3);
    return Array.from({ length }, (_, index) => long(view, at + 4 + index * 8));
  }
  return [];
}

function short(view: DataView, at: number): number {
  return view.getUint16(at, true);
}

function long(view: DataView, at: number): number {
  return Number(view.getBigUint64(at, true));
}
