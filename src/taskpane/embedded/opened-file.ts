import { checkFileSize } from "../../core/limits";
import { FUNCTIONS } from "../../functions/catalog";
import { readXlsx, type OpenedWorkbook } from "../../workbook/file/read-xlsx";

export interface OpenedFile extends OpenedWorkbook {
  /** The one to save it under. */
  readonly name: string;
}

export function readWorkbook(bytes: Uint8Array): Promise<OpenedWorkbook> {
  return readXlsx(bytes, { functionNames: FUNCTIONS.map(({ name }) => name) });
}

export async function readOpened(file: File): Promise<OpenedFile> {
  checkFileSize(file.size, file.name);
  const contents = await readWorkbook(new Uint8Array(await file.arrayBuffer()));
  return { ...contents, name: file.name.replace(/(\.xls[xm]?)?$/i, ".xlsx") };
}
