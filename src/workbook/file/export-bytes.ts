import type { ExportedFile } from "../../actions/export";
import { inSteps, type Steps } from "../../core/pausable";
import { UNATTENDED, type Task } from "../../core/task";
import { joinBytes } from "./bytes";
import { writeXls } from "./write-xls";
import { writeXlsxInSteps } from "./write-xlsx";
import { utf8Batches } from "./write/utf8";

export async function bytesOf(
  { name, content }: ExportedFile,
  task: Task = UNATTENDED,
): Promise<Uint8Array> {
  if ("cells" in content)
    return name.endsWith(".xls") ? writeXls(content) : writeXlsxInSteps([content], task);
  return inSteps(textBytes(content.mark, content.lines), task, `Guardando ${name}`);
}

function* textBytes(mark: string, lines: readonly string[]): Steps<Uint8Array> {
  const chunks: Uint8Array[] = [];
  for (const { bytes, texts } of utf8Batches(textOf(mark, lines))) {
    chunks.push(bytes.slice());
    yield texts / (lines.length + 1);
  }
  return joinBytes(chunks);
}

function* textOf(mark: string, lines: readonly string[]): Generator<string> {
  yield mark;
  for (const line of lines) yield `${line}\r\n`;
}
