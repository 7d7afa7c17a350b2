import { spawnSync } from "node:child_process";
import { truncateSync, writeFileSync } from "node:fs";
import path from "node:path";
import { constants, deflateRawSync } from "node:zlib";
import { unzipSync, zipSync } from "fflate";
import { ROOT } from "../../support/cases";
import { useCli } from "../../support/cli";
import { withRow } from "./samples";
import { compoundFile, record, xlsOf } from "./xls-samples";

const { at } = useCli();
const MEGABYTE = 2 ** 20;
const [SHEET, STRINGS] = ["xl/worksheets/sheet1.xml", "xl/sharedStrings.xml"];
const SMALL = withRow("<c><v>1</v></c>");

/** A workbook with a part of these deflated bytes, which claims to hold `size`. */
function withDeflated(part: string, data: Buffer, size: number): Buffer {
  const zip = Buffer.from(zipSync({ ...unzipSync(SMALL), [part]: data }, { level: 0 }));
  const entry = zip.lastIndexOf(part) - 46;
  zip.writeUInt16LE(8, entry + 10);
  zip.writeUInt32LE(size, entry + 24);
  return zip;
}

/** The part goes on for that many megabytes, without the test ever holding them. */
function repeating(part: string, start: string, xml: string, megabytes: number): Buffer {
  const block = (text: string) => deflateRawSync(text, { finishFlush: constants.Z_FULL_FLUSH });
  const megabyte = xml.repeat(Math.ceil(MEGABYTE / xml.length));
  const blocks = [block(start), ...new Array(megabytes).fill(block(megabyte)), deflateRawSync("")];
  return withDeflated(part, Buffer.concat(blocks), start.length + megabytes * megabyte.length);
}

const rows = (xml: string, megabytes: number, first = "") =>
  repeating(SHEET, `<worksheet><sheetData>${first}`, xml, megabytes);

const LONG = "x".repeat(30_000);
const SHARED = '<row><c><f t="shared" si="0"';

interface Case {
  readonly file: string;
  /** A number is a file of that many megabytes. */
  readonly content: () => Uint8Array | number;
  readonly message: string;
  readonly heap?: number;
  readonly command?: string;
}

// These can only be told from a real workbook by reading them up to the limit.
const TO_THE_LIMIT = { heap: 700, message: "más de 600 MB de memoria" };

test.each<Case>([
  { file: "enorme.xlsx", content: () => 257, message: "pesa 257 MB y el límite es 256 MB" },
  { file: "bomba.xlsx", content: () => rows("<row/>", 1100), message: "descomprimido ocupa" },
  { file: "filas.xlsx", content: () => rows("<row/>", 900), message: "1,048,576 filas" },
  {
    file: "celda.xlsx",
    content: () => rows("x", 900, '<row><c t="str"><v>'),
    message: "más de 32,767 caracteres",
  },
  {
    file: "tramos.xlsx",
    content: () => repeating(STRINGS, "<sst><si>", `<r><t>${LONG}</t></r>`, 900),
    message: "más de 32,767 caracteres",
  },
  {
    file: "relleno.xlsx",
    content: () =>
      withDeflated(SHEET, Buffer.concat([deflateRawSync("<a/>"), Buffer.alloc(MEGABYTE)]), 4),
    message: "dañado",
  },
  { file: "cortado.xlsx", content: () => rows("<row/>", 900).subarray(0, -99), message: "dañado" },
  {
    file: "cifrado.xlsx",
    content: () =>
      Buffer.concat([compoundFile({ EncryptedPackage: [1] }), Buffer.alloc(40 * MEGABYTE)]),
    message: "contraseña",
  },
  {
    file: "grande.xls",
    content: () => Buffer.concat([xlsOf(), Buffer.alloc(32 * MEGABYTE)]),
    message: "pesa 33 MB y el límite es 32 MB",
  },
  {
    file: "celdas.xls",
    // Each record is a row of 250 numbers.
    content: () => xlsOf(...new Array(4801).fill(record(0xbd, Buffer.alloc(6 + 250 * 6)))),
    message: "más de 1,200,000 celdas",
  },
  {
    file: "blancos.xlsx",
    content: () =>
      withRow(
        Array.from({ length: 2000 }, (_, row) => `<c r="XFD${row + 1}"><v>1</v></c>`).join(""),
      ),
    message: "más de 30 millones de celdas",
    heap: 400,
  },
  {
    file: "formatos.xlsx",
    content: () => rows('<row><c r="XFD1" s="1"/></row><row><c r="XFD2" s="1"/></row>', 900),
    message: "más de 30 millones de celdas",
    command: "auditar",
  },
  {
    file: "textos.xlsx",
    content: () => repeating(STRINGS, "<sst>", `<si><t>${LONG}</t></si>`, 900),
    ...TO_THE_LIMIT,
  },
  {
    file: "formulas.xlsx",
    content: () => rows(`${SHARED}/></c></row>`, 30, `${SHARED}>A1&amp;"${LONG}"</f></c></row>`),
    command: "auditar",
    ...TO_THE_LIMIT,
  },
])("$file is refused with «$message»", ({ file, content, message, heap = 64, command }) => {
  const made = content();
  writeFileSync(at(file), typeof made === "number" ? SMALL : made);
  if (typeof made === "number") truncateSync(at(file), made * MEGABYTE);
  const cli = [`--max-old-space-size=${heap}`, path.join(ROOT, "dist/node/cli.js")];
  const { status, stderr } = spawnSync(process.execPath, [...cli, command ?? "validar", at(file)], {
    encoding: "utf8",
    timeout: 50_000,
  });
  expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringContaining(message) });
});
