import { NO_RESULT } from "../../../src/tables/cells";
import { readValues } from "../../../src/workbook/file/read-values";
import { readXlsx } from "../../../src/workbook/file/read-xlsx";
import { writeXlsx } from "../../../src/workbook/file/write-xlsx";
import { tablesFrom } from "../../support/formats";
import { part, sheet, withParts } from "./samples";

/** Two balances given by formulas, with these results and these settings for calculating. */
function saved(results: (number | string)[], settings?: string): Uint8Array {
  const rows = ["AT", "MT"].map((level, at) => [
    1,
    "ADIL",
    level,
    { formula: "=E1", value: results[at] },
  ]);
  const ours = writeXlsx([
    sheet("SaldoAnterior", [["Área de Demanda", "Titular", "Parte", "Saldo (USD)"], ...rows]),
  ]);
  if (settings === undefined) return ours;
  return withParts(ours, {
    "xl/workbook.xml": part(ours, "xl/workbook.xml").replace(/<calcPr[^>]*>/, settings),
  });
}

const LIBRARY = '<calcPr calcId="124519" fullCalcOnLoad="1"/>';

async function balancesIn(bytes: Uint8Array) {
  return (await readValues(bytes)).sheets[0].grid.slice(1).map((row) => row[3]);
}

test.each([
  ["asks for a calculation", [0, 0], LIBRARY],
  ["says that it did not finish one", [0, 0], '<calcPr calcId="999999" calcCompleted="0"/>'],
  ["says nothing", [0, 0], ""],
  ["stores texts", ["", "0"], LIBRARY],
])(
  "formulas that all store nothing, in a file that %s, have no result",
  async (_, results, settings) => {
    const bytes = saved(results, settings);
    expect(await balancesIn(bytes)).toEqual([NO_RESULT, NO_RESULT]);
    expect((await readXlsx(bytes)).sheets[0].cells[1][3]).toEqual({ formula: "=E1" });
  },
);

test.each([
  ["Liquida", [0, 0], undefined],
  ["Excel", [0, 0], '<calcPr calcId="191029"/>'],
  ["LibreOffice", [0, 0], '<calcPr iterateCount="100" refMode="A1"/>'],
  ["a library that was given the results", [0, 7], LIBRARY],
])("a zero saved by %s is a zero", async (_, results, settings) => {
  expect(await balancesIn(saved(results, settings))).toEqual(results);
});

test.each([
  ["=LIQ.IEM(A2)", false],
  ["=2*liq.iem(A2)", false],
  ['="LIQ.IEM(A2)"', true],
  ["=A2", true],
])(
  "our file with %s asks to be recalculated: %p, and its zero is a zero",
  async (formula, asks) => {
    const bytes = writeXlsx([sheet("Datos", [[{ formula, value: 0 }]])]);
    expect(part(bytes, "xl/workbook.xml").includes("fullCalcOnLoad")).toBe(asks);
    expect((await readValues(bytes)).sheets[0].grid).toEqual([[0]]);
  },
);

test("the finding says how to have them calculated", async () => {
  const { findings } = await tablesFrom({ "a.xlsx": saved([0, 0], LIBRARY) });
  const message = expect.stringMatching(/sin calcular.*Excel/);
  expect(findings).toMatchObject(
    [2, 3].map((line) => ({ code: "CELDA_CON_ERROR", line, message })),
  );
});
