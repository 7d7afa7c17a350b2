import { liquidate } from "../../../src/actions/liquidate";
import { UNATTENDED } from "../../../src/core/task";
import { PNG } from "../../../src/procedures/png/procedure";
import { startBench } from "../../workbook/embedded/support/bench";
import { workbookOf } from "../../support/cases";
import { disagreements, formulasOf, sheetOf, type } from "../../support/sheets";
import { derivedCase } from "./derived-case";
import { smallCase, transfer, without } from "./small-case";

async function liquidated(tables) {
  const workbook = await workbookOf(tables);
  expect((await liquidate(workbook, "excel", UNATTENDED)).outcome).toBeDefined();
  return workbook;
}

/** Completed months, a concept, tied remainders and a debt that ends in half a céntimo. */
function awkwardCase() {
  const tables = smallCase(201904, () => ({ ANDE: 1000, BAJA: -2000, CIMA: 1000, DUNA: 0 }));
  tables.Parametros.push(
    ["Usar la última información disponible", "Sí"],
    ["Ajuste del PNG de Potencia", 0.25],
  );
  tables.Tabla1 = without(tables.Tabla1, 201901, "CIMA");
  tables.Tabla5 = without(without(tables.Tabla5, 201903, "ANDE"), 201905, "ANDE");
  tables.Tabla1[1].splice(18, 3, 1, 1, 75);
  tables.SaldoAnterior[2][1] = -0.005;
  tables.Tabla3.push(...transfer("BAJA", "ANDE", 100, "M", 201904));
  return tables;
}

test("LibreOffice recomputes the example, and follows a new bar price and factor", async () => {
  const workbook = await liquidated(await PNG.example());
  const before = sheetOf(workbook, "Precios");
  await type(workbook, "Parametros", "B6", 16.5);
  await type(workbook, "Factores", "C4", 1.1);
  const edited = workbook.sheets();
  await liquidate(workbook, "excel", UNATTENDED);
  expect(sheetOf(workbook, "Precios").cells).not.toEqual(before.cells);
  expect(await disagreements(edited, workbook.sheets())).toEqual([]);
});

test("LibreOffice follows the inputs of derived prices, a readjustment and interest", async () => {
  const workbook = await liquidated(derivedCase());
  const names = ["Precios", "Precios de contrato", "PNG reajustado", "Intereses"];
  const before = names.map((name) => sheetOf(workbook, name).cells);
  await type(workbook, "PreciosLima", "B4", 21);
  await type(workbook, "MontosFacturados", "G3", 24_005);
  await type(workbook, "Reajuste", "G3", 17);
  await type(workbook, "Atrasos", "F3", 0.2);
  const edited = workbook.sheets();
  await liquidate(workbook, "excel", UNATTENDED);
  names.forEach((name, index) => expect(sheetOf(workbook, name).cells).not.toEqual(before[index]));
  expect(await disagreements(edited, workbook.sheets())).toEqual([]);
});

test("LibreOffice recomputes completed data, ties and half céntimos, which are marked", async () => {
  const workbook = await liquidated(awkwardCase());
  expect(await disagreements(workbook.sheets())).toEqual([]);
  expect(sheetOf(workbook, "Resumen").cells.map((row) => row[0])).toEqual(
    expect.arrayContaining(["ANDE (*)", "BAJA", "CIMA (*)"]),
  );
  expect(sheetOf(workbook, "Compras").cells.flat()).toContainEqual(
    expect.stringMatching(/^COMPLETADO/),
  );
  const table = sheetOf(workbook, "Transferencias");
  expect(table.cells[0][0]).toMatch(/cálculo de abril de 2019$/);
  expect(table.cells[7].slice(0, 3)).toEqual(["BAJA", 3000.01, 3000]);
  expect(table.styles).toContainEqual({
    area: expect.objectContaining({ row: 7, column: 1 }),
    style: expect.objectContaining({ italic: true }),
  });
});

test("a review, a month between reviews and one distributor write the same sheets", async () => {
  const alone = smallCase();
  alone.Parametros.push(["Distribuidora", "ANDE"]);
  const namesOf = async (tables) =>
    (await liquidate(await workbookOf(tables), "excel", UNATTENDED)).sheets;
  const names = await namesOf(smallCase());
  expect(names[0]).toBe("Resumen");
  expect(await namesOf(smallCase(201905))).toEqual(names);
  expect(await namesOf(alone)).toEqual(names);
});

describe("in the embedded spreadsheet", () => {
  let bench;
  beforeAll(async () => (bench = await startBench()));
  afterAll(() => bench.close());

  async function open(tables, dialect) {
    await bench.book.open({ sheets: (await workbookOf(tables)).sheets(), dateSystem: 1900 });
    return liquidate(bench.book, dialect, UNATTENDED);
  }

  const status = async () => (await bench.book.read("Resumen", UNATTENDED))[3][0] ?? "";

  test("LIQ functions give the engine's figures, and are kept off the rows of purchases", async () => {
    const { outcome, findings } = await open(awkwardCase(), "liq");
    expect(findings.filter(({ severity }) => severity === "error")).toEqual([]);
    expect(outcome).toBeDefined();
    const { sheets } = await bench.book.contents();
    const calling = sheets.filter((sheet) =>
      formulasOf([sheet]).some((text) => text.includes("LIQ.")),
    );
    expect(calling.map(({ name }) => name).sort()).toEqual([
      "Precios",
      "Referencia",
      "Saldos",
      "Saldos mensuales",
    ]);
  });

  test.each([
    ["between reviews", smallCase(201905)],
    ["with one distributor", smallCase(201904, () => ({ ANDE: 3000 }))],
    ["with nobody to pay", smallCase(201904, () => ({ ANDE: -10, BAJA: -20 }))],
  ])("the formulas give the engine's figures %s", async (_, tables) => {
    expect((await open(tables, "liq")).outcome).toBeDefined();
  });

  test("an amount edited in Tabla 3 recalculates, and trips no warning", async () => {
    const tables = smallCase();
    tables.Parametros.push(["Distribuidora", "ANDE"]);
    tables.Tabla3.push(...transfer("BAJA", "ANDE", 100, "M", 201812));
    await open(tables, "excel");
    const executed = async () => {
      const rows = await bench.book.read("Resumen", UNATTENDED);
      return Number(rows[7][rows[4].indexOf("Saldo Ejecutado Acumulado")]);
    };
    const before = await executed();
    for (const address of ["G3", "G4"]) await type(bench.book, "Tabla3", address, 130);
    // ANDE received 30 more, and is owed that much less.
    expect(await executed()).toBeCloseTo(before - 30, 2);
    expect(await status()).toBe("");
  });

  test("a change that the sheets cannot follow trips the warning until it is undone", async () => {
    const tables = smallCase(201904, () => ({ ANDE: 3000, BAJA: -2000, CIMA: 0 }));
    tables.Tabla3.push(...transfer("BAJA", "ANDE", 100, "M", 201812));
    await open(tables, "excel");
    const changes = [
      ["a payer's balance, by a céntimo", "SaldoAnterior", "B4", -0.01, 0],
      ["the balance of a company outside the table", "SaldoAnterior", "B5", 50, 0],
      ["an amount typed over the table", "Transferencias", "B8", 5900.01, 5900],
      ["a transfer's type", "Tabla3", "E3", "S", "M"],
      ["a contract's type", "Tabla5", "G12", 0, 1],
      ["a price behind a reported MRE", "Tabla5", "K3", 24, 23],
      ["month t", "Parametros", "B4", 201905, 201904],
    ] as const;
    for (const [what, sheet, address, changed, original] of changes) {
      await type(bench.book, sheet, address, changed);
      expect([what, await status()]).toEqual([what, expect.stringMatching(/Vuelva a liquidar/)]);
      await type(bench.book, sheet, address, original);
      expect([what, await status()]).toEqual([what, ""]);
    }
  });
});
