import type { ExportedFile } from "../../actions/export";
import { writeXls } from "./write-xls";
import { writeXlsx } from "./write-xlsx";

export async function bytesOf({ name, content }: ExportedFile): Promise<Uint8Array> {
  if ("cells" in content) return name.endsWith(".xls") ? writeXls(content) : writeXlsx([content]);
  return new TextEncoder().encode(
    content.mark + content.lines.map((line) => `${line}\r\n`).join(""),
  );
}
