// Files in and out of the browser.
import { UserError } from "../../formats/user-error";
import { FILE_NAME_HEADER, WORKBOOK_FILE, XLSX_TYPE } from "./handover";

/** Long enough for any browser to have started the download. */
const LINK_MILLISECONDS = 60_000;

export async function fetchHandedFile(): Promise<File> {
  const response = await fetch(WORKBOOK_FILE).catch(() => undefined);
  if (!response?.ok) throw new UserError("Liquida ya no responde. Vuelva a iniciarlo o use Abrir.");
  const name = decodeURIComponent(response.headers.get(FILE_NAME_HEADER) ?? WORKBOOK_FILE);
  return new File([await response.arrayBuffer()], name);
}

export function download(bytes: Uint8Array, name: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([bytes.slice()], { type: XLSX_TYPE }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), LINK_MILLISECONDS);
}
