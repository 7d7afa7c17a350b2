import * as SheetJS from "@e965/xlsx";

export function compoundFile(streams: Record<string, number[] | Buffer>): Uint8Array {
  const container = SheetJS.CFB.utils.cfb_new();
  for (const [name, data] of Object.entries(streams))
    SheetJS.CFB.utils.cfb_add(container, name, Buffer.from(data));
  return SheetJS.CFB.write(container, { type: "buffer" });
}

export function sheetJsFile(bookType: SheetJS.BookType, rows: unknown[][] = [[1]]): Uint8Array {
  const book = SheetJS.utils.book_new(SheetJS.utils.aoa_to_sheet(rows), "Datos");
  return SheetJS.write(book, { type: "buffer", bookType, bookSST: bookType === "biff8" });
}

/** A BIFF8 record: its type, its length and its data. */
export function record(type: number, data: number[] | Buffer = []): Buffer {
  return Buffer.concat([Buffer.from(Uint16Array.of(type, data.length).buffer), Buffer.from(data)]);
}

export function startRecord(kind: "book" | "sheet"): Buffer {
  return record(0x809, [0, 6, kind === "book" ? 5 : 16, ...new Array(13).fill(0)]);
}

/** An .xls whose only sheet, «A», has these records. */
export function xlsOf(...records: Buffer[]): Uint8Array {
  const sheetAtByte37 = record(0x85, [37, 0, 0, 0, 0, 0, 1, 0, 0x41]);
  const end = record(0x0a);
  const book = [startRecord("book"), sheetAtByte37, end];
  return compoundFile({
    Workbook: Buffer.concat([...book, startRecord("sheet"), ...records, end]),
  });
}
