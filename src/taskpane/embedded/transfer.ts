import { UserError } from "../../formats/user-error";
import { FILE_NAME_HEADER, WORKBOOK_FILE } from "./handover";

export async function fetchHandedFile(): Promise<File> {
  const response = await fetch(WORKBOOK_FILE).catch(() => undefined);
  if (!response?.ok) throw new UserError("Liquida ya no responde. Vuelva a iniciarlo o use Abrir.");
  const name = decodeURIComponent(response.headers.get(FILE_NAME_HEADER) ?? WORKBOOK_FILE);
  return new File([await response.arrayBuffer()], name);
}
