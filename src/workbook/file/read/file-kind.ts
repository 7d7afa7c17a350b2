import type { UserError } from "../../../formats/user-error";
import { inMegabytes, MAX_FILE_BYTES } from "../limits";
import { notAWorkbook, otherFormat, tooLarge } from "./refusals";

const ZIP_SIGNATURE = [0x50, 0x4b];
const COMPOUND_SIGNATURE = [0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1];

/** By content, since billing systems call anything ".xls". Refuses what is neither. */
export function fileKind(bytes: Uint8Array): "xlsx" | "xls" {
  if (bytes.length > MAX_FILE_BYTES) {
    throw tooLarge(
      `pesa ${inMegabytes(bytes.length)} y el límite es ${inMegabytes(MAX_FILE_BYTES)}`,
    );
  }
  const startsWith = (signature: number[]): boolean =>
    signature.every((byte, at) => bytes[at] === byte);
  if (startsWith(ZIP_SIGNATURE) && (bytes[2] ?? 0) < 8) return "xlsx";
  if (startsWith(COMPOUND_SIGNATURE)) return "xls";
  throw refusal(bytes);
}

function refusal(bytes: Uint8Array): UserError {
  if (bytes.length === 0) return notAWorkbook("está vacío");
  const encoding = bytes[0] === 0xff && bytes[1] === 0xfe ? "utf-16le" : "utf-8";
  const start = new TextDecoder(encoding).decode(bytes.subarray(0, 512)).trimStart();
  if (start.startsWith("%PDF")) return notAWorkbook("es un PDF");
  if (/[^\P{Cc}\s]/u.test(start)) return notAWorkbook("su formato es desconocido");
  return otherFormat(start.startsWith("<") ? "una página HTML o un XML" : "un texto o un CSV");
}
