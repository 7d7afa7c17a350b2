import * as SheetJS from "@e965/xlsx";
import fc from "fast-check";
import { strToU8, zipSync } from "fflate";
import { UserError } from "../../src/formats/user-error";
import { MAX_FILE_BYTES, MAX_XML_RUN } from "../../src/workbook/file/limits";
import { readValues } from "../../src/workbook/file/read-values";
import { readXlsx } from "../../src/workbook/file/read-xlsx";
import { writeXlsx } from "../../src/workbook/file/write-xlsx";
import { LISTS, STYLED, withRow, withSheetXml } from "./file-samples";

const SHEET = "xl/worksheets/sheet1.xml";
const GOOD = writeXlsx([STYLED, LISTS]);

function zipOf(path: string): Uint8Array {
  return zipSync({ [path]: strToU8("x") });
}

/** Overwrites four bytes of the first sheet's entry in the zip's directory. */
function withEntryField(offset: number, value: number): Uint8Array {
  const bytes = Buffer.from(GOOD);
  bytes.writeUInt32LE(value, bytes.lastIndexOf(SHEET) - 46 + offset);
  return bytes;
}

function compoundFile(streams: Record<string, number[]>): Uint8Array {
  const container = SheetJS.CFB.utils.cfb_new();
  for (const [name, data] of Object.entries(streams))
    SheetJS.CFB.utils.cfb_add(container, name, Buffer.from(data));
  return SheetJS.CFB.write(container, { type: "buffer" });
}

function sheetJsFile(bookType: SheetJS.BookType, rows: unknown[][] = [[1]]): Uint8Array {
  const book = SheetJS.utils.book_new(SheetJS.utils.aoa_to_sheet(rows), "Datos");
  return SheetJS.write(book, { type: "buffer", bookType });
}

/** A BIFF8 start-of-file record followed by FILEPASS. */
const LOCKED_XLS = [
  9,
  8,
  16,
  0,
  0,
  6,
  5,
  0,
  ...new Array(12).fill(0),
  0x2f,
  0,
  6,
  0,
  0,
  0,
  1,
  2,
  3,
  4,
];

test.each<[string, string, () => Uint8Array]>([
  ["an empty file", "está vacío", () => new Uint8Array()],
  ["a CSV", "un texto o un CSV", () => strToU8("PK;Área\r\n1;2\r\n")],
  ["a web page", "HTML", () => strToU8("\ufeff <html><table>")],
  ["a PDF", "es un PDF", () => strToU8("%PDF-1.7")],
  ["an image", "desconocido", () => Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0, 0)],
  ["a Word document", "Word", () => zipOf("word/document.xml")],
  ["an old Word document", "otro tipo de documento", () => compoundFile({ WordDocument: [1] })],
  ["a zipped folder", "descomprimir", () => zipOf("enero.xlsx")],
  ["an .xlsb", ".xlsb", () => sheetJsFile("xlsb")],
  ["an .ods", ".ods", () => sheetJsFile("ods")],
  [
    "an encrypted .xlsx",
    "contraseña",
    () => compoundFile({ EncryptionInfo: [4, 0, 4, 0], EncryptedPackage: [1] }),
  ],
  ["an encrypted .xls", "contraseña", () => compoundFile({ Workbook: LOCKED_XLS })],
  ["an encrypted zip", "contraseña", () => withEntryField(8, 1)],
  ["a wrong checksum", "dañado", () => withEntryField(16, 1)],
  ["a part larger than it claims", "dañado", () => withEntryField(24, 10)],
  ["XML that ends early", "dañado", () => withRow("", { [SHEET]: "<worksheet><sheetData><row>" })],
  ["a text that is not in the file", "dañado", () => withRow('<c t="s"><v>5</v></c>')],
  [
    "a cell off the sheet",
    "«Datos» pasa de las 1,048,576 filas",
    () => withRow('<c r="A2000000"><v>5</v></c>'),
  ],
  ["endless nesting", "dañado", () => withSheetXml("<a>".repeat(200) + "</a>".repeat(200))],
  ["a huge file", "pesa 257 MB", () => new Uint8Array(MAX_FILE_BYTES + 1)],
  ["a zip bomb", "descomprimido ocupa", () => withEntryField(24, 4e9)],
  ["an endless text", "más de 32,767 caracteres", () => withSheetXml(" ".repeat(2 * MAX_XML_RUN))],
  [
    "millions of blanks",
    "millones de celdas",
    () => withSheetXml(`<sheetData>${farCells(2000)}</sheetData>`),
  ],
])("%s is refused with «%s»", async (_, message, make) => {
  const bytes = make();
  for (const read of [readValues, readXlsx]) {
    const failure = await read(bytes).catch((error: unknown) => error);
    expect(failure).toBeInstanceOf(UserError);
    expect((failure as UserError).message).toContain(message);
  }
});

function farCells(rows: number): string {
  return Array.from(
    { length: rows },
    (_, row) => `<row><c r="XFD${row + 1}"><v>1</v></c></row>`,
  ).join("");
}

async function expectRefusedOrUnchanged(good: Uint8Array, changed: Uint8Array): Promise<void> {
  const result = await readValues(changed).catch((error: unknown) => error);
  if (!(result instanceof UserError)) expect(result).toEqual(await readValues(good));
}

test.each([
  [".xlsx", GOOD],
  [
    ".xls",
    sheetJsFile(
      "biff8",
      Array.from({ length: 300 }, (_, row) => [row, `fila ${row}`]),
    ),
  ],
])("an %s cut anywhere never gives part of its data", async (_, good) => {
  for (let length = 1; length < good.length; length += 37) {
    await expectRefusedOrUnchanged(good, good.subarray(0, length));
  }
});

test("a changed byte in an .xlsx never gives other values", async () => {
  const property = fc.asyncProperty(fc.nat(GOOD.length - 1), fc.nat(255), (at, byte) =>
    expectRefusedOrUnchanged(GOOD, GOOD.with(at, byte)),
  );
  await fc.assert(property, { numRuns: 400 });
});
