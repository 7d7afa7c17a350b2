import { newSheets, procedureSheets } from "../../src/actions/case-sheets";
import { liquidate } from "../../src/actions/liquidate";
import { audit } from "../../src/actions/review/audit";
import { explainerFor } from "../../src/actions/review/explain";
import { UNATTENDED } from "../../src/core/task";
import { findProcedure } from "../../src/procedures/catalog";
import { workbookOf } from "../support/cases";
import { validated } from "../support/formats";

// The one line that a new norm adds to the list.
jest.mock("../../src/procedures", () => ({
  NORMS: [
    ...jest.requireActual("../../src/procedures").NORMS,
    jest.requireActual("./pole-rental").POLE_RENTAL,
  ],
}));

const CASE = {
  Parametros: "Parámetro,Valor\nProcedimiento,POSTES\nCargo fijo,10",
  Postes: "Empresa,Postes,Precio\nAAA,120,2.5\nBBB,7,3.125",
};

/** AAA's rent, under three rows of headings. */
const RENT = { sheet: "Alquiler", row: 7, column: 1 };

async function liquidated() {
  const workbook = await workbookOf(CASE);
  return { workbook, ...(await liquidate(workbook, "excel", UNATTENDED)) };
}

test("it gets its templates", () => {
  const sheets = newSheets(procedureSheets(findProcedure("POSTES")));
  expect(sheets.find(({ name }) => name === "Postes").cells[1]).toEqual([
    "Empresa",
    "Postes",
    "Precio",
  ]);
  expect(sheets.find(({ name }) => name === "Parametros").cells.flat()).toContain("Cargo fijo");
});

test("it gets validation, with its own finding", async () => {
  const { findings } = await validated({ ...CASE, Postes: `${CASE.Postes}\nCCC,0,1\nDDD,doce,1` });
  expect(findings.map(({ code, line }) => [code, line])).toEqual([
    ["NUMERO_INVALIDO", 5],
    ["SIN_POSTES", 4],
  ]);
});

test("it gets a liquidation in live formulas", async () => {
  const { workbook, outcome } = await liquidated();
  // 120 × 2.5 + 10, and 7 × 3.125 + 10 = 31.875.
  expect(outcome.results.alquiler).toEqual([
    { empresa: "AAA", monto: 310 },
    { empresa: "BBB", monto: 31.88 },
  ]);
  const formulas = await workbook.formulas(RENT.sheet, UNATTENDED);
  expect(formulas[RENT.row][RENT.column]).toMatch(
    /^=ROUND\(Postes!.+\*Postes!.+\+Parametros!.+,2\)$/,
  );
});

test("it gets an explanation", async () => {
  const { workbook } = await liquidated();
  const explanation = await (await explainerFor(workbook, UNATTENDED))(RENT, UNATTENDED);
  expect(JSON.stringify(explanation)).toMatch(/Alquiler.*Postes.*Precio.*Cargo fijo/);
});

test("it gets an audit", async () => {
  const { workbook } = await liquidated();
  expect((await audit(workbook, UNATTENDED)).findings).toEqual([]);
  await workbook.edit(RENT.sheet, [{ ...RENT, cell: 300 }], UNATTENDED);
  expect((await audit(workbook, UNATTENDED)).findings).toMatchObject([
    { code: "FORMULA_REEMPLAZADA", sheet: "Alquiler", line: 8 },
  ]);
});
