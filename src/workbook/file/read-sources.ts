import { UNATTENDED, type Task } from "../../core/task";
import { UserError } from "../../core/user-error";
import { decodeText, parseText } from "../../tables/read/text-file";
import type { Source } from "../../tables/table";
import { isBinary, refuseOtherData } from "./read/file-kind";
import { seriesFromJson } from "./read/series-json";
import { isPage, refuseOtherText } from "./read/text-kind";
import type { WorkbookValues } from "./workbook-values";

interface NamedBytes {
  /** With its extension. */
  readonly name: string;
  readonly bytes: Uint8Array;
}

async function readContent(
  { name, bytes }: NamedBytes,
  task: Task,
): Promise<WorkbookValues | string> {
  refuseOtherData(bytes);
  // Extensions say little: billing systems call anything ".xls", and the SBS so names a web page.
  if (isBinary(bytes) || /\.(xls[xm]|ods|pdf)$/i.test(name))
    return (await import("./read-values")).readValues(bytes, task);
  const text = decodeText(bytes);
  if (isPage(text)) return (await import("./read-page")).readPage(text);
  const grid = seriesFromJson(text);
  if (grid) return { sheets: [{ name: "Series", grid }], dateSystem: 1900 };
  refuseOtherText(text);
  return text;
}

/**
 * A text file, or each sheet of a workbook, marked with the file that it came from.
 * Whoever loads the bytes checks the file's size first.
 */
export async function readFile(file: NamedBytes, task: Task = UNATTENDED): Promise<Source[]> {
  return sourcesIn(file, task).catch((error: unknown) => {
    throw error instanceof UserError ? new UserError(`${file.name}: ${error.message}`) : error;
  });
}

async function sourcesIn(file: NamedBytes, task: Task): Promise<Source[]> {
  const base = file.name.replace(/\.[^./\\]+$/, "");
  const content = await readContent(file, task);
  if (typeof content === "string") {
    await task.step(`Leyendo ${file.name}`);
    return [{ ...parseText(base, content), file: { label: file.name } }];
  }
  const filled = content.sheets.filter(({ grid }) => grid.length > 0);
  return filled.map(({ name: tab, grid }) => {
    const suffix = filled.length > 1 ? ` (${tab})` : "";
    return {
      name: base + suffix,
      grid,
      dateSystem: content.dateSystem,
      isText: false,
      hiddenRows: content.hiddenRows,
      file: { label: file.name + suffix, tab, hasOtherTabs: filled.length > 1 },
    };
  });
}
