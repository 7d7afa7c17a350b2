import { UserError } from "../../../../core/user-error";
import { hasAt } from "../../bytes";
import type { WorkbookValues } from "../../workbook-values";
import { damaged, encrypted, notAWorkbook } from "../refusals";
import { checkLegacyCells, checkLegacySize, VALUES_ONLY, valuesOf } from "./book";
import { keepOnlyValues } from "./xls-records";

/** The container lists its streams in entries of this size, each starting with a name in UTF-16. */
const ENTRY_BYTES = 128;
const ENCRYPTED_STREAM = new TextEncoder().encode("EncryptedPackage".replace(/./g, "$&\0"));

/** The part of SheetJS's container reader that we use; it comes untyped. */
interface Containers {
  parse(bytes: Uint8Array): unknown;
  find(container: unknown, path: string): { content?: Uint8Array | number[] } | null;
}

/** Excel 97-2003 files, through SheetJS. It is large, so only whoever opens one loads it. */
export async function readXlsValues(bytes: Uint8Array): Promise<WorkbookValues> {
  if (isEncryptedXlsx(bytes)) throw encrypted();
  checkLegacySize(bytes.length);
  const sheetJs = await import("@e965/xlsx");
  try {
    const containers = sheetJs.CFB as Containers;
    const container = containers.parse(bytes);
    const stream = containers.find(container, "/Workbook") ?? containers.find(container, "/Book");
    if (!stream?.content) throw notAWorkbook("es otro tipo de documento");
    checkLegacyCells(keepOnlyValues(stream.content));
    return valuesOf(sheetJs.read(stream.content, { ...VALUES_ONLY, type: "buffer" }));
  } catch (error) {
    throw error instanceof UserError ? error : damaged(error);
  }
}

/** An .xlsx with a password comes in the same container as an .xls. */
function isEncryptedXlsx(bytes: Uint8Array): boolean {
  for (let at = 0; at < bytes.length; at += ENTRY_BYTES)
    if (hasAt(bytes, at, ENCRYPTED_STREAM)) return true;
  return false;
}
