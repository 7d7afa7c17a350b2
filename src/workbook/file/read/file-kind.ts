import { checkFileSize } from "../../../core/limits";
import type { UserError } from "../../../core/user-error";
import { hasAt } from "../bytes";
import { notAWorkbook, otherFormat } from "./refusals";
import { unreadFormat } from "./text-kind";

const ZIP_SIGNATURE = Uint8Array.of(0x50, 0x4b);
const COMPOUND_SIGNATURE = Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1);

/** How files that are neither text nor a workbook start, and what to call them. */
const FOREIGN: readonly (readonly [RegExp, string])[] = [
  [/^%PDF-/, "un PDF"],
  [/^(\x89PNG|\xff\xd8\xff|GIF8[79]a)/, "una imagen"],
  [
    /^(Rar!\p{Cc}|7z\xbc\xaf|BZh\d1AY|\xfd7zXZ|\(\xb5\/\xfd|\p{Cc}\x8b)/u,
    "un archivo comprimido, que debe descomprimir primero",
  ],
];

/** Formats and encodings that hold tables. In these patterns, ~ is a zero byte. */
const OTHER_DATA: readonly (readonly [RegExp, string])[] = [
  [/^(\xff\xfe~~|~~\xfe\xff|([^~]~~~){4}|(~~~[^~]){4})/, "texto en UTF-32"],
  [/^SQLite format 3/, "una base de datos SQLite"],
  [/^~.~~Standard (Jet|ACE)/s, "una base de datos de Access"],
  [/^PAR1\p{Cc}/u, "una tabla Parquet"],
  [/^ARROW1~/, "una tabla Arrow (Feather)"],
  [/^[\p{Cc}01\xf5].\p{Cc}\p{Cc}.{3}~.{4}~~/su, "una tabla de dBase o FoxPro (.dbf)"],
];

/** EBCDIC has its letters and digits above 127, where other text has only a few accents. */
function isEbcdic(start: Uint8Array): boolean {
  const count = (test: (byte: number) => boolean): number => start.filter(test).length;
  const digits = count((byte) => byte >= 0xf0 && byte <= 0xf9);
  const asciiDigits = count((byte) => byte >= 0x30 && byte <= 0x39);
  return digits > 0 && asciiDigits === 0 && count((byte) => byte > 0x80) > start.length / 2;
}

export function refuseOtherData(bytes: Uint8Array): void {
  if (isBinary(bytes)) return;
  const start = String.fromCharCode(...bytes.subarray(0, 20)).replaceAll("\0", "~");
  const kind = OTHER_DATA.find(([signature]) => signature.test(start))?.[1];
  if (kind) throw unreadFormat(kind);
  if (isEbcdic(bytes.subarray(0, 512))) throw unreadFormat("texto en EBCDIC");
}

/** Whether its first bytes rule out a text file, whatever its name says. */
export function isBinary(bytes: Uint8Array): boolean {
  return workbookKind(bytes) !== undefined || foreignKind(bytes) !== undefined;
}

/** By content, since billing systems call anything ".xls". Refuses what is neither. */
export function fileKind(bytes: Uint8Array): "xlsx" | "xls" {
  checkFileSize(bytes.length);
  const kind = workbookKind(bytes);
  if (kind) return kind;
  throw refusal(bytes);
}

function workbookKind(bytes: Uint8Array): "xlsx" | "xls" | undefined {
  // A CSV may start with "PK" too.
  if (hasAt(bytes, 0, ZIP_SIGNATURE) && (bytes[2] ?? 0) < 8) return "xlsx";
  return hasAt(bytes, 0, COMPOUND_SIGNATURE) ? "xls" : undefined;
}

function foreignKind(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 8));
  return FOREIGN.find(([signature]) => signature.test(start))?.[1];
}

function refusal(bytes: Uint8Array): UserError {
  if (bytes.length === 0) return notAWorkbook("está vacío");
  const foreign = foreignKind(bytes);
  if (foreign) return notAWorkbook(`es ${foreign}`);
  const encoding = bytes[0] === 0xff && bytes[1] === 0xfe ? "utf-16le" : "utf-8";
  const start = new TextDecoder(encoding).decode(bytes.subarray(0, 512)).trimStart();
  if (/[^\P{Cc}\s]/u.test(start)) return notAWorkbook("su formato es desconocido");
  return otherFormat(start.startsWith("<") ? "una página HTML o un XML" : "un texto o un CSV");
}
