import { procedureExample, procedureSheets } from "../../src/actions/case-sheets";
import { layOut, loadExample } from "../../src/actions/lay-out";
import { insertFormula, show } from "../../src/actions/navigate";
import { sheetsOf } from "../../src/actions/sources";
import { validate } from "../../src/actions/validate";
import { UNATTENDED } from "../../src/core/task";
import { SST_SCT } from "../../src/procedures/sst/procedure";
import { MemoryWorkbook } from "../../src/workbook/file/memory-workbook";
import { sheetOf, type } from "../support/sheets";

const usersSheet = (name, cells = [["mío"]]) => ({ name, cells, columns: [], styles: [] });
const findingsOf = async (workbook) =>
  (await validate(await sheetsOf(workbook, UNATTENDED), UNATTENDED)).findings;

test("templates have help, headers, formats, frozen panes and drop-downs that hold the options", async () => {
  const workbook = new MemoryWorkbook();
  await layOut(workbook, procedureSheets(SST_SCT), UNATTENDED);
  expect(await workbook.sheetNames()).toEqual(
    "Parametros Formato1 Peajes CMA IT SaldoAnterior Demanda Crecimiento TipoCambio PeajeFijado Feriados Reasignados RevisionesReasignados EnergiaMensual DemandaLibre Listas".split(
      " ",
    ),
  );
  const sheet = sheetOf(workbook, "PeajeFijado");
  expect(sheet.cells[1]).toEqual(["Área de Demanda", "Titular", "MAT", "AT", "MT"]);
  expect(sheet.cells[0][2]).toContain("ctm S/");
  expect(sheet.columns.map((column) => column.numberFormat)).toEqual([
    "0",
    "@",
    "0.0000",
    "0.0000",
    "0.0000",
  ]);
  expect(sheet.frozen.rows).toBe(2);
  const [, letter, first, last] = /^Listas!\$(\w)\$(\d+):\$\w\$(\d+)$/.exec(
    sheetOf(workbook, "CMA").dropDowns[0].source,
  );
  const options = sheetOf(workbook, "Listas")
    .cells.slice(+first - 1, +last)
    .map((row) => row[letter.charCodeAt(0) - 65]);
  expect(options).toEqual(["MAT", "AT", "MT"]);
});

test("empty templates say what is left to fill in", async () => {
  const workbook = new MemoryWorkbook();
  await layOut(workbook, procedureSheets(SST_SCT), UNATTENDED);
  expect((await findingsOf(workbook)).map(({ code, sheet }) => `${code} ${sheet}`)).toEqual([
    "OBLIGATORIO Parametros",
    "OBLIGATORIO Parametros",
    ...["Formato1", "Peajes", "CMA", "TipoCambio"].map((sheet) => `TABLA_VACIA ${sheet}`),
  ]);
});

test("laying out leaves the user's sheets alone, under any spelling", async () => {
  const own = [usersSheet("formato 1"), usersSheet("Listas")];
  const workbook = new MemoryWorkbook(own);
  const { kept } = await layOut(workbook, procedureSheets(SST_SCT), UNATTENDED);
  expect(kept).toEqual(["formato 1"]);
  expect(workbook.sheets().slice(0, 2)).toEqual(own);
  expect(sheetOf(workbook, "CMA").dropDowns[0].source).toContain("'Listas (Liquida)'!");
});

test("the example fills empty templates, and refuses once a single cell has been typed", async () => {
  const [empty, started] = [new MemoryWorkbook(), new MemoryWorkbook()];
  for (const workbook of [empty, started])
    await layOut(workbook, procedureSheets(SST_SCT), UNATTENDED);
  await loadExample(empty, await procedureExample(SST_SCT, UNATTENDED), UNATTENDED);
  expect((await findingsOf(empty)).map(({ code }) => code)).toEqual(["AREA_15_SUMADA"]);
  await type(started, "Feriados", "C90", "mío");
  const before = started.sheets();
  await expect(
    loadExample(started, await procedureExample(SST_SCT, UNATTENDED), UNATTENDED),
  ).rejects.toThrow(/ya tiene datos en Feriados/);
  expect(started.sheets()).toEqual(before);
});

test("a finding leads to its cell", async () => {
  const workbook = new MemoryWorkbook();
  await loadExample(workbook, await procedureExample(SST_SCT, UNATTENDED), UNATTENDED);
  await type(workbook, "Formato1", "E40", "BT");
  await show(workbook, (await findingsOf(workbook))[0]);
  expect(await workbook.activeCell()).toMatchObject({ sheet: "Formato1", row: 39, column: 4 });
});

test("a function is inserted only into an empty cell", async () => {
  const workbook = new MemoryWorkbook([usersSheet("Hoja1")]);
  await expect(insertFormula(workbook, "=LIQ.FM()")).rejects.toThrow(/A1 no está vacía/);
  await workbook.select({ sheet: "Hoja1", row: 0, column: 1 });
  expect(await insertFormula(workbook, "=LIQ.FM()")).toBe("B1");
  expect(sheetOf(workbook, "Hoja1").cells[0]).toMatchObject(["mío", { formula: "=LIQ.FM()" }]);
});
