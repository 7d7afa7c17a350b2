import { readFileSync } from "node:fs";
import path from "node:path";
import { audit } from "../../../src/actions/review/audit";
import { writeFindings } from "../../../src/actions/write-findings";
import { UNATTENDED } from "../../../src/core/task";
import { isFormula } from "../../../src/sheets/sheet-data";
import { MemoryWorkbook } from "../../../src/workbook/file/memory-workbook";
import { readXlsx } from "../../../src/workbook/file/read-xlsx";
import { smallCase } from "../../procedures/sst/small-case";
import { sheetOf } from "../../support/sheets";
import { liquidated } from "./liquidated";

const FM = (1.12 ** (1 / 12) - 1) / 0.12;

/** Made-up contracts, NORTE's at 10 %, with Sí in «Mensualizar el peaje con FM». */
async function released() {
  const file = path.join(__dirname, "../../fixtures/layout-1-4644457/sgt-tasa-propia.xlsx");
  return new MemoryWorkbook((await readXlsx(readFileSync(file), { functionNames: [] })).sheets);
}

/** As a spreadsheet inserts a blank row before `line`: the formulas follow. */
function withBlankRow(workbook: MemoryWorkbook, name: string, line: number) {
  const references = new RegExp(`${name}![A-Z$]+\\d+(:[A-Z$]+\\d+)?`, "g");
  const follow = (reference: string) =>
    reference.replace(/\d+(?=:|$)/g, (row) => String(Number(row) + Number(Number(row) >= line)));
  return new MemoryWorkbook(
    workbook.sheets().map((sheet) => {
      const cells = sheet.cells.map((row) =>
        row.map((cell) =>
          isFormula(cell) ? { ...cell, formula: cell.formula.replace(references, follow) } : cell,
        ),
      );
      return { ...sheet, cells: sheet.name === name ? cells.toSpliced(line - 1, 0, []) : cells };
    }),
  );
}

const errorsOf = async (workbook: MemoryWorkbook) =>
  (await audit(workbook, UNATTENDED)).findings.filter(({ severity }) => severity === "error");

test("a released toll with its contract's own FM is a corrected reading", async () => {
  const { findings, results } = await audit(await released(), UNATTENDED);
  expect(findings).toMatchObject([{ code: "LECTURA_CORREGIDA" }, { code: "DISENO_ANTERIOR" }]);
  const hoy = Number(((5_503_868 * FM) / 700_000).toFixed(3));
  expect(results.lecturas).toMatchObject([{ fila: "NORTE", en_el_libro: 0.627, hoy }]);
});

test("a blank row among the invoices is one finding, and accuses no cell", async () => {
  expect(await errorsOf(withBlankRow(await released(), "Facturacion", 6))).toMatchObject([
    { code: "DATOS_CAMBIADOS", message: expect.stringContaining("de fila en Facturacion") },
  ]);
});

test("a blank row that no sheet cites is no finding, and hides no constant", async () => {
  const workbook = withBlankRow((await liquidated(smallCase())).workbook, "Parametros", 3);
  expect((await audit(workbook, UNATTENDED)).findings).toEqual([]);
  await workbook.edit("Resumen", [{ row: 7, column: 3, cell: 1 }], UNATTENDED);
  expect(await errorsOf(workbook)).toMatchObject([{ code: "FORMULA_REEMPLAZADA", line: 8 }]);
});

test("the sheet of findings has a cause's consequences under it", async () => {
  const workbook = await released();
  const edits = [{ row: 8, column: 1, cell: 5 }];
  await workbook.edit("Peaje", edits, UNATTENDED);
  const cell = { ...(sheetOf(workbook, "Resumen").cells[8][9] as { formula: string }), value: 5 };
  await workbook.edit("Resumen", [{ row: 8, column: 9, cell }], UNATTENDED);
  await writeFindings(workbook, await errorsOf(workbook), UNATTENDED);
  expect(sheetOf(workbook, "Hallazgos").cells.slice(-2)).toMatchObject([
    { 0: "error", 1: "FORMULA_REEMPLAZADA" },
    { 0: "consecuencia", 2: { value: "Resumen, fila 9" } },
  ]);
});
