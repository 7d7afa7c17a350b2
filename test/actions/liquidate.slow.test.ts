import { liquidate } from "../../src/actions/liquidate";
import { Cancelled, UNATTENDED } from "../../src/core/task";
import { isFormula } from "../../src/sheets/sheet-data";
import { smallCase } from "../procedures/sst/small-case";
import { workbookOf } from "../support/cases";
import { formulasOf, sheetOf, type } from "../support/sheets";

const printOf = (workbook) =>
  sheetOf(workbook, "Control").cells.find(([label]) => /^Huella/.test(label))[1];

async function liquidated(dialect: "excel" | "liq" = "excel") {
  const workbook = await workbookOf(smallCase());
  return { workbook, ...(await liquidate(workbook, dialect, UNATTENDED)) };
}

test("every figure is a formula under a unit and a numeral", async () => {
  const given = smallCase();
  given.CMA.push([1, "REP", "MT", "Alta", "", 1000, 3, "01/06/2018", ""]);
  const workbook = await workbookOf(given);
  const { sheets } = await liquidate(workbook, "excel", UNATTENDED);
  const tables = sheets
    .filter((name) => !["Tasas", "Meses", "Control"].includes(name))
    .map((name) => sheetOf(workbook, name));
  expect(tables).toHaveLength(20);
  for (const { cells } of tables) {
    const first = cells[6].findIndex(Boolean);
    expect(cells[6][first]).toMatch(/^\S.* · num\.\s\d\.\d/);
    const figures = cells.slice(7).flatMap((row) => row.slice(first));
    expect(figures.filter((cell) => !isFormula(cell))).toEqual([]);
    expect(figures.length).toBeGreaterThan(0);
  }
});

test("plain formulas need no add-in; the other kind uses it", async () => {
  const used = async (dialect) =>
    new Set(
      formulasOf((await liquidated(dialect)).workbook.sheets())
        .join()
        .match(/(?<=LIQ\.)\w+/g),
    );
  expect(await used("excel")).toEqual(new Set());
  expect([...(await used("liq"))]).toEqual(
    expect.arrayContaining([
      "IEA",
      "IAF",
      "IEM",
      "IMF",
      "PEAJE_PONDERADO",
      "PEAJE_RECALCULADO",
      "CARGO_UNITARIO",
      "FECHA_TIPO_CAMBIO",
    ]),
  );
});

test("the workbook keeps the findings that it was liquidated with", async () => {
  const { workbook, findings } = await liquidated();
  expect(
    sheetOf(workbook, "Advertencias")
      .cells.slice(5)
      .map((row) => row.at(-1)),
  ).toEqual(findings.map(({ message }) => message));
  expect(findings).not.toEqual([]);
});

test("the fingerprint follows the data and nothing else", async () => {
  const [{ workbook }, other] = [await liquidated(), await liquidated("liq")];
  expect(printOf(workbook)).toBe(printOf(other.workbook));
  await type(workbook, "Peajes", "F3", 0.9001);
  await liquidate(workbook, "excel", UNATTENDED);
  expect(printOf(workbook)).not.toBe(printOf(other.workbook));
});

test("liquidating again replaces our sheets, but not the user's or a copy of ours", async () => {
  const { workbook, sheets } = await liquidated();
  const own = [
    { name: "Saldos", cells: [["mío"]], columns: [], styles: [] },
    { ...sheetOf(workbook, "Resumen"), name: "Resumen (2)" },
  ];
  await workbook.write(own, UNATTENDED);
  const again = await liquidate(workbook, "excel", UNATTENDED);
  expect(again.sheets).toEqual(
    sheets.map((name) => (name === "Saldos" ? "Saldos (Liquida)" : name)),
  );
  expect(own.map(({ name }) => sheetOf(workbook, name))).toEqual(own);
  expect(formulasOf([sheetOf(workbook, "Liquidación")])).toContain(
    "=ROUND('Saldos (Liquida)'!D8,0)",
  );
});

test("data with errors leaves the previous results whole", async () => {
  const { workbook } = await liquidated();
  await type(workbook, "CMA", "F3", { error: "#REF!" });
  const before = workbook.sheets();
  const { outcome, findings } = await liquidate(workbook, "excel", UNATTENDED);
  expect(outcome).toBeUndefined();
  expect(findings).toMatchObject([{ code: "CELDA_CON_ERROR", sheet: "CMA", line: 3 }]);
  expect(workbook.sheets()).toEqual(before);
});

test("cancelling at any step leaves the previous results whole", async () => {
  const { workbook } = await liquidated();
  await type(workbook, "Peajes", "F3", 1);
  const before = workbook.sheets();
  let allowed = 0;
  for (let finished = false; !finished; allowed += 1) {
    let left = allowed;
    const task = { step: () => (left-- > 0 ? Promise.resolve() : Promise.reject(new Cancelled())) };
    finished = await liquidate(workbook, "excel", task).then(
      Boolean,
      (error) => !(error instanceof Cancelled),
    );
    expect(workbook.sheets().every((sheet, index) => sheet === before[index])).toBe(!finished);
  }
  expect(allowed).toBeGreaterThan(20);
});

test("a host that computes another figure is caught, and the sheets say so", async () => {
  const workbook = await workbookOf(smallCase());
  const read = workbook.read.bind(workbook);
  const skewed = async (name, ...rest) =>
    (await read(name, ...rest)).map((row, index) =>
      name === "Saldos" && index === 9 ? row.with(3, row[3] + 0.01) : row,
    );
  Object.assign(workbook, { calculates: true, read: skewed });
  const { outcome, findings } = await liquidate(workbook, "excel", UNATTENDED);
  expect(outcome).toBeUndefined();
  expect(findings[0]).toMatchObject({
    code: "RESULTADO_DISTINTO",
    sheet: "Saldos",
    line: 10,
    column: 3,
  });
  expect(sheetOf(workbook, "Resumen").cells[3][0]).toMatch(/^CIFRAS NO VÁLIDAS/);
});
