import { undoPlan } from "../../../src/actions/apply-edits";
import { copyCase } from "../../../src/actions/guide/copy-case";
import { prepare } from "../../../src/actions/guide/prepare";
import { UNATTENDED } from "../../../src/core/task";
import { findProcedure, PROCEDURES } from "../../../src/procedures/catalog";
import { EXAMPLE_2026 } from "../../../src/procedures/sst/example-2026";
import { MemoryWorkbook } from "../../../src/workbook/file/memory-workbook";
import { sgtCase } from "../../procedures/contracts/small-case";
import { filesOf, serial, type Tables } from "../../support/cases";

const HOLDER = { year: "2026", areas: "3", holder: "tdemo" };

async function prepared(id: string, choices = {}, workbook = new MemoryWorkbook()) {
  const { checklist, addedRows } = await prepare(workbook, findProcedure(id)!, choices, UNATTENDED);
  return {
    workbook,
    addedRows,
    item: (sheet: string) => checklist.find((one) => one.sheet === sheet)!,
    having: (state: string) =>
      checklist.filter((one) => one.state === state).map(({ sheet }) => sheet),
    rows: (name: string) =>
      workbook
        .sheets()
        .find((sheet) => sheet.name === name)!
        .cells.slice(2),
  };
}

async function fromFiles(tables: Tables) {
  const { procedure, sheets } = (await copyCase(filesOf(tables), UNATTENDED)).copied!;
  return prepared(procedure.id, {}, new MemoryWorkbook(sheets));
}

async function exampleWithout(id: string, ...names: string[]) {
  const tables = await findProcedure(id)!.example();
  return fromFiles(
    Object.fromEntries(Object.entries(tables).filter(([name]) => !names.includes(name))),
  );
}

test("an empty workbook gets one holder's sheets and rows, and no others", async () => {
  const { workbook, having, rows, item } = await prepared("SST-SCT", HOLDER);
  const toFill = [
    "EnergiaMensual",
    "Crecimiento",
    "DemandaLibre",
    "CMA",
    "Peajes",
    "SaldoAnterior",
  ];
  expect(having("incomplete")).toEqual(toFill);
  expect(having("ready")).toEqual(["Parametros", "TipoCambio"]);
  expect(having("unneeded")).toEqual(["PeajeFijado", "RevisionesReasignados"]);
  expect((await workbook.sheetNames()).filter((name) => name !== "Listas")).toEqual([
    "Parametros",
    ...toFill,
    "TipoCambio",
  ]);
  expect(
    rows("Parametros")
      .slice(1, 3)
      .map((row) => row[1]),
  ).toEqual([2026, 2025]);
  expect(rows("CMA")[1]!.slice(0, 3)).toEqual([3, "TDEMO", "AT"]);
  expect(rows("TipoCambio")).toHaveLength(13);
  expect(rows("TipoCambio")[12]).toEqual([
    serial("2026-03-31"),
    3.495,
    expect.stringContaining("SBS"),
  ]);
  expect(item("CMA").lacks.map(({ text }) => text)).toEqual([
    "CMA (Soles): 3 celdas por llenar.",
    "Tipo de Cambio: 3 celdas por llenar.",
  ]);

  const before = workbook.sheets().map(({ cells }) => cells);
  expect((await prepared("SST-SCT", {}, workbook)).addedRows).toBe(0);
  expect(workbook.sheets().map(({ cells }) => cells)).toEqual(before);
});

test("a later year gets its history's rows, and blank rates with where to find them", async () => {
  const { rows, item } = await prepared("SST-SCT", { ...HOLDER, year: "2027" });
  // May 2025 to December 2026, for two user types.
  expect(rows("EnergiaMensual")).toHaveLength(2 * 20);
  expect(rows("TipoCambio").at(-1)).toEqual([serial("2027-03-31"), null, null]);
  expect(item("TipoCambio")).toMatchObject({
    state: "incomplete",
    note: expect.stringContaining("PD04640PD"),
  });
});

test("a period's last liquidation asks for the fixed toll", async () => {
  const { rows } = await prepared("SST-SCT", { ...HOLDER, year: "2025" });
  expect(rows("PeajeFijado")).toEqual([[3, "TDEMO", null, null, null]]);
});

test("a blank figure does not hide what other tables lack", async () => {
  const { Crecimiento: _, ...rest } = EXAMPLE_2026;
  const { having, rows } = await fromFiles({
    ...rest,
    CMA: rest.CMA.replace("4100000", ""),
    TipoCambio: rest.TipoCambio.replace(/3\.495.*/, ","),
    DemandaLibre: rest.DemandaLibre.replace("330000000", ""),
  });
  expect(having("incomplete")).toEqual(["Crecimiento", "DemandaLibre", "CMA"]);
  expect(rows("Crecimiento")).toEqual([2026, 2027, 2028, 2029].map((year) => [3, year, null]));
  expect(rows("CMA").map((row) => row[5])).toEqual([1250000, null, 2650000]);
  expect(rows("TipoCambio")[12]![1]).toBe(3.495);
});

test.each(PROCEDURES.map(({ id }) => id))("%s: its example lacks nothing", async (id) => {
  const { having, addedRows } = await (id === "SST-SCT"
    ? fromFiles(EXAMPLE_2026)
    : exampleWithout(id));
  expect([having("incomplete"), addedRows]).toEqual([[], 0]);
});

test.each(PROCEDURES.map(({ id }) => id))("%s: an empty workbook can be prepared", async (id) => {
  const { workbook, having } = await prepared(id, { year: "2026", month: "202604" });
  expect(await workbook.sheetNames()).toEqual(
    expect.arrayContaining(["Parametros", ...having("incomplete")]),
  );
  expect(having("incomplete")).not.toEqual([]);
});

test.each([
  ["SGT", ["Revisiones", "TipoCambio"], ["Revisiones"]],
  ["BOOT", ["HistoriaBOOT", "DemandaBOOT", "TipoCambio"], ["HistoriaBOOT", "DemandaBOOT"]],
  ["Contratos-SCT", ["Crecimiento", "TipoCambio"], ["Crecimiento"]],
  ["PNG", ["Factores", "PNGVigente", "SaldoAnterior"], ["PNGVigente", "Factores", "SaldoAnterior"]],
])("%s without %j gets their rows in one pass", async (id, removed, incomplete) => {
  const { having, rows } = await exampleWithout(id, ...removed);
  expect(having("incomplete")).toEqual(incomplete);
  for (const name of removed) expect(rows(name).length).toBeGreaterThan(0);
});

test("a new choice is written over the old one", async () => {
  const { workbook } = await fromFiles(EXAMPLE_2026);
  const { rows } = await prepared("SST-SCT", { stage: "Preliquidación", holder: "" }, workbook);
  const values = Object.fromEntries(
    rows("Parametros").map(([name, value]) => [name as string, value]),
  );
  expect(values).toMatchObject({ Etapa: "Preliquidación", Titular: null, "Áreas de Demanda": "3" });
});

test("a bad choice, or another procedure's workbook, changes nothing", async () => {
  const workbook = new MemoryWorkbook();
  await expect(prepared("SST-SCT", { year: "26" }, workbook)).rejects.toThrow("Año de liquidación");
  await expect(prepared("SST-SCT", {}, workbook)).rejects.toThrow("Indique el parámetro");
  expect(workbook.sheets()).toEqual([]);
  await prepared("SST-SCT", HOLDER, workbook);
  await expect(prepared("SGT", { year: "2026" }, workbook)).rejects.toThrow("use un libro nuevo");
});

test("a case is not copied if a cell could not be read, since the copy would lose it", async () => {
  const { copied, findings } = await copyCase(
    filesOf({ ...EXAMPLE_2026, CMA: EXAMPLE_2026.CMA.replace("4100000", "mucho") }),
    UNATTENDED,
  );
  expect([copied, findings.map(({ code }) => code)]).toEqual([undefined, ["NUMERO_INVALIDO"]]);
});

test("Deshacer takes back the rows of a mistaken holder, and the right one's take their place", async () => {
  const workbook = new MemoryWorkbook();
  const { applied } = await prepare(workbook, findProcedure("SST-SCT")!, HOLDER, UNATTENDED);
  expect(await undoPlan(workbook, applied, UNATTENDED)).toMatchObject({ rows: 53, left: 0 });
  const { rows, addedRows } = await prepared("SST-SCT", { holder: "OTRA" }, workbook);
  // 24 of energy, 4 and 4 of growth, 3 of CMA, 2 of tolls, 3 of balances and 13 rates.
  expect(addedRows).toBe(53);
  expect(rows("CMA").map((row) => row[1])).toEqual(["OTRA", "OTRA", "OTRA"]);
});

describe("with only its first tables", () => {
  async function startedWith(id: string, ...names: string[]) {
    const tables = await findProcedure(id)!.example();
    return fromFiles(Object.fromEntries(["Parametros", ...names].map((one) => [one, tables[one]])));
  }
  const lacksOf = (item: any) => item.lacks.map(({ text }: any) => text).join(" ");

  test("SCT contracts get their revisions and rates before their areas are known", async () => {
    const { rows, item } = await startedWith("Contratos-SCT", "Contratos");
    // Three tariff years for two contracts, and two for the one that began in December 2018.
    expect([rows("Revisiones").length, rows("TipoCambio").length]).toEqual([8, 12]);
    expect(lacksOf(item("Asignacion"))).not.toContain("no tiene filas");
    for (const name of ["Peajes", "EnergiaMensual"])
      expect(lacksOf(item(name))).toContain("dependen de Asignacion");
  });

  test("PNG asks for the prices of the months billed, and of no others", async () => {
    const billed = await startedWith("PNG", "Tabla1");
    const months = new Set(billed.rows("PNGVigente").map(([month]) => month));
    expect([...months].sort()).toEqual([201811, 201812, 201901]);
    expect(billed.rows("SaldoAnterior")).toHaveLength(15);
    expect(lacksOf(billed.item("Factores"))).toContain("dependen de Tabla5");
    const foreseen = await startedWith("PNG", "Tabla5");
    expect(foreseen.rows("PNGVigente")).toEqual([]);
    expect(lacksOf(foreseen.item("PNGVigente"))).toContain("dependen de Tabla1");
  });

  test("a BOOT's history is not called needless before its payer is known", async () => {
    const { item } = await startedWith("BOOT");
    expect(lacksOf(item("Revisiones"))).toContain("dependen de Contratos");
    expect(item("HistoriaBOOT")).toMatchObject({
      state: "optional",
      note: expect.stringContaining("dependen de Contratos"),
    });
  });

  test("a contract's own exchange day gets its rates at once", async () => {
    const { Parametros, Contratos } = sgtCase({ "Día del tipo de cambio": 1 });
    const { rows } = await fromFiles({ Parametros, Contratos });
    expect(rows("TipoCambio").at(-1)![0]).toBe(serial("2019-02-28"));
  });
});
