import type { UserError } from "../../../formats/user-error";
import { hasAt } from "../bytes";
import { MAX_FILE_BYTES } from "../limits";
import { checkSize, notAWorkbook, otherFormat } from "./refusals";

const ZIP_SIGNATURE = Uint8Array.of(0x50, 0x4b);
const COMPOUND_SIGNATURE = Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1);

/** By content, since billing systems call anything ".xls". Refuses what is neither. */
export function fileKind(bytes: Uint8Array): "xlsx" | "xls" {
  checkSize("pesa", bytes.length, MAX_FILE_BYTES);
  if (hasAt(bytes, 0, ZIP_SIGNATURE) && (bytes[2] ?? 0) < 8) return "xlsx";
  if (hasAt(bytes, 0, COMPOUND_SIGNATURE)) return "xls";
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
