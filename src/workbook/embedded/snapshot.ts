// A snapshot is Univer's whole workbook as plain data, from which it can load one.
import {
  DateSystem as UniverDateSystem,
  generateRandomId,
  LocaleType,
  type IWorkbookData,
} from "@univerjs/presets";
import type { DateSystem } from "../../tables/cells";
import { sameName } from "../file/sheet-names";
import { putResources } from "./resources";
import type { BuiltSheet } from "./to-univer";

export function emptyBook(dateSystem: DateSystem): IWorkbookData {
  return {
    id: generateRandomId(),
    name: "Liquida",
    appVersion: "",
    locale: LocaleType.ES_ES,
    dateSystem: dateSystem === 1904 ? UniverDateSystem.Date1904 : UniverDateSystem.Date1900,
    styles: {},
    sheetOrder: [],
    sheets: {},
  };
}

/** Each sheet takes the place of the one with its name, or goes last. */
export function putSheets(before: IWorkbookData, sheets: readonly BuiltSheet[]): IWorkbookData {
  const book = { ...before, sheetOrder: [...before.sheetOrder], sheets: { ...before.sheets } };
  for (const { source, data, styles } of sheets) {
    const existing = book.sheetOrder.find((id) =>
      sameName(book.sheets[id]?.name ?? "", source.name),
    );
    const id = existing ?? generateRandomId();
    if (!existing) book.sheetOrder.push(id);
    book.sheets[id] = { ...data, id, name: book.sheets[id]?.name ?? source.name };
    Object.assign(book.styles, styles);
    putResources(book, id, source, data);
  }
  return book;
}
