import fc from "fast-check";
import { emptySheets, formatsExample, newSheets } from "../../src/actions/case-sheets";
import { exportFormat } from "../../src/actions/export";
import { deliverAsSheet } from "../../src/actions/export-to-sheet";
import { importSources } from "../../src/actions/import";
import { sheetsOf } from "../../src/actions/sources";
import { UNATTENDED } from "../../src/core/task";
import { FAMILIES, familyOf, OFFICIAL_FORMATS } from "../../src/procedures/catalog";
import { Problem } from "../../src/tables/findings";
import { bytesOf } from "../../src/workbook/file/export-bytes";
import { MemoryWorkbook } from "../../src/workbook/file/memory-workbook";
import { readValues } from "../../src/workbook/file/read-values";
import { exampleOf, sourcesOf } from "../support/formats";
import { sheetOf, type } from "../support/sheets";

const formatOf = (name) => OFFICIAL_FORMATS.find((format) => format.name === name);
const exported = async (workbook, name, options = {}) =>
  exportFormat(await sheetsOf(workbook, UNATTENDED), formatOf(name), options, UNATTENDED);
const exampleWorkbook = async (index) =>
  new MemoryWorkbook(newSheets(await formatsExample(FAMILIES[index], UNATTENDED)));

const awkward = fc
  .array(fc.constantFrom(...`=+-@|;,"'ñÁ01e.`, "SUM(A1)", "a b", "Total"), {
    minLength: 1,
    maxLength: 6,
  })
  .map((pieces) => pieces.join(""));

/** Any value that the field takes as it stands. */
function valuesFor({ type: fieldType, required, header }) {
  const decimals = fieldType.decimals ?? 3;
  const byKind = {
    text: awkward,
    code: fc.stringMatching(/^[A-Z0-9]{1,3}$/),
    date: fc.integer({ min: 36_526, max: 50_000 }),
    period: fc.constantFrom(201802, 202012, 201902010015, 202003010000),
    number: fc.oneof(
      fc.integer({ min: 0, max: 15 }),
      ...[9_999, 999_999_999].map((max) =>
        fc.integer({ min: -max, max }).map((units) => units / 10 ** decimals),
      ),
    ),
  };
  const read = fieldType.readerFor({
    header,
    cells: [],
    dateSystem: 1900,
    tableUsesComma: () => false,
  });
  const value = (
    fieldType.options ? fc.constantFrom(...fieldType.options) : byKind[fieldType.kind]
  ).filter((one) => !(read(one) instanceof Problem));
  return required ? value : fc.option(value);
}

test.each(OFFICIAL_FORMATS)("$name survives template, fill, export and import", async (format) => {
  const fields = Object.values<any>(format.fields);
  const rows = fc.array(fc.tuple(...fields.map(valuesFor)), { minLength: 1, maxLength: 4 });
  const options = fc.record({
    kind: fc.constantFrom(...familyOf(format).filing.kinds),
    separator: fc.constantFrom("tab", "pipe", "punto-y-coma"),
  });
  await fc.assert(
    fc.asyncProperty(rows, options, async (given, how) => {
      const [filled, reopened] = [
        new MemoryWorkbook(newSheets(emptySheets([format]))),
        new MemoryWorkbook(),
      ];
      await filled.edit(
        format.name,
        given.flatMap((row, index) =>
          row.map((cell, column) => ({ row: index + 2, column, cell })),
        ),
        UNATTENDED,
      );
      const { file } = await exported(filled, format.name, {
        ...how,
        company: "ABC",
        despiteErrors: true,
      });
      await importSources(
        reopened,
        await sourcesOf({ [file.name]: await bytesOf(file) }),
        UNATTENDED,
      );
      expect(
        sheetOf(reopened, format.name)
          .cells.slice(2)
          .map((row) => row.slice(0, fields.length)),
      ).toEqual(given);
    }),
    { numRuns: 40 },
  );
});

test.each([
  ["tab", "\t"],
  ["pipe", "|"],
  ["punto-y-coma", ";"],
])("a PNG table by %s is bare UTF-8 whose texts shift no column", async (separator, mark) => {
  const workbook = await exampleWorkbook(2);
  await type(workbook, "Tabla3", "H3", '=año|mes;\t"día"');
  const { file, findings } = await exported(workbook, "Tabla3", { separator });
  const lines = Buffer.from(await bytesOf(file))
    .toString("utf8")
    .split("\r\n");
  expect(lines[0].split(mark)).toEqual([
    "DCEN",
    "DSUR",
    "201902",
    "14/02/2019",
    "M",
    "I",
    "85563.68",
    `'=año｜mes； "día"`,
    "1204.50",
  ]);
  expect(lines.map((line) => line.split(mark).length)).toEqual([9, 9, 9, 9, 1]);
  expect(findings).toMatchObject([{ code: "TEXTO_ADAPTADO", line: 3 }]);
});

test("the SGT's workbook is AAAA_CCC, with texts for dates and its control total last", async () => {
  const workbook = await exampleWorkbook(1);
  const { file } = await exported(workbook, "Facturacion", { company: "abc" });
  const [, first, ...rest] = (await readValues(await bytesOf(file))).sheets[0].grid;
  const cents = [first, ...rest.slice(0, -1)].reduce(
    (total, row) => total + Math.round(Number(row[9]) * 100),
    0,
  );
  expect([file.name, first[0], first[2], rest.at(-1)[0], rest.at(-1)[9]]).toEqual([
    "2019_ABC.xlsx",
    "2018-12",
    "2019-01-10",
    "Total",
    cents / 100,
  ]);
  await expect(exported(workbook, "Facturacion")).rejects.toThrow(/código de la concesionaria/);
});

test("errors block an export unless overridden, and then no row is lost", async () => {
  const workbook = await exampleWorkbook(0);
  await type(workbook, "Formato1", "J3", "n/d");
  expect((await exported(workbook, "Formato1")).file).toBeUndefined();
  const { file, rows } = await exported(workbook, "Formato1", {
    despiteErrors: true,
    kind: "txt",
    period: 201808,
  });
  expect([file.name, rows, file.content["lines"][1].split("\t")[9]]).toEqual([
    "Formato1_201808.txt",
    5,
    "n/d",
  ]);
});

test("where nothing downloads, the same lines go to a sheet", async () => {
  const workbook = await exampleWorkbook(2);
  const { file } = await exported(workbook, "Tabla1", { separator: "pipe" });
  expect(
    sheetOf(workbook, await deliverAsSheet(workbook, file, UNATTENDED))
      .cells.slice(5)
      .flat(),
  ).toEqual(file.content["lines"]);
});

test("a format spread over several sheets is exported whole, or not at all", async () => {
  const [header, ...rows] = exampleOf("056-2020").Formato1;
  const sheet = (name, cells) => ({ name, cells, columns: [], styles: [] });
  const tidy = [
    sheet("Formato1", [header, ...rows.slice(0, 5)]),
    sheet("Set", [header, ...rows.slice(5, 10)]),
    sheet("Notas", [["a", "b"]]),
  ];
  const stranger = sheet(
    "Oct",
    rows.slice(10).map((row) => ["x", ...row]),
  );
  expect((await exported(new MemoryWorkbook(tidy), "Formato1")).rows).toBe(10);
  expect(await exported(new MemoryWorkbook([...tidy, stranger]), "Formato1")).toMatchObject({
    rows: 0,
    findings: [{ code: "ARCHIVO_NO_RECONOCIDO", sheet: "Oct" }, {}],
  });
});
