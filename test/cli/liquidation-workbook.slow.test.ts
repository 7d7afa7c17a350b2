import fc from "fast-check";
import { unzipSync } from "fflate";
import { calculateRead } from "../../src/actions/calculate";
import { readCase } from "../../src/actions/read-case";
import { candidatesOf } from "../../src/actions/sources";
import { fingerprint } from "../../src/actions/stamp";
import { liquidationWorkbook } from "../../src/cli/liquidation-workbook";
import { writeXlsxNatively } from "../../src/cli/native-deflate";
import { settledTables } from "../../src/cli/settled-tables";
import { readSources } from "../../src/cli/sources";
import { UNATTENDED } from "../../src/core/task";
import { resultsWithBridges } from "../../src/sheets/results";
import { findingOf, Findings } from "../../src/tables/findings";
import { writeXlsx } from "../../src/workbook/file/write-xlsx";
import { ByteText, pieceOf } from "../../src/workbook/file/write/byte-text";
import { smallCase } from "../procedures/sst/small-case";
import { ROOT } from "../support/cases";
import { useCli } from "../support/cli";

const partsOf = (bytes: Uint8Array) =>
  Object.entries(unzipSync(bytes)).map(([path, part]) => [path, Buffer.from(part).toString()]);

test("a long table that is not read and checked again gives the workbook of one that is", async () => {
  const candidates = candidatesOf(await readSources([`${ROOT}/examples/sst-sct-2019`], {}));
  const findings = new Findings();
  const read = await readCase(candidates, findings, UNATTENDED);
  const onFiles = await calculateRead(read, candidates, findings, UNATTENDED);
  const [long] = settledTables(read.data, []);
  expect(long.definition.name).toBe("Formato1");
  const doubt = [findingOf("FILA_OMITIDA", { sheet: long.sheet, line: 2 }, "")];
  expect(settledTables(read.data, doubt)).not.toContain(long);
  const [onSheets, doubted] = [new Findings(), new Findings()];
  const { bytes: once, calculation } = await liquidationWorkbook(read, candidates, onSheets);
  expect(calculation.data).not.toBe(read.data);
  expect(resultsWithBridges(calculation.outcome)).toEqual(resultsWithBridges(onFiles.outcome));
  expect(onSheets.list()).toEqual(findings.list());
  doubted.include(doubt);
  const twice = await liquidationWorkbook(read, candidates, doubted);
  expect(twice.calculation.data).toBe(read.data);
  expect(Buffer.compare(once, twice.bytes)).toBe(0);
  const print = await fingerprint(read, UNATTENDED);
  expect(partsOf(once).some(([, text]) => text.includes(print))).toBe(true);
}, 120_000);

const cli = useCli();

test("with --salida, findings still name the user's own files and rows", () => {
  const found = (...args: string[]) => cli.liquida("liquidar", ...args, "--json").json();
  const folder = cli.writeCase("propio", smallCase());
  const alone = found(folder);
  expect(alone.hallazgos.some(({ fila }) => fila !== null)).toBe(true);
  expect(found(folder, "--salida", "propio.xlsx")).toEqual(alone);
});

test("Node's compressor gives the same parts, however many pieces they take", async () => {
  const cells = Array.from({ length: 5000 }, (_, row) => [row, `Año ${row}`, row / 7, true]);
  const sheets = [{ name: "Datos", cells, columns: [], styles: [] }];
  expect(partsOf(await writeXlsxNatively(sheets))).toEqual(partsOf(writeXlsx(sheets)));
});

test("bytes written piece by piece are those of the joined text", () => {
  const item = fc.oneof(
    fc.integer(),
    fc.double(),
    fc.integer().map((cents) => cents / 100),
    fc.string({ unit: "grapheme", maxLength: 400, size: "max" }),
    fc.string({ unit: "grapheme-ascii" }).map(pieceOf),
  );
  fc.assert(
    fc.property(fc.array(item), (items) => {
      const text = new ByteText();
      for (const one of items) {
        if (typeof one === "number") text.number(one);
        else if (typeof one === "string") text.text(one);
        else text.piece(one);
      }
      const joined = items.map((one) => (typeof one === "object" ? one.text : one)).join("");
      expect(Buffer.from(text.take()).toString()).toBe(joined);
    }),
  );
});
