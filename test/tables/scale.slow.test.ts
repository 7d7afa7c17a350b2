import Decimal from "decimal.js";
import fc from "fast-check";
import { formato1Lines } from "../../bench/national-case";
import { calculate } from "../../src/actions/calculate";
import { newSheets, procedureSheets } from "../../src/actions/case-sheets";
import { exportFormat } from "../../src/actions/export";
import { runAction } from "../../src/actions/extra-action";
import { fitCase } from "../../src/actions/fit-case";
import { importSources } from "../../src/actions/import";
import { readCase } from "../../src/actions/read-case";
import { sheetsOf } from "../../src/actions/sources";
import { validate } from "../../src/actions/validate";
import { significant, sumOf } from "../../src/core/decimal";
import { groupByFields } from "../../src/core/grouping";
import { UNATTENDED } from "../../src/core/task";
import { EXAMPLE } from "../../src/procedures/sst/example";
import { FILL_FORMATS } from "../../src/procedures/sst/formats";
import { FORMATO_1 } from "../../src/procedures/sst/tables/formats/formato1";
import { Findings, MOST_FINDINGS, tallyText } from "../../src/tables/findings";
import { plainNumber } from "../../src/tables/read/number-text";
import { MemoryWorkbook } from "../../src/workbook/file/memory-workbook";
import { filesOf, fixture } from "../support/cases";
import { sourcesOf, validated } from "../support/formats";

const decimals = fc
  .tuple(fc.bigInt(-(10n ** 13n) + 1n, 10n ** 13n - 1n), fc.nat(9))
  .map(([digits, places]) => new Decimal(`${digits}e-${places}`).toFixed());

describe("the quick paths agree with the plain ones", () => {
  it("reads a plain number as JavaScript does, with either mark", () => {
    fc.assert(
      fc.property(decimals, fc.constantFrom(".", ","), (text, mark) => {
        expect(plainNumber(text.replace(".", mark), () => mark)).toBe(Number(text));
      }),
      { numRuns: 2000 },
    );
    for (const text of ["-", "1.2.3", "1,5", "1e3", "1 2", "1234567890123456"])
      expect(plainNumber(text, () => ".")).toBeUndefined();
  });

  it("cuts any double to 15 digits", () => {
    fc.assert(
      fc.property(
        fc.oneof(fc.double({ noNaN: true, min: -1e18, max: 1e18 }), decimals.map(Number)),
        (value) => {
          expect(significant(value) + 0).toBe(Number(value.toPrecision(15)) + 0);
        },
      ),
      { numRuns: 2000 },
    );
  });

  it("adds exactly, also past what a double can count", () => {
    const Exact = Decimal.clone({ precision: 60 });
    fc.assert(
      fc.property(fc.array(decimals, { maxLength: 60, size: "max" }), (texts) => {
        expect(sumOf(texts.map(Number)).toFixed()).toBe(Exact.sum(0, ...texts).toFixed());
      }),
    );
    expect(sumOf(Array(1000).fill(999_999_999.999999)).toFixed()).toBe("999999999999.999");
  });

  it("groups by fields as by their JSON", () => {
    const value = fc.constantFrom(1, "1", null, "");
    const items = fc.array(fc.record({ a: value, b: value, c: value }), { size: "medium" });
    fc.assert(
      fc.property(items, fc.shuffledSubarray(["a", "b", "c"], { minLength: 1 }), (rows, fields) => {
        const keyOf = (row) => JSON.stringify(fields.map((field) => row[field]));
        const expected = [...new Set(rows.map(keyOf))].map((key) =>
          rows.filter((row) => keyOf(row) === key),
        );
        expect(groupByFields(rows, fields as any)).toEqual(expected);
      }),
    );
  });
});

it("reports a decimal comma however far down a column of points it comes", async () => {
  const lines = [...formato1Lines(1)];
  lines[1800] = lines[1800].replace(/,(\d+)\.(\d\d),([^,]*)$/, ',"$1,$2",$3');
  const { findings } = await validated({ Formato1: lines.join("\n") });
  expect(findings).toMatchObject([{ code: "NOTACION_MIXTA", line: 1801 }]);
});

it("takes rows that end with one separator more than the header, comments and all", async () => {
  const [header, ...rows] = formato1Lines(1);
  const { findings } = await validated({ Formato1: `${header}\n${rows.join(",\n")},` });
  expect(findings).toEqual([]);
});

describe("a very long list of findings", () => {
  it("is cut, says so, keeps the count and still shows a rarer fault", () => {
    const findings = new Findings();
    for (let line = 1; line <= MOST_FINDINGS + 500; line += 1)
      findings.add("DECIMALES", { sheet: "F", line }, "Redondéelo.");
    findings.add("NUMERO_INVALIDO", { sheet: "F", line: 9 }, "Corríjalo.");
    const list = findings.list();
    expect(list).toHaveLength(MOST_FINDINGS + 2);
    expect(list[0].code).toBe("NUMERO_INVALIDO");
    expect(list.at(-1)!.message).toMatch(/^Hay 500 hallazgos más de este tipo/);
    expect(tallyText(list)).toBe("1 error y 250,500 advertencias");
  });

  it("takes no longer for one row pasted thousands of times", async () => {
    const [header, row] = formato1Lines(1);
    const { findings } = await validated({ Formato1: `${header}\n${`${row}\n`.repeat(30_000)}` });
    expect(findings.filter(({ code }) => code === "FILA_DUPLICADA")).toHaveLength(29_999);
  });
});

describe("a Formato 1 that fits no sheet", () => {
  const files = filesOf({ ...EXAMPLE, Formato1: [...formato1Lines(3)].join("\n") });
  const ROWS = 3 * 1836;

  it("is left whole while it fits", async () => {
    const findings = new Findings();
    const read = (await readCase(files, findings, UNATTENDED))!;
    expect(fitCase(read, findings, ROWS)).toBe(read);
    expect(findings.list()).toEqual([]);
  });

  it("goes in as sums, says so, and liquidates to the reference figures", async () => {
    const findings = new Findings();
    const read = (await readCase(files, findings, UNATTENDED))!;
    const fitted = fitCase(read, findings, ROWS - 1);
    expect(findings.list()).toMatchObject([
      { code: "FILAS_AGRUPADAS", message: expect.stringContaining("tiene 5,508 filas") },
    ]);
    const workbook = new MemoryWorkbook(newSheets(procedureSheets(read.procedure, fitted)));
    const rows = (await workbook.read("Formato1", UNATTENDED)).slice(2);
    expect(rows.length).toBeLessThanOrEqual(1836);
    const summed = rows.map((row) =>
      Number(/^Suma de (\d+) filas de Formato1$/.exec(row[13] as string)![1]),
    );
    expect(summed.reduce((a, b) => a + b)).toBe(ROWS);
    const calculation = await calculate(await sheetsOf(workbook, UNATTENDED), findings, UNATTENDED);
    expect(calculation!.outcome.results.liquidacion).toMatchObject(
      fixture("sst-sct-2019-liquidacion.csv"),
    );
  });

  it("once summed, keeps saying so, and is refused for what needs the real rows", async () => {
    const read = (await readCase(files, new Findings(), UNATTENDED))!;
    const fitted = fitCase(read, new Findings(), ROWS - 1);
    const workbook = new MemoryWorkbook(newSheets(procedureSheets(read.procedure, fitted)));
    const sheets = await sheetsOf(workbook, UNATTENDED);
    const { findings } = await validate(sheets, UNATTENDED);
    expect(findings[0]).toMatchObject({ code: "FILAS_AGRUPADAS", sheet: "Formato1", line: 3 });
    const original = await sourcesOf({ "Formato1.csv": EXAMPLE.Formato1 });
    for (const action of [
      () => exportFormat(sheets, FORMATO_1, { despiteErrors: true }, UNATTENDED),
      () => runAction(workbook, FILL_FORMATS, false, UNATTENDED),
      () => importSources(workbook, original, UNATTENDED),
    ])
      await expect(action()).rejects.toThrow("Formato1, fila 3: el Formato 1 tiene sumas");
  });

  it("is announced ahead of any other warning", async () => {
    const findings = new Findings();
    findings.add("DECIMALES", { sheet: "CMA", line: 2 }, "Redondéelo.");
    fitCase((await readCase(files, findings, UNATTENDED))!, findings, ROWS - 1);
    expect(findings.list().map(({ code }) => code)).toEqual(["FILAS_AGRUPADAS", "DECIMALES"]);
  });
});
