import { gzipSync, strToU8, zipSync } from "fflate";
import { UserError } from "../../../src/core/user-error";
import { MAX_FILE_BYTES, MAX_XML_RUN } from "../../../src/core/limits";
import { readValues } from "../../../src/workbook/file/read-values";
import { readXlsx } from "../../../src/workbook/file/read-xlsx";
import { writeXlsx } from "../../../src/workbook/file/write-xlsx";
import { LISTS, part, sheet, STYLED, withParts, withRow, withSheetXml } from "./samples";
import { compoundFile, record, sheetJsFile, xlsOf } from "./xls-samples";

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

test.each<[string, string, () => Uint8Array]>([
  ["an empty file", "está vacío", () => new Uint8Array()],
  ["a CSV", "un texto o un CSV", () => strToU8("PK;Área\r\n1;2\r\n")],
  ["a web page", "HTML", () => strToU8("\ufeff <html><table>")],
  ["a PDF", "es un PDF", () => strToU8("%PDF-1.7")],
  ["an image", "es una imagen", () => Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0, 0)],
  ["a gzip", "comprimido", () => gzipSync(strToU8("a,b"))],
  ["noise", "desconocido", () => Uint8Array.of(1, 2, 3)],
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
  ["an encrypted .xls", "contraseña", () => xlsOf(record(0x2f, [0, 0, 1, 2, 3, 4]))],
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
  ["a cell given twice", "dañado", () => withRow('<c r="A1"><v>1</v></c><c r="A1"><v>2</v></c>')],
  ["a cell of no known type", "dañado", () => withRow('<c r="A1" t="z"><v>1</v></c>')],
  ["a type without quotes", "dañado", () => withRow('<c r="A1" t=s><v>0</v></c>')],
  ["an unknown entity", "dañado", () => withRow('<c t="str"><v>&ntilde;</v></c>')],
  ["a column off the sheet", "16,384 columnas", () => withRow('<c r="XFE1"><v>5</v></c>')],
  [
    "a text one character too long",
    "La celda B1 de la hoja «Datos» tiene un texto de más de 32,767",
    () => withRow(`<c r="B1" t="str"><v>${"x".repeat(32_768)}</v></c>`),
  ],
  ["too many sheets", "más de 2,000 hojas", () => withSheets(2001)],
])("%s is refused with «%s»", async (_, message, make) => {
  const bytes = make();
  for (const read of [readValues, readXlsx]) {
    const failure = await read(bytes).catch((error: unknown) => error);
    expect(failure).toBeInstanceOf(UserError);
    expect((failure as UserError).message).toContain(message);
  }
});

function withSheets(count: number): Uint8Array {
  const xml = part(GOOD, "xl/workbook.xml").replace(/<sheet [^>]*>/, (tag) =>
    tag.repeat(count - 1),
  );
  return withParts(GOOD, { "xl/workbook.xml": xml });
}

test("the longest text that Excel takes is read", async () => {
  const grid = [["ñ".repeat(32_767)]];
  expect((await readValues(writeXlsx([sheet("Datos", grid)]))).sheets[0].grid).toEqual(grid);
});
