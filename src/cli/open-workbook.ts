import { FUNCTIONS } from "../functions/catalog";
import { MemoryWorkbook } from "../workbook/file/memory-workbook";
import { readXlsx } from "../workbook/file/read-xlsx";
import { readBytes } from "./files";

/** Whether its name is that of a workbook whose formulas can be read. */
export function isWorkbook(target: string): boolean {
  return /\.xls[xm]$/i.test(target);
}

/** With its formulas. `dropped` is what a copy of it would lack. */
export async function openWorkbook(
  target: string,
): Promise<{ workbook: MemoryWorkbook; dropped: readonly string[] }> {
  const { sheets, dateSystem, dropped } = await readXlsx(await readBytes(target), {
    functionNames: FUNCTIONS.map(({ name }) => name),
  });
  return { workbook: new MemoryWorkbook(sheets, dateSystem), dropped };
}
