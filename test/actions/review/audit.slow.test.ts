import fc from "fast-check";
import { readFileSync, writeFileSync } from "node:fs";
import { PROCEDURES } from "../../../src/procedures/catalog";
import { audit } from "../../../src/actions/review/audit";
import { convert } from "../../../src/actions/review/convert";
import { UNATTENDED } from "../../../src/core/task";
import { isFormula } from "../../../src/sheets/sheet-data";
import { MemoryWorkbook } from "../../../src/workbook/file/memory-workbook";
import { writeXlsx } from "../../../src/workbook/file/write-xlsx";
import { charge, IAF, IEA, round4, smallCase } from "../../procedures/sst/small-case";
import { useCli } from "../../support/cli";
import { convert as resave } from "../../support/libreoffice";
import { formulasOf, sheetOf, type } from "../../support/sheets";
import { exampleOf, liquidated } from "./liquidated";

const { at, liquida } = useCli();
const audited = (workbook) => audit(workbook, UNATTENDED);

test.each(PROCEDURES)("an untouched workbook of $id is clean", async (procedure) => {
  const { workbook } = await liquidated(await procedure.example(), "liq");
  expect(await audited(workbook)).toMatchObject({
    findings: [],
    results: { efecto: [] },
    dialect: "liq",
  });
});

test.each([
  ["SST-SCT", 12],
  ["SGT", 3],
  ["PNG", 1],
])("tampering with any ten formulas of %s is found, in those cells alone", async (id, numRuns) => {
  const { workbook, names } = await liquidated(
    id === "SST-SCT" ? smallCase() : await exampleOf(id),
  );
  const formulas = names.flatMap((sheet) =>
    sheetOf(workbook, sheet).cells.flatMap((cells, row) =>
      cells.flatMap((cell, column) => (isFormula(cell) ? [{ sheet, row, column, cell }] : [])),
    ),
  );
  // Each keeps the figure that the cell showed.
  const ways = [
    (cell) => cell.value,
    (cell) => ({ ...cell, formula: `${cell.formula}+0` }),
    (cell) => ({
      ...cell,
      formula: cell.formula.replace(/\d(?!.*\d)/, (digit) => (+digit + 1) % 10),
    }),
    () => null,
  ];
  const tampering = fc.uniqueArray(
    fc.tuple(fc.noBias(fc.nat(formulas.length - 1)), fc.constantFrom(...ways)),
    { selector: ([index]) => index, minLength: 10, maxLength: 10 },
  );
  const places = (findings) =>
    findings.map((one) => [one.severity, one.sheet, one.line, one.column].join()).sort();
  await fc.assert(
    fc.asyncProperty(tampering, async (edits) => {
      const copy = new MemoryWorkbook(workbook.sheets());
      const expected = [];
      for (const [index, way] of edits) {
        const { sheet, row, column, cell } = formulas[index];
        await copy.edit(sheet, [{ row, column, cell: way(cell) }], UNATTENDED);
        expected.push({ severity: "error", sheet, line: row + 1, column });
      }
      expect(places((await audited(copy)).findings)).toEqual(places(expected));
    }),
    { numRuns },
  );
});

test("a formula of the other kind is no tampering", async () => {
  const { workbook } = await liquidated(smallCase());
  const cell = sheetOf((await liquidated(smallCase(), "liq")).workbook, "Saldos").cells[9][7];
  expect(cell.formula).toContain("LIQ.SALDO_ACUMULADO");
  await type(workbook, "Saldos", "H10", cell);
  expect((await audited(workbook)).findings).toEqual([]);
});

test("a long table pasted on a generated sheet is reported cell by cell", async () => {
  const { workbook } = await liquidated(smallCase());
  const pasted = Array(15_000).fill(Array(10).fill("x"));
  const sheets = workbook
    .sheets()
    .map((sheet) =>
      sheet.name === "IMF" ? { ...sheet, cells: [...sheet.cells, ...pasted] } : sheet,
    );
  const { findings } = await audited(new MemoryWorkbook(sheets));
  expect(findings.filter(({ code }) => code === "CELDA_AGREGADA").length).toBe(150_000);
});

test("a replaced formula comes with its effect on the result", async () => {
  const { workbook } = await liquidated(smallCase());
  await type(workbook, "Cargo Unitario", "D10", 150_000);
  const [{ code, message }] = (await audited(workbook)).findings;
  expect(code).toBe("FORMULA_REEMPLAZADA");
  expect(message).toContain(
    `de ${round4(charge(IEA - IAF)).toFixed(4)} a ${charge(150_000).toFixed(4)}`,
  );
});

test("a changed input leaves stale the sheets that follow from it, and no others", async () => {
  const { workbook } = await liquidated(smallCase());
  await type(workbook, "CMA", "F3", 2_400_000);
  const { findings, results } = await audited(workbook);
  const stale = findings[0].consequences.map(({ sheet }) => sheet);
  expect(findings.map(({ code }) => code)).toEqual(["DATOS_CAMBIADOS"]);
  expect([stale.includes("IEM"), stale.includes("Resumen"), stale.includes("IMF")]).toEqual([
    true,
    true,
    false,
  ]);
  expect(results.efecto).toContainEqual(
    expect.objectContaining({
      cifra: "IEA (Área 1, REP, MT)",
      en_el_libro: Math.round(IEA),
      recalculado: Math.round(2 * IEA),
    }),
  );
});

test.each([
  ["CIFRA_DISTINTA", (workbook) => type(workbook, "Resumen", "B8", "ISA")],
  [
    "CIFRA_DISTINTA",
    (workbook) =>
      type(workbook, "Saldos", "D10", { ...sheetOf(workbook, "Saldos").cells[9][3], value: 1 }),
  ],
  ["CELDA_AGREGADA", (workbook) => type(workbook, "Resumen", "V8", 3)],
  ["HOJA_FALTANTE", (workbook) => type(workbook, "IMF", "A3", "mía")],
])("%s", async (code, change) => {
  const { workbook } = await liquidated(smallCase());
  await change(workbook);
  expect((await audited(workbook)).findings[0]).toMatchObject({ code, severity: "error" });
});

test("a changed input does not hide a sheet pasted as values", async () => {
  const { workbook } = await liquidated(smallCase());
  const pasted = sheetOf(workbook, "IMF").cells.flatMap((cells, row) =>
    cells.flatMap((cell, column) => (isFormula(cell) ? [{ row, column, cell: cell.value }] : [])),
  );
  await workbook.edit("IMF", pasted, UNATTENDED);
  await type(workbook, "CMA", "F3", 2_400_000);
  const { findings } = await audited(workbook);
  expect(pasted.length).toBeGreaterThan(20);
  expect(findings.filter(({ code }) => code === "FORMULA_REEMPLAZADA")).toHaveLength(pasted.length);
});

test("auditar does not count zero differing results where it could not compare them", async () => {
  const { workbook } = await liquidated(smallCase());
  writeFileSync(
    at("sin-resumen.xlsx"),
    writeXlsx(workbook.sheets().filter(({ name }) => name !== "Resumen")),
  );
  const { code, out } = liquida("auditar", "sin-resumen.xlsx");
  expect([code, out.includes("HOJA_FALTANTE"), out.includes("difieren: 0")]).toEqual([
    1,
    true,
    false,
  ]);
});

test("auditar exits 0 also after LibreOffice saves the workbook, and 1 once it is tampered with", async () => {
  const tables = smallCase();
  tables.CMA.push([1, "REP", "AT", 'Línea "Sur" $1', "", 5000, 3.3, "20/02/2018", ""]);
  const { workbook } = await liquidated(tables);
  writeFileSync(at("limpio.xlsx"), writeXlsx(workbook.sheets()));
  writeFileSync(at("guardado.xlsx"), await resave(readFileSync(at("limpio.xlsx")), "xlsx"));
  await type(workbook, "IMF", "H10", 1);
  writeFileSync(at("alterado.xlsx"), writeXlsx(workbook.sheets()));
  const saved = liquida("auditar", "guardado.xlsx", "--json");
  expect([saved.code, saved.json().hallazgos]).toEqual([0, []]);
  expect(["limpio", "alterado"].map((name) => liquida("auditar", `${name}.xlsx`).code)).toEqual([
    0, 1,
  ]);
});

test("LIQ functions saved by a program without the add-in are no tampering", async () => {
  const { workbook } = await liquidated(smallCase(), "liq");
  writeFileSync(at("liq.xlsx"), await resave(writeXlsx(workbook.sheets()), "xlsx"));
  const run = liquida("auditar", "liq.xlsx", "--json");
  expect(run.json().hallazgos).toMatchObject([{ codigo: "SIN_CALCULAR" }]);
  expect(run.code).toBe(0);
});

test("converting goes there and back, and never wipes out an edit", async () => {
  const { workbook } = await liquidated(smallCase());
  const plain = formulasOf(workbook.sheets());
  await convert(workbook, "liq", UNATTENDED);
  expect(formulasOf(workbook.sheets()).join()).toContain("LIQ.IEA(");
  await convert(workbook, "excel", UNATTENDED);
  expect(formulasOf(workbook.sheets())).toEqual(plain);
  await type(workbook, "IMF", "H10", 1);
  await expect(convert(workbook, "liq", UNATTENDED)).rejects.toThrow(/modificadas/);
});

test("converting does not wipe out an edited label either", async () => {
  const { workbook } = await liquidated(smallCase());
  await type(workbook, "Resumen", "B8", "ISA");
  await expect(convert(workbook, "liq", UNATTENDED)).rejects.toThrow(/modificadas/);
});
