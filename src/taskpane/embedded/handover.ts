// How the server hands the page its first workbook.
import { UserError } from "../../core/user-error";
export const WORKBOOK_FILE = "libro.xlsx";

/** Its value is percent-encoded, since a header cannot hold every letter. */
export const FILE_NAME_HEADER = "Liquida-File-Name";

export async function fetchHandedFile(): Promise<File> {
  const response = await fetch(WORKBOOK_FILE).catch(() => undefined);
  if (!response?.ok) throw new UserError("Liquida ya no responde. Vuelva a iniciarlo o use Abrir.");
  const name = decodeURIComponent(response.headers.get(FILE_NAME_HEADER) ?? WORKBOOK_FILE);
  return new File([await response.arrayBuffer()], name);
}
