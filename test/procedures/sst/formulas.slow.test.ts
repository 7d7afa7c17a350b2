import { liquidate } from "../../../src/actions/liquidate";
import { UNATTENDED } from "../../../src/core/task";
import { isFormula } from "../../../src/sheets/sheet-data";
import { SST_SCT } from "../../../src/procedures/sst/procedure";
import { MemoryWorkbook } from "../../../src/workbook/file/memory-workbook";
import { workbookOf } from "../../support/cases";
import { recalculate } from "../../support/libreoffice";
import { disagreements, sheetOf, type } from "../../support/sheets";
import { CMA, sale, smallCase } from "./small-case";

// LibreOffice is the independent check of the plain formulas.

async function liquidated(tables, dateSystem?) {
  const workbook = await workbookOf(tables, dateSystem);
  expect((await liquidate(workbook, "excel", UNATTENDED)).outcome).toBeDefined();
  return workbook;
}

test("a last liquidation with every option, a leap February and its own holidays", async () => {
  const tables = smallCase(2021, 2017);
  tables.Parametros.push(
    ["Tasa anual", 0.1],
    ["Tipo de cambio del cargo unitario", 3.7],
    ["Titular", "REP"],
  );
  tables.Parametros.push(
    ["Descontar la demanda del cargo unitario", "Sí"],
    ["Repartir el saldo según el CMA", "Sí"],
  );
  tables.CMA.push([1, "REP", "AT", '=Línea "Sur" *', "", CMA, 3.3, "20/02/2020", ""]);
  tables.Peajes.splice(
    1,
    1,
    [1, "REP", "29/02/2020", -0.0101, 0.2, 1.9],
    [1, "REP", "10/02/2020", 0, 0, 0.3],
  );
  tables.PeajeFijado.push([1, "REP", 0.1, 0.25, 1.2345]);
  tables.SaldoAnterior.push([1, "REP", "MT", -5000]);
  tables.Feriados.push(["14/02/2020", "Feriado"]);
  expect(await disagreements((await liquidated(tables)).sheets())).toEqual([]);
});

test("a changed toll, CMA, energy and rate flow through to what a new liquidation gives", async () => {
  const workbook = await liquidated(await SST_SCT.example());
  const before = sheetOf(workbook, "Resumen");
  await type(workbook, "Peajes", "F4", 0.0777);
  await type(workbook, "CMA", "F3", 2_000_000);
  await type(workbook, "Formato1", "J4", 100_000_000);
  await type(workbook, "Formato1", "M4", 1_828_000);
  await type(workbook, "Parametros", "B6", 0.11);
  const edited = workbook.sheets();
  await liquidate(workbook, "excel", UNATTENDED);
  expect(sheetOf(workbook, "Resumen").cells).not.toEqual(before.cells);
  expect(await disagreements(edited, workbook.sheets())).toEqual([]);
});

test("inputs that formulas cannot read become marked values, and the figures hold", async () => {
  const workbook = await workbookOf(smallCase());
  const clean = (await liquidate(workbook, "excel", UNATTENDED)).outcome;
  await type(workbook, "Formato1", "E3", " mt ");
  await type(workbook, "CMA", "F3", "1 200 000,00");
  await type(workbook, "Peajes", "C3", "1 de mayo de 2010");
  const { outcome, findings } = await liquidate(workbook, "excel", UNATTENDED);
  expect(outcome).toEqual(clean);
  expect(
    findings
      .filter(({ code }) => code === "VALOR_FIJO")
      .map(({ sheet, line }) => `${sheet} ${line}`)
      .sort(),
  ).toEqual(["CMA 3", "Formato1 3", "Peajes 3"]);
  const energy = sheetOf(workbook, "Energía");
  expect(energy.cells[7].slice(3, 5).map(isFormula)).toEqual([false, true]);
  expect(energy.styles.at(-5)).toMatchObject({
    area: { row: 7, column: 3 },
    style: { fill: expect.any(String) },
  });
  expect(await disagreements(workbook.sheets())).toEqual([]);
});

test("a 1904 workbook gives the same figures, in plain formulas", async () => {
  const tables = smallCase();
  tables.CMA[1][7] = "20/02/2018";
  const [usual, mac] = [await workbookOf(tables), await workbookOf(tables, 1904)];
  const { outcome, findings } = await liquidate(mac, "liq", UNATTENDED);
  expect(outcome).toEqual((await liquidate(usual, "excel", UNATTENDED)).outcome);
  expect(findings.map(({ code }) => code)).toContain("FORMULAS_DE_EXCEL");
  expect(await disagreements(mac.sheets(), mac.sheets(), 1904)).toEqual([]);
});

describe("a change that formulas cannot follow puts a warning on the sheets", () => {
  const swapRows = (sheet) => ({
    ...sheet,
    cells: [...sheet.cells.slice(0, 2), ...sheet.cells.slice(2).reverse()],
  });
  const addRow = (sheet, row) => ({ ...sheet, cells: [...sheet.cells, row] });

  test.each([
    [
      "sorting a table",
      (workbook) => workbook.write([swapRows(sheetOf(workbook, "Demanda"))], UNATTENDED),
    ],
    [
      "a new row",
      (workbook) =>
        workbook.write([addRow(sheetOf(workbook, "Formato1"), sale(201801))], UNATTENDED),
    ],
    ["a row moved to a level that had none", (workbook) => type(workbook, "Formato1", "E3", "AT")],
    ["energy retyped as text", (workbook) => type(workbook, "Formato1", "J3", "10 000 000")],
    [
      "a Tipo de Peaje with a space after it",
      (workbook) => type(workbook, "Formato1", "K3", "SST-SCT "),
    ],
    ["a toll out of its bounds", (workbook) => type(workbook, "Peajes", "F3", 9000)],
    ["an option", (workbook) => type(workbook, "Parametros", "B10", "Sí")],
  ])("%s", async (_, change) => {
    const workbook = new MemoryWorkbook((await liquidated(smallCase())).sheets());
    await change(workbook);
    expect((await recalculate(workbook.sheets())).get("Resumen")[3][0]).toMatch(
      /Vuelva a liquidar/,
    );
  });
});
