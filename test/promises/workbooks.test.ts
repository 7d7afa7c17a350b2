import { readFileSync } from "node:fs";
import path from "node:path";
import { liquidate } from "../../src/actions/liquidate";
import { PROCEDURES } from "../../src/actions/procedures";
import { audit } from "../../src/actions/review/audit";
import { UNATTENDED } from "../../src/formats/task";
import { FUNCTIONS } from "../../src/functions/catalog";
import { LAYOUT_VERSION } from "../../src/sheets/version";
import { MemoryWorkbook } from "../../src/workbook/file/memory-workbook";
import { readXlsx } from "../../src/workbook/file/read-xlsx";
import { CMA, IAF, IEA, rowOf, smallCase } from "../sst/small-case";
import { FIXTURES, LIQUIDATED } from "./released";

// Whoever opens these workbooks has a later release than the one that wrote them.
jest.mock("../../src/sheets/version", () => ({
  ...jest.requireActual("../../src/sheets/version"),
  PRODUCT_VERSION: "99.0.0",
}));

async function open(name: string) {
  const { sheets, dateSystem } = await readXlsx(readFileSync(path.join(FIXTURES, `${name}.xlsx`)), {
    functionNames: FUNCTIONS.map(({ name }) => name),
  });
  return new MemoryWorkbook(sheets, dateSystem);
}

const isGenerated = ({ cells }) => /generada por Liquida/.test(cells[2]?.[0]);

test("every procedure has a workbook of the current layout", () => {
  const wanted = PROCEDURES.map(({ id }) => `layout-${LAYOUT_VERSION}/${id.toLowerCase()}`);
  expect(LIQUIDATED).toEqual(expect.arrayContaining(wanted));
});

describe.each(LIQUIDATED)("%s", (name) => {
  const dialect = name.endsWith("-liq") ? "liq" : "excel";
  let stored;
  beforeAll(async () => {
    stored = (await open(name)).sheets();
  });

  test("its audit finds nothing: same fingerprint, formulas and figures", async () => {
    const audited = await audit(new MemoryWorkbook(stored), UNATTENDED);
    expect(audited).toMatchObject({ findings: [], dialect });
    expect(audited.formulas).toBeGreaterThan(10);
  });

  test("it liquidates to the released results, over its own sheets and no others", async () => {
    const workbook = new MemoryWorkbook(stored);
    const { outcome, sheets } = await liquidate(workbook, dialect, UNATTENDED);
    const released = JSON.parse(readFileSync(path.join(FIXTURES, `${name}.json`), "utf8"));
    expect(outcome?.results).toMatchObject(released);
    expect(await workbook.sheetNames()).toEqual(stored.map((sheet) => sheet.name));
    const replaced = workbook.sheets().filter((sheet) => !stored.includes(sheet));
    expect(replaced.map((sheet) => sheet.name)).toEqual(expect.arrayContaining([...sheets]));
    for (const sheet of replaced) expect(sheet.cells[2][0]).toContain("Liquida 99.0.0");
    const kept = stored.filter((sheet) => workbook.sheets().includes(sheet));
    // The drop-downs' lists belong to the templates, not to the liquidation.
    expect(kept.filter((sheet) => isGenerated(sheet) && sheet.name !== "Listas")).toEqual([]);
    expect(stored.filter((sheet) => !isGenerated(sheet) && !kept.includes(sheet))).toEqual([]);
  });
});

test("an input changed in a released workbook is still noticed", async () => {
  const workbook = await open("layout-1/sst-sct-liq");
  await workbook.edit("CMA", [{ row: 2, column: 5, cell: CMA + 1 }], UNATTENDED);
  const { findings } = await audit(workbook, UNATTENDED);
  expect(findings.map(({ code }) => code)).toContain("DATOS_CAMBIADOS");
});

test("a released template, once filled in, liquidates", async () => {
  const workbook = await open("layout-1/plantilla");
  const { Parametros, ...tables } = smallCase();
  const labels = (await workbook.read("Parametros", UNATTENDED)).map(([label]) => label);
  const values = Parametros.map(([label, cell]) => ({
    row: labels.indexOf(label),
    column: 1,
    cell,
  }));
  await workbook.edit("Parametros", values, UNATTENDED);
  for (const [name, [, ...rows]] of Object.entries(tables)) {
    const cells = rows.flatMap((row, index) =>
      row.map((cell, column) => ({ row: index + 2, column, cell })),
    );
    await workbook.edit(name, cells, UNATTENDED);
  }
  const { outcome } = await liquidate(workbook, "excel", UNATTENDED);
  expect(rowOf(outcome.results)).toMatchObject({ iea: Math.round(IEA), iaf: Math.round(IAF) });
});
