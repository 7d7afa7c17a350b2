import { decodeText, parseText } from "../../formats/read/text-file";
import type { Source } from "../../formats/table";
import { UNATTENDED, type Task } from "../../formats/task";
import { UserError } from "../../formats/user-error";
import { inMegabytes, MAX_FILE_BYTES } from "./limits";
import type { WorkbookValues } from "./read-values";

export interface NamedBytes {
  /** With its extension. */
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** A zip or an Office 97 container. Extensions say little: billing systems call anything ".xls". */
function isWorkbook(bytes: Uint8Array): boolean {
  return (
    (bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] ?? 9) < 8) ||
    (bytes[0] === 0xd0 && bytes[1] === 0xcf)
  );
}

const ACCENTS: Readonly<Record<string, string>> = {
  acute: "\u0301",
  tilde: "\u0303",
  uml: "\u0308",
};

/** SheetJS leaves these entities as they are. Markup characters stay escaped. */
function withLetters(page: string): string {
  return page
    .replace(/&([a-z])(acute|tilde|uml);/gi, (_, letter: string, mark: string) =>
      (letter + (ACCENTS[mark] ?? "")).normalize("NFC"),
    )
    .replace(/&#(\d{3,4});/g, (_, code: string) => String.fromCharCode(Number(code)));
}

/** The SBS's ".xls" is such a page. Its cells stay text, to be read like any other. */
async function readHtml(page: string): Promise<WorkbookValues> {
  const { read, utils } = await import("@e965/xlsx");
  const book = read(withLetters(page), { type: "string", raw: true });
  const sheets = book.SheetNames.map((name) => ({
    name,
    grid: utils.sheet_to_json<string[]>(book.Sheets[name] ?? {}, {
      header: 1,
      defval: "",
      range: 0,
    }),
  }));
  return { sheets, dateSystem: 1900 };
}

/** To be asked before the file is loaded. */
export function checkFileSize(name: string, size: number): void {
  if (size <= MAX_FILE_BYTES) return;
  throw new UserError(
    `${name}: El archivo pesa ${inMegabytes(size)} y el límite es ${inMegabytes(MAX_FILE_BYTES)}. Divídalo en varios.`,
  );
}

async function readContent(
  { name, bytes }: NamedBytes,
  task: Task,
): Promise<WorkbookValues | string> {
  if (isWorkbook(bytes) || /\.(xls[xm]|ods|pdf)$/i.test(name))
    return (await import("./read-values")).readValues(bytes, task);
  const text = decodeText(bytes);
  return /^\s*</.test(text) && /<table|<Workbook/i.test(text) ? readHtml(text) : text;
}

/** A text file, or each sheet of a workbook, marked with the file that it came from. */
export async function readFile(file: NamedBytes, task: Task = UNATTENDED): Promise<Source[]> {
  checkFileSize(file.name, file.bytes.length);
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
      file: { label: file.name + suffix, tab, hasOtherTabs: filled.length > 1 },
    };
  });
}
