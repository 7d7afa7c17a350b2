import { readFileSync } from "node:fs";
import { procedureSheets } from "../../../src/actions/case-sheets";
import { runAction } from "../../../src/actions/extra-action";
import { layOut } from "../../../src/actions/lay-out";
import { liquidate } from "../../../src/actions/liquidate";
import { UNATTENDED } from "../../../src/core/task";
import { PLIEGOS } from "../../../src/procedures/tariffs/procedures";
import { WRITE_TOLLS } from "../../../src/procedures/tariffs/write-tolls";
import { serial, workbookOf } from "../../support/cases";
import { useCli } from "../../support/cli";
import { sheetOf, type } from "../../support/sheets";
import { carry, CMA, FM, KWH, RATE, smallCase, sumOver, TOLL, YEAR } from "../sst/small-case";
import { BASE, pliegosCase, round, steady, where } from "./support";

/** The dollar rises 10 % for September. */
const rising = () => pliegosCase([...steady(4), ...Array(4).fill({ TC: BASE.TC * 1.1 })]);

/** A liquidation of 2017 for REP in area 1, with the indicators beside it. */
async function liquidation() {
  const tables = smallCase(2018, 2017);
  tables.Parametros.push(["Áreas de Demanda", 1], ["Titular", "REP"]);
  const [workbook, tariffs] = [await workbookOf(tables), await workbookOf(rising())];
  await workbook.write(
    ["Indicadores", "Combustibles"].map((name) => sheetOf(tariffs, name)),
    UNATTENDED,
  );
  await layOut(workbook, procedureSheets(PLIEGOS), UNATTENDED);
  return workbook;
}

test("from indicators to pliegos to a liquidation", async () => {
  const workbook = await liquidation();
  const before = sheetOf(workbook, "Peajes").cells;
  expect((await runAction(workbook, WRITE_TOLLS, false, UNATTENDED)).done.rows).toBeGreaterThan(
    100,
  );
  expect(sheetOf(workbook, "Peajes").cells.slice(0, before.length)).toEqual(before);

  // Area 1's FA is 1 + 0.2935 × 10 % = 1.02935, less a hair, as the two resolutions round IPMo apart.
  const [may, september] = [0.1335 - 0.0338, round(0.1335 * 1.0293, 4) - 0.0338];
  const mixed = round((3 * may + 27 * september) / 30, 4);
  const toll = (month: number) =>
    month < 5 ? TOLL : month < 9 ? may : month === 9 ? mixed : september;
  const billed = sumOver(12, (month) => ((toll(month) * KWH) / 100 / RATE) * carry(month));
  const { outcome, findings } = await liquidate(workbook, "excel", UNATTENDED);
  expect(findings.map(({ code }) => code)).not.toContain("TABLA_DESCONOCIDA");
  const balance = outcome!.results.liquidacion.reduce((sum, row) => sum + Number(row.saldo), 0);
  expect(Math.abs(balance - ((CMA / 3) * FM * YEAR - billed))).toBeLessThan(1.5);
});

test("a second run adds nothing, and a row that contradicts the pliegos stops it", async () => {
  const workbook = await liquidation();
  await runAction(workbook, WRITE_TOLLS, false, UNATTENDED);
  expect((await runAction(workbook, WRITE_TOLLS, false, UNATTENDED)).done.rows).toBe(0);
  await type(workbook, "Peajes", "C3", serial("2017-07-04"));
  const before = sheetOf(workbook, "Peajes");
  const { done, findings } = await runAction(workbook, WRITE_TOLLS, false, UNATTENDED);
  expect(done).toBeUndefined();
  expect(findings[0]).toMatchObject({ code: "PLIEGO_EN_CONFLICTO", sheet: "Peajes", line: 3 });
  expect(sheetOf(workbook, "Peajes")).toBe(before);
});

test("a holder that the liquidation knows by another code stops it too", async () => {
  const workbook = await liquidation();
  await type(workbook, "Peajes", "B3", "RED");
  const { done, findings } = await runAction(workbook, WRITE_TOLLS, false, UNATTENDED);
  expect([done, findings[0].code]).toEqual([undefined, "NOMBRE_DESCONOCIDO"]);
  const codes = {
    name: "CodigosTitular",
    cells: [
      ["Nombre", "Código"],
      ["REP", "RED"],
    ],
    columns: [],
    styles: [],
  };
  await workbook.write([codes], UNATTENDED);
  expect((await runAction(workbook, WRITE_TOLLS, false, UNATTENDED)).done.rows).toBeGreaterThan(
    100,
  );
});

test("a holder that the pliegos no longer have is not left charging unnoticed", async () => {
  const workbook = await liquidation();
  await runAction(workbook, WRITE_TOLLS, false, UNATTENDED);
  await type(workbook, "Peajes", "B3", "RETIRADO");
  const { done, findings } = await runAction(workbook, WRITE_TOLLS, false, UNATTENDED);
  expect(done.rows).toBe(0);
  expect(where([...findings], { sheet: "Peajes", line: 3 })).toMatchObject([
    { severity: "advertencia", message: expect.stringContaining("RETIRADO") },
  ]);
});

test("it says where the pliegos end", async () => {
  const { findings } = await runAction(await liquidation(), WRITE_TOLLS, false, UNATTENDED);
  expect(where([...findings], { sheet: "Peajes" })).toMatchObject([
    { message: expect.stringContaining("hasta el 31/12/2017") },
  ]);
});

test("a workbook without the table gets one, in its own date system", async () => {
  const workbook = await workbookOf(rising(), 1904);
  await runAction(workbook, WRITE_TOLLS, false, UNATTENDED);
  expect(sheetOf(workbook, "Peajes").cells[2]).toEqual([
    1,
    "ADINELSA",
    serial("2017-05-01") - 1462,
    0,
    0.0155,
    0.0391,
    null,
    null,
  ]);
});

describe("liquida peajes", () => {
  const { at, liquida, writeCase } = useCli();

  test("adds its rows under those of a liquidation's file", () => {
    writeCase("tarifas", rising());
    writeCase("caso", smallCase(2018, 2017));
    const before = readFileSync(at("caso/Peajes.csv"), "utf8");
    expect(liquida("peajes", "tarifas", "--salida", "caso/Peajes.csv").code).toBe(0);
    const after = readFileSync(at("caso/Peajes.csv"), "utf8");
    expect(after).toContain(`${before}\r\n1,ADINELSA,01/05/2017,0.0000,0.0155,0.0391\r\n`);
    expect(liquida("validar", "caso/Peajes.csv").code).toBe(0);
  });

  test("marks a contract's rows, in columns that it adds to an older file", () => {
    writeCase("contrato", {
      ...rising(),
      Operaciones: "Instalación,Operación comercial\nSubestación Orcotuna 220/60 kV,18/07/2017",
      CodigosTitular: "Nombre,Código\nTRANSMANTARO,CTM\nSubestación Orcotuna 220/60 kV,SCT-02",
    });
    writeCase("antiguo", { Peajes: smallCase().Peajes });
    expect(liquida("peajes", "contrato", "--salida", "antiguo/Peajes.csv").code).toBe(0);
    const after = readFileSync(at("antiguo/Peajes.csv"), "utf8");
    expect(after).toContain("MT,Clase de pliego,Se transfiere a\r\n1,REP,01/05/2010,0,0,0.9,,\r\n");
    expect(after).toMatch(/\n5,SCT-02,[\d/]+,0\.0837,0\.1873,0\.1873,Contrato SCT,CTM\r/);
    expect(liquida("validar", "antiguo/Peajes.csv").code).toBe(0);
  });

  test("leaves alone a file that is something else", () => {
    writeCase("otro", { Notas: "a;b\n1;2" });
    expect(liquida("peajes", "otro", "--salida", "otro/Notas.csv").code).toBe(2);
    expect(readFileSync(at("otro/Notas.csv"), "utf8")).toBe("a;b\n1;2");
  });
});
