import { readFileSync } from "node:fs";
import path from "node:path";
import Papa from "papaparse";
import { calculate } from "../../src/actions/calculate";
import { newSheets, procedureSheets } from "../../src/actions/case-sheets";
import { readCase } from "../../src/actions/read-case";
import { candidatesOf } from "../../src/actions/sources";
import { Findings, unnested } from "../../src/tables/findings";
import { parseText } from "../../src/tables/read/text-file";
import { UNATTENDED } from "../../src/core/task";
import { MemoryWorkbook } from "../../src/workbook/file/memory-workbook";

/** A case's tables by name: CSV text, or rows with the header first. */
export type Tables = Record<string, string | any[][]>;

export const ROOT = path.join(__dirname, "../..");

export function fixture(name: string): any[] {
  const text = readFileSync(path.join(ROOT, "test/fixtures", name), "utf8");
  const { data } = Papa.parse<any>(text, {
    header: true,
    dynamicTyping: true,
    skipEmptyLines: true,
  });
  // The fixtures print some zeros as -0.0000.
  return data.map((row) =>
    Object.fromEntries(Object.entries(row).map(([key, value]) => [key, value === 0 ? 0 : value])),
  );
}

export function textOf(table: Tables[string]): string {
  return typeof table === "string" ? table : Papa.unparse(table);
}

/** Ended as programs end a file, so that an odd last row is not taken for a cut one. */
export function filesOf(tables: Tables) {
  return candidatesOf(
    Object.entries(tables).map(([name, table]) =>
      parseText(name, textOf(table).replace(/(?<=[^\r\n])$/, "\n")),
    ),
  );
}

const DOUBTS = [
  "CIFRA_ATIPICA",
  "VACIO_EN_SERIE",
  "DATOS_NO_CONCUERDAN",
  "RESULTADO_DESPROPORCIONADO",
];

function isDoubt({ code }: { code: string }): boolean {
  return DOUBTS.includes(code);
}

/** Cases made to test arithmetic need not be plausible, so doubts about their figures come apart. */
export async function run(tables: Tables) {
  const found = new Findings();
  const calculation = await calculate(filesOf(tables), found, UNATTENDED);
  const findings = unnested(found.list()).filter((finding) => !isDoubt(finding));
  return {
    doubts: found.list().filter(isDoubt),
    results: calculation?.outcome.results as any,
    findings,
    codes: findings.map((finding) => finding.code),
  };
}

/** The case in its templates. */
export async function workbookOf(tables: Tables, dateSystem: 1900 | 1904 = 1900) {
  const findings = new Findings();
  const contents = await readCase(filesOf(tables), findings, UNATTENDED);
  if (!contents) throw new Error(JSON.stringify(findings.list()));
  const draw = procedureSheets(contents.procedure, contents);
  return new MemoryWorkbook(
    newSheets((canvas) => draw({ ...canvas, dateSystem })),
    dateSystem,
  );
}

/** An Excel date serial, worked out apart from the product's calendar. */
export function serial(iso: string): number {
  return (Date.parse(iso) - Date.parse("1899-12-30")) / 86_400_000;
}

export function months(first: number, count: number): number[] {
  const start = Math.floor(first / 100) * 12 + (first % 100) - 1;
  return Array.from(
    { length: count },
    (_, index) => Math.floor((start + index) / 12) * 100 + ((start + index) % 12) + 1,
  );
}
