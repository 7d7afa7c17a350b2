import { currentContents } from "../../src/actions/contents";
import { liquidate } from "../../src/actions/liquidate";
import { storedLiquidation } from "../../src/actions/summary";
import { UNATTENDED } from "../../src/core/task";
import { numberText } from "../../src/core/wording";
import { MemoryWorkbook } from "../../src/workbook/file/memory-workbook";
import { readXlsx } from "../../src/workbook/file/read-xlsx";
import { writeXlsx } from "../../src/workbook/file/write-xlsx";
import { IAF, IEA, smallCase } from "../procedures/sst/small-case";
import { workbookOf } from "../support/cases";
import { formulasOf, sheetOf, type } from "../support/sheets";
import { liquidated } from "./review/liquidated";

const stored = (workbook) => storedLiquidation(workbook, UNATTENDED);
const again = async (workbook) => (await liquidate(workbook, "excel", UNATTENDED)).changes;
const usd = (amount: number) => `USD ${numberText(Math.round(amount))}`;
const own = (name: string) => ({ name, cells: [["mío"]], columns: [], styles: [] });

test("the index links to every other sheet, and the pane's list follows the workbook", async () => {
  const { workbook } = await liquidated(smallCase());
  const others = (await workbook.sheetNames()).filter((name) => name !== "Índice");
  const targets = formulasOf([sheetOf(workbook, "Índice")]).map(
    (formula) => /^=HYPERLINK\("#'?(.+?)'?!A1"/.exec(formula)[1],
  );
  expect(targets.toSorted()).toEqual(others.toSorted());

  await workbook.remove(["Saldos"]);
  await workbook.write([own("Notas")], UNATTENDED);
  const entries = await currentContents(workbook, UNATTENDED);
  expect(entries.map(({ name }) => name).sort()).toEqual((await workbook.sheetNames()).sort());
  expect(entries.filter(({ line }) => line.length < 8)).toEqual([]);
  expect(Object.fromEntries(entries.map(({ name, group }) => [name, group]))).toMatchObject({
    Resumen: "Resultados",
    IEM: "Cálculo",
    Control: "Control",
    Formato1: "Datos",
    Notas: "Otras hojas",
  });
});

test("a sheet of the user's called Índice is left alone", async () => {
  const workbook = await workbookOf(smallCase());
  await workbook.write([own("Índice")], UNATTENDED);
  await again(workbook);
  expect(sheetOf(workbook, "Índice").cells).toEqual([["mío"]]);
  expect((await stored(workbook)).isCurrent).toBe(true);
});

test("the summary comes back from a saved file, until a result moves or a guard trips", async () => {
  expect(await stored(await workbookOf(smallCase()))).toBeUndefined();
  const { sheets } = await readXlsx(writeXlsx((await liquidated(smallCase())).workbook.sheets()));
  const { summary, isCurrent } = await stored(new MemoryWorkbook(sheets));
  expect([isCurrent, Object.fromEntries(summary.highlights).IEA]).toEqual([true, usd(IEA)]);
  const toll = (await new MemoryWorkbook(sheets).read("Resumen", UNATTENDED))[7][11] as number;
  for (const [address, cell, stays] of [
    ["L8", toll + 1e-12, true],
    ["L8", toll + 0.0001, false],
    ["A4", "CIFRAS NO VÁLIDAS", false],
  ] as const) {
    const workbook = new MemoryWorkbook(sheets);
    await type(workbook, "Resumen", address, cell);
    expect([cell, (await stored(workbook)).isCurrent]).toEqual([cell, stays]);
  }
});

test("a new run says what changed since the last", async () => {
  const tables = smallCase();
  tables.SaldoAnterior.push([1, "REP", "MT", 0]);
  const workbook = await workbookOf(tables);
  expect(await again(workbook)).toBeUndefined();
  expect(await again(workbook)).toBe("Nada cambió desde la liquidación anterior.");
  await type(workbook, "SaldoAnterior", "D3", 1000);
  // Last year's balance comes with 12 %.
  expect(await again(workbook)).toContain(
    `Saldo acumulado pasa de ${usd(IEA - IAF)} a ${usd(IEA - IAF + 1120)}`,
  );
});
