import { FUNCTIONS } from "../../functions/catalog";
import { readXlsx, type OpenedWorkbook } from "../../workbook/file/read-xlsx";
import { bytesOf } from "../file-bytes";

export interface OpenedFile extends OpenedWorkbook {
  /** The one to save it under. */
  readonly name: string;
}

export function readWorkbook(bytes: Uint8Array): Promise<OpenedWorkbook> {
  return readXlsx(bytes, { functionNames: FUNCTIONS.map(({ name }) => name) });
}

export async function readOpened(file: File): Promise<OpenedFile> {
  const contents = await readWorkbook(await bytesOf(file));
  return { ...contents, name: file.name.replace(/(\.xls[xm]?)?$/i, ".xlsx") };
}
