import { createHash } from "node:crypto";
import { PROCEDURES } from "../../../src/procedures/catalog";
import { audit } from "../../../src/actions/review/audit";
import { convert } from "../../../src/actions/review/convert";
import { UNATTENDED } from "../../../src/core/task";
import { sealLabel } from "../../../src/sheets/book/control-sheet";
import { sealOf } from "../../../src/sheets/book/seal";
import { MemoryWorkbook } from "../../../src/workbook/file/memory-workbook";
import { sheetOf, type } from "../../support/sheets";
import { liquidated } from "./liquidated";
import { CASE, pears, type Release } from "./made-up-procedure";

const SLOT = PROCEDURES.length;

function install(release: Release = {}, changes = []) {
  (PROCEDURES as any)[SLOT] = pears(release, changes);
}

function record(workbook, label: string, fact) {
  const row = sheetOf(workbook, "Control").cells.findIndex(([first]) => first === label);
  return workbook.edit("Control", [{ row, column: 1, cell: fact }], UNATTENDED);
}

/** By the first release. The seals of a workbook that says it is of layout 1 are not read. */
async function written(layout: number) {
  install();
  const { workbook } = await liquidated(CASE);
  await record(workbook, "Versión del diseño", layout);
  return workbook;
}

const audited = (workbook) => audit(workbook, UNATTENDED);

async function errorsOf(workbook) {
  const errors = (await audited(workbook)).findings.filter(({ severity }) => severity === "error");
  return errors.map(({ code, sheet, line }) => [code, sheet, line].join(" ").trim());
}

const cellOf = (workbook, sheet: string, row: number, column: number) =>
  sheetOf(workbook, sheet).cells[row][column];

function withRows(workbook, name: string, change: (rows) => any[]) {
  const sheets = workbook.sheets();
  return new MemoryWorkbook(
    sheets.map((one) => (one.name === name ? { ...one, cells: change(one.cells) } : one)),
  );
}

const RATES = "Tasas";

// The change, its line of migration data, and what the report then says was not checked.
const CHANGES: [string, object[], RegExp | null][] = [
  ["parameter", [], null],
  ["column", [], null],
  ["table", [], null],
  ["moved", [], null],
  ["sheet", [], /No trae.*la hoja Extra/],
  ["result", [], /No trae.*en Resumen, Neto; en Importes, Gramos/],
  ["reworded", [], /«Neto» es hoy «Valor de venta»/],
  ["rewritten", [{ sheet: "Importes", rewritten: ["Bruto"] }], /no su texto: en Importes, Bruto/],
  ["line", [{ sheet: RATES, added: ["Redondeo"] }], /No trae.*Redondeo/],
  ["dropped", [{ sheet: "Importes", dropped: ["Docenas"] }], /ya no calcula: en Importes, Docenas/],
  ["rekeyed", [{ sheet: "Resumen", rekeyed: { Total: "Suma" } }], null],
  ["renamed", [{ sheet: "Factores", was: RATES }], null],
];

describe.each([1, 2])("a workbook of layout %i", (layout) => {
  test.each(CHANGES)("outlives the change «%s», and tampering shows", async (flag, lines, note) => {
    const workbook = await written(layout);
    install({ [flag]: true }, lines);
    const { findings } = await audited(workbook);
    expect(findings).toMatchObject(
      note ? [{ code: "DISENO_ANTERIOR", message: expect.stringMatching(note) }] : [],
    );
    const gross = cellOf(workbook, "Importes", 8, 5);
    await type(workbook, "Importes", "F8", 23.6);
    await type(workbook, "Importes", "F9", { ...gross, formula: `${gross.formula}+1` });
    await type(workbook, "Resumen", "A10", "Z");
    expect(await errorsOf(workbook)).toEqual([
      "CIFRA_DISTINTA Resumen 10",
      "FORMULA_REEMPLAZADA Importes 8",
      "FORMULA_EDITADA Importes 9",
    ]);
  });

  test("outlives all the changes at once", async () => {
    const workbook = await written(layout);
    const lines = CHANGES.flatMap(([, own]) => own);
    const release = Object.fromEntries(CHANGES.map(([flag]) => [flag, true]));
    install(release, [...lines, { sheet: "Factores", added: ["Redondeo"] }]);
    expect(await errorsOf(workbook)).toEqual([]);
  });

  test("passes under a default since corrected, and says what it would give today", async () => {
    const workbook = await written(layout);
    install({ corrected: true });
    const { findings, results } = await audited(workbook);
    expect(findings).toMatchObject([{ code: "LECTURA_CORREGIDA", severity: "advertencia" }]);
    // 10 kg × 2 × 1.18, and twice that.
    expect(results.lecturas[0]).toMatchObject({ fila: "A", en_el_libro: 23.6, hoy: 47.2 });
    expect(findings[0].message).toMatch(/«Cobrar el doble: No».*de 23.6 a 47.2/);
    await expect(convert(workbook, "liq", UNATTENDED)).rejects.toThrow(/ya corrigió/);
  });

  test("with a column of a block under another name is accused", async () => {
    const workbook = await written(layout);
    install({ reworded: true });
    await type(workbook, "Importes", "H6", "5");
    expect(await errorsOf(workbook)).toEqual(["CIFRA_DISTINTA Importes 6"]);
  });

  test("that lost a sheet is accused once", async () => {
    const workbook = await written(layout);
    await workbook.remove([RATES]);
    expect(await errorsOf(workbook)).toEqual(["HOJA_FALTANTE Tasas"]);
  });

  test("with a row inserted has one finding, whether or not the formulas followed", async () => {
    const workbook = await written(layout);
    const shifted = withRows(workbook, "Importes", (rows) => rows.toSpliced(9, 0, []));
    expect(await errorsOf(shifted)).toEqual(["FILA_INSERTADA Importes 10"]);
    const followed = withRows(workbook, "Resumen", (rows) => rows.toSpliced(8, 0, ["D", 5]));
    await type(followed, "Resumen", "B12", { formula: "=SUM(B8:B11)", value: 176.1 });
    expect(await errorsOf(followed)).toEqual(["FILA_INSERTADA Resumen 9"]);
  });

  test("with a row deleted has one finding, and what it broke under it", async () => {
    const workbook = withRows(await written(layout), "Importes", (rows) => rows.slice(0, -1));
    const broken = { error: "#REF!" };
    await type(workbook, "Resumen", "B10", { formula: "=ROUND(Importes!#REF!,2)", value: broken });
    await type(workbook, "Resumen", "B11", { formula: "=SUM(B8:B10)", value: broken });
    const { findings } = await audited(workbook);
    expect(findings).toMatchObject([
      { code: "FILA_ELIMINADA", sheet: "Importes", consequences: [{ line: 10 }, { line: 11 }] },
    ]);
    expect(findings[0].message).toContain("la de C");
  });
});

test("only layout 1 needs to be told of a rewritten formula or a new line", async () => {
  const [old, sealed] = [await written(1), await written(2)];
  install({ rewritten: true, line: true });
  expect(await errorsOf(sealed)).toEqual([]);
  expect(await errorsOf(old)).toEqual([
    "FILA_ELIMINADA Tasas 6",
    ...[8, 9, 10].map((line) => `FORMULA_EDITADA Importes ${line}`),
  ]);
});

test("the figures that follow from an altered cell go under it", async () => {
  const workbook = await written(2);
  await type(workbook, "Importes", "F8", 100);
  await type(workbook, "Resumen", "B8", { ...cellOf(workbook, "Resumen", 7, 1), value: 100 });
  await type(workbook, "Resumen", "B11", { ...cellOf(workbook, "Resumen", 10, 1), value: 247.5 });
  const { findings, results } = await audited(workbook);
  expect(findings).toMatchObject([
    { code: "FORMULA_REEMPLAZADA", consequences: [{ line: 8 }, { line: 11 }] },
  ]);
  expect(results.efecto).toHaveLength(2);
});

test("an inserted column is one finding", async () => {
  const workbook = withRows(await written(2), "Importes", (rows) =>
    rows.map((cells, row) => (row < 4 ? cells : cells.toSpliced(2, 0, null))),
  );
  expect(await errorsOf(workbook)).toEqual(["FILA_INSERTADA Importes 5"]);
});

test.each([
  ["a constant", 99],
  ["a constant formula", { formula: "=23.6", value: 23.6 }],
  ["another figure", { formula: "=Importes!F8+1", value: 24.6 }],
  ["another figure under the old result", { formula: "=Importes!F8+1", value: 23.6 }],
  ["a function that no release calls", { formula: "=Importes!F8+RAND()", value: 23.6 }],
])("a forged seal does not let %s pass", async (_, cell) => {
  const workbook = await written(2);
  await type(workbook, "Resumen", "B8", cell);
  await record(workbook, sealLabel("Resumen"), sealOf(sheetOf(workbook, "Resumen").cells));
  expect(await errorsOf(workbook)).toEqual([expect.stringMatching(/^FORMULA_\w+ Resumen 8$/)]);
});

test("a seal is the digest that workbooks already store", () => {
  const cells = [["Título"], [], [], [], ["A", 1.5, { formula: "='Mi hoja'!$b$2*2" }]];
  const spelt = '1,0 "A"\n1,1 1.50000000000\n1,2 =MIHOJA!B2*2\n';
  expect(sealOf(cells)).toBe(createHash("sha256").update(spelt).digest("hex").slice(0, 16));
});

test("a forged reading does not let the figures of another pass", async () => {
  const workbook = await written(2);
  await record(workbook, "Cobrar el doble", "(vacío: Sí)");
  expect(await errorsOf(workbook)).toEqual(["FORMULA_EDITADA Tasas 7"]);
});

test("a later column enters the fingerprint once it holds something", async () => {
  const workbook = await written(1);
  install({ column: true });
  const header = sheetOf(workbook, "Ventas").cells.findIndex(([first]) => first === "Puesto");
  await type(workbook, "Ventas", `D${header + 1}`, "Merma");
  expect(await errorsOf(workbook)).toEqual([]);
  await type(workbook, "Ventas", "D3", 1);
  expect(await errorsOf(workbook)).toEqual(["DATOS_CAMBIADOS Control"]);
});
