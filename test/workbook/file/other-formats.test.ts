import { decodeText } from "../../../src/tables/read/text-file";
import { sourcesOf } from "../../support/formats";
import { sheetJsFile } from "./xls-samples";

const latin = (text: string) => Buffer.from(text, "latin1");

test.each<[string, string | Uint8Array]>([
  ["es JSON", '[{"Fecha":"2018-02-14","Venta":3.27}]'],
  ["es JSON", '{"a":1}\n{"a":2}\n'],
  ["JSON está incompleto", '{"config":{"series":[{"name":"Tipo'],
  ["es XML", '<?xml version="1.0"?><periods><v>3.27</v></periods>'],
  ["sin ninguna tabla", "<!DOCTYPE html><html><body>Acceso denegado</body></html>"],
  ["MHTML", "MIME-Version: 1.0\nContent-Type: multipart/related\n\n<html><table><tr><td>1"],
  ["RTF", "{\\rtf1\\ansi Fecha}"],
  ["SYLK", sheetJsFile("sylk")],
  ["DIF", sheetJsFile("dif")],
  ["dBase", sheetJsFile("dbf", [["Fecha"], ["x"]])],
  ["SQLite", "SQLite format 3\0"],
  ["UTF-32", latin("\xff\xfe\0\0F\0\0\0")],
  ["UTF-32", latin("Fecha".replace(/./g, "\0\0\0$&"))],
  ["UTF-7", "+/v8-Fecha,Venta"],
  ["EBCDIC", latin("\xc6\x85\x83\x88\x81\x6b\xf3\x4b\xf2\xf7")],
])("a file that we do not read is named: %s", async (name, content) => {
  await expect(sourcesOf({ "datos.csv": content })).rejects.toThrow(name);
});

test.each([
  "[Fecha],[Venta]\n1,2",
  "ID;Parte\n1;AT",
  "<Fecha>,<Venta>\n1,2",
  "1\t2\t3\t4\n5\t6\t7\t8",
])("%j is still a table", async (text) => {
  expect((await sourcesOf({ "datos.csv": text }))[0].grid.length).toBe(2);
});

test.each([
  ["MS-DOS", latin("\xb5rea,Tensi\xa2n,A\xa4o")],
  ["Macintosh", latin("\xe7rea,Tensi\x97n,A\x96o")],
  ["Windows", latin("\xc1rea,Tensi\xf3n,A\xf1o")],
  ["UTF-8 saved twice", Buffer.from(Buffer.from("Área,Tensión,Año").toString("latin1"))],
])("text in %s keeps its letters", (_, bytes) => {
  expect(decodeText(bytes)).toBe("Área,Tensión,Año");
});

test("Windows' own marks are not taken for another code page's letters", () => {
  expect(decodeText(latin("Luz\xa0del Sur,O\x92higgins,Ica\x96nazca"))).toBe(
    "Luz\u00a0del Sur,O’higgins,Ica–nazca",
  );
});
