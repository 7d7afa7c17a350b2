import { execFile } from "node:child_process";
import { mkdir, mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import type { Grid } from "../../src/tables/cells";
import type { SheetData } from "../../src/sheets/sheet-data";
import { readValues } from "../../src/workbook/file/read-values";
import { writeXlsx } from "../../src/workbook/file/write-xlsx";
import { refuseInQuickSuite } from "./slow-only";

const TIMEOUT_MS = 180_000;
/** LibreOffice frees and retakes a gigabyte as it starts. With glibc keeping it, that is 3 s less. */
const KEEP_MEMORY = { MALLOC_MMAP_MAX_: "0", MALLOC_TRIM_THRESHOLD_: "1000000000" };
const CACHED_VALUE = /(<\/f>|<f\b[^>]*\/>)(?:<v\b[^>]*\/>|<v\b[^>]*>[^<]*<\/v>)/g;

/** Each sheet's values as LibreOffice computes them, whatever results the formulas came with. */
export function recalculate(sheets: readonly SheetData[]): Promise<Map<string, Grid>> {
  return recalculateFile(writeXlsx(sheets));
}

export async function recalculateFile(bytes: Uint8Array): Promise<Map<string, Grid>> {
  const { sheets } = await readValues(await convert(withoutCachedValues(bytes), "xlsx"));
  return new Map(sheets.map(({ name, grid }) => [name, grid]));
}

/** LibreOffice trusts a stored result, which would make the check compare us with ourselves. */
export function withoutCachedValues(bytes: Uint8Array): Uint8Array {
  const parts = unzipSync(bytes);
  for (const [path, data] of Object.entries(parts)) {
    if (!/^xl\/worksheets\/[^/]+\.xml$/.test(path)) continue;
    parts[path] = strToU8(strFromU8(data).replace(CACHED_VALUE, "$1"));
  }
  return zipSync(parts, { level: 1 });
}

/** Has LibreOffice open a workbook and save it as "xlsx", "xls", "ods", "pdf" and so on. */
export async function convert(bytes: Uint8Array, extension: string): Promise<Uint8Array> {
  refuseInQuickSuite("LibreOffice");
  const folder = await mkdtemp(join(tmpdir(), "liquida-soffice-"));
  try {
    // LibreOffice tells the format from the content.
    const input = join(folder, "book.xlsx");
    const output = join(folder, "out");
    await Promise.all([writeFile(input, bytes), mkdir(output)]);
    const log = await soffice(["--convert-to", extension, "--outdir", output, input]);
    const saved = await readFile(join(output, `book.${extension}`)).catch(() => {
      throw new Error(`LibreOffice wrote no .${extension} file:\n${log}`);
    });
    return new Uint8Array(saved);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/** Making a profile takes seconds, so a worker keeps those that it has finished with. */
const profilesInUse = new Set<number>();

/** With a shared profile, a second soffice hands its work to the first and exits at once. */
async function soffice(args: readonly string[]): Promise<string> {
  let slot = 0;
  while (profilesInUse.has(slot)) slot += 1;
  profilesInUse.add(slot);
  const folder = join(
    process.env.LIQUIDA_TEST_FOLDER!,
    `profile-${process.env.JEST_WORKER_ID}-${slot}`,
  );
  return runWith(folder, args).finally(() => profilesInUse.delete(slot));
}

async function runWith(folder: string, args: readonly string[]): Promise<string> {
  const profile = `-env:UserInstallation=${pathToFileURL(folder).href}`;
  const { stdout, stderr } = await promisify(execFile)(
    "soffice",
    [profile, "--headless", "--norestore", ...args],
    { timeout: TIMEOUT_MS, env: { ...process.env, ...KEEP_MEMORY } },
  ).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== "ENOENT") throw error;
    throw new Error("This test needs LibreOffice Calc: install it and put `soffice` on the PATH.");
  });
  return stdout + stderr;
}
