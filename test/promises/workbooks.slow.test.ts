import { readFileSync } from "node:fs";
import path from "node:path";
import { liquidate } from "../../src/actions/liquidate";
import { findProcedure, PROCEDURES } from "../../src/procedures/catalog";
import { audit } from "../../src/actions/review/audit";
import { UNATTENDED } from "../../src/core/task";
import { FUNCTIONS } from "../../src/functions/catalog";
import { isFormula } from "../../src/sheets/sheet-data";
import { MemoryWorkbook } from "../../src/workbook/file/memory-workbook";
import { readXlsx } from "../../src/workbook/file/read-xlsx";
import { CMA, IAF, IEA, rowOf, smallCase } from "../procedures/sst/small-case";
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

test.each(["layout-1", "layout-1-4644457"])("%s has a workbook of each procedure", (folder) => {
  const released = PROCEDURES.filter(({ history }) => history?.first);
  const wanted = released.map(({ id }) => `${folder}/${id.toLowerCase()}`);
  expect(wanted).toHaveLength(8);
  expect(LIQUIDATED).toEqual(expect.arrayContaining(wanted));
});

/** Fills in each corrected default with the reading that layout 1 had. */
async function stateFormerReadings(workbook, name: string) {
  const { parameters } = findProcedure(path.basename(name).replace(/-liq$/, ""));
  for (const { header, formerly } of Object.values(parameters).filter((one) => one.formerly)) {
    const rows = await workbook.read("Parametros", UNATTENDED);
    const found = rows.findIndex(([label]) => label === header);
    const row = found < 0 ? rows.length : found;
    const edits = [header, rows[row]?.[1] || formerly].map((cell, column) => ({
      row,
      column,
      cell,
    }));
    await workbook.edit("Parametros", edits, UNATTENDED);
  }
}

const OF_A_SOUND_WORKBOOK = ["DISENO_ANTERIOR", "LECTURA_CORREGIDA"];

const accusations = ({ findings }) =>
  findings.filter(({ code }) => !OF_A_SOUND_WORKBOOK.includes(code));

describe.each(LIQUIDATED)("%s", (name) => {
  const dialect = name.endsWith("-liq") ? "liq" : "excel";
  let stored;
  beforeAll(async () => {
    stored = (await open(name)).sheets();
  });

  test("it audits as sound: same fingerprint and figures", async () => {
    const audited = await audit(new MemoryWorkbook(stored), UNATTENDED);
    expect(accusations(audited).slice(0, 5)).toEqual([]);
    expect(audited).toMatchObject({ dialect, results: { efecto: [] } });
    expect(audited.formulas).toBeGreaterThan(10);
  });

  test("a constant and an edited formula on each sheet are caught, and nothing else", async () => {
    const workbook = new MemoryWorkbook(stored);
    const expected = [];
    for (const { name: sheet, cells } of stored.filter(isGenerated)) {
      const figures = cells.flatMap((line, row) =>
        line.flatMap((cell, column) =>
          isFormula(cell) && typeof cell.value === "number" ? [{ row, column, cell }] : [],
        ),
      );
      if (figures.length < 2) continue;
      // Both keep the figure that the file stores.
      const [first, last] = [figures[0], figures.at(-1)];
      const edits = [
        { ...first, cell: first.cell.value },
        { ...last, cell: { ...last.cell, formula: `${last.cell.formula}+1` } },
      ];
      await workbook.edit(sheet, edits, UNATTENDED);
      expected.push(
        ["FORMULA_REEMPLAZADA", sheet, first.row + 1, first.column].join(),
        ["FORMULA_EDITADA", sheet, last.row + 1, last.column].join(),
      );
    }
    const found = accusations(await audit(workbook, UNATTENDED));
    expect(expected.length).toBeGreaterThan(3);
    expect(found.map((one) => [one.code, one.sheet, one.line, one.column].join()).sort()).toEqual(
      expected.sort(),
    );
  });

  test("it liquidates to the released results, over its own sheets and no others", async () => {
    const workbook = new MemoryWorkbook(stored);
    await stateFormerReadings(workbook, name);
    const before = workbook.sheets();
    const { outcome, sheets } = await liquidate(workbook, dialect, UNATTENDED);
    const released = JSON.parse(readFileSync(path.join(FIXTURES, `${name}.json`), "utf8"));
    expect(outcome?.results).toMatchObject(released);
    const names = await workbook.sheetNames();
    expect(names.slice(0, stored.length)).toEqual(stored.map((sheet) => sheet.name));
    expect(names.filter((one) => one.includes("(Liquida"))).toEqual([]);
    const replaced = workbook.sheets().filter((sheet) => !before.includes(sheet));
    expect(replaced.map((sheet) => sheet.name)).toEqual(expect.arrayContaining([...sheets]));
    for (const sheet of replaced) expect(sheet.cells[2][0]).toContain("Liquida 99.0.0");
    const kept = before.filter((sheet) => workbook.sheets().includes(sheet));
    // The drop-downs' lists belong to the templates, not to the liquidation.
    expect(kept.filter((sheet) => isGenerated(sheet) && sheet.name !== "Listas")).toEqual([]);
    expect(before.filter((sheet) => !isGenerated(sheet) && !kept.includes(sheet))).toEqual([]);
  });
});

test("an input changed in a released workbook is still noticed", async () => {
  const workbook = await open("layout-1/sst-sct-liq");
  await workbook.edit("CMA", [{ row: 2, column: 5, cell: CMA + 1 }], UNATTENDED);
  const { findings } = await audit(workbook, UNATTENDED);
  expect(findings.map(({ code }) => code)).toContain("DATOS_CAMBIADOS");
});

test("a released PNG review passes under its two corrected readings", async () => {
  const audited = await audit(await open("layout-1-4644457/png-lecturas"), UNATTENDED);
  expect(accusations(audited)).toEqual([]);
  expect([...new Set(audited.results.lecturas.map(({ parametro }) => parametro))]).toEqual([
    "Descontar transferencias previas a la revisión",
    "Empezar por la aportante menor",
  ]);
});

test("a released SGT liquidation says what its unit toll is today", async () => {
  const { findings, results } = await audit(await open("layout-1-4644457/sgt"), UNATTENDED);
  expect(findings[0]).toMatchObject({ code: "LECTURA_CORREGIDA", severity: "advertencia" });
  expect(findings[0].message).toContain("«Mensualizar el peaje con FM: No»");
  // 0.374 was a twelfth of the year's toll; FM at 12 % is (1.12^(1/12) − 1) / 0.12.
  const [{ en_el_libro, hoy }] = results.lecturas;
  expect(en_el_libro).toBe(0.374);
  expect(Math.abs(Number(hoy) - (0.374 * 12 * (1.12 ** (1 / 12) - 1)) / 0.12)).toBeLessThan(0.001);
});

test.each(["layout-1", "layout-1-4644457"])(
  "the template of %s, filled in, liquidates",
  async (folder) => {
    const workbook = await open(`${folder}/plantilla`);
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
  },
);
