import { makeChanges, restoreOriginals } from "../../src/actions/changes";
import { runAction } from "../../src/actions/extra-action";
import { liquidate } from "../../src/actions/liquidate";
import { previewNormalisation } from "../../src/actions/normalise";
import { sheetsOf } from "../../src/actions/sources";
import { validate } from "../../src/actions/validate";
import { writeFindings } from "../../src/actions/write-findings";
import { UNATTENDED } from "../../src/core/task";
import { FILL_FORMATS } from "../../src/procedures/sst/formats";
import { restoreJob } from "../../src/taskpane/formats/jobs";
import { MemoryWorkbook } from "../../src/workbook/file/memory-workbook";
import { smallCase } from "../procedures/sst/small-case";
import { serial, workbookOf } from "../support/cases";
import { exampleOf } from "../support/formats";
import { sheetOf, type } from "../support/sheets";

// Fluent UI takes seconds to load, and nothing is drawn here.
jest.mock("../../src/taskpane/changes-preview", () => ({}));

const workbookWith = (tables) =>
  new MemoryWorkbook(
    Object.entries<any>(tables).map(([name, cells]) => ({ name, cells, columns: [], styles: [] })),
  );
const normalise = async (workbook) =>
  makeChanges(workbook, await previewNormalisation(workbook, UNATTENDED), UNATTENDED);

describe("Normalizar", () => {
  async function untidy() {
    const workbook = await workbookOf(smallCase());
    await type(workbook, "Formato1", "E3", " mt ");
    await type(workbook, "Formato1", "I4", "Feb-2018");
    await type(workbook, "Formato1", "N3", "  mi  nota ");
    await type(workbook, "CMA", "F3", "S/ 1 200 000,00");
    await type(workbook, "Peajes", "C3", "2010-05-01");
    return workbook;
  }

  test("previews without changing, then makes every figure live", async () => {
    const workbook = await untidy();
    const before = workbook.sheets();
    const changes = await previewNormalisation(workbook, UNATTENDED);
    expect(changes.map((change) => [change.before, change.after])).toEqual([
      [" mt ", "MT"],
      ["Feb-2018", 201802],
      ["2010-05-01", serial("2010-05-01")],
      ["S/ 1 200 000,00", 1_200_000],
    ]);
    expect(workbook.sheets()).toEqual(before);
    await makeChanges(workbook, changes, UNATTENDED);
    expect(
      (await liquidate(workbook, "excel", UNATTENDED)).findings.map(({ code }) => code),
    ).not.toContain("VALOR_FIJO");
  });

  test("its originals come back, but not over a later edit", async () => {
    const workbook = await untidy();
    const original = sheetOf(workbook, "Formato1").cells;
    await normalise(workbook);
    await type(workbook, "CMA", "F3", 5);
    expect(await restoreOriginals(workbook, UNATTENDED)).toEqual({ restored: 3, left: 1 });
    expect(sheetOf(workbook, "Formato1").cells).toEqual(original);
    expect(sheetOf(workbook, "CMA").cells[2][5]).toBe(5);
    expect(sheetOf(workbook, "Originales").cells.at(-1)).toContain("S/ 1 200 000,00");
    expect((await restoreJob(workbook, UNATTENDED)).notice.text).toBe(
      "Queda 1 celda en la hoja Originales, porque cambió o se movió después.",
    );
  });

  test("it leaves alone a formula, an ambiguous number, and dates that may be inverted", async () => {
    const workbook = await workbookOf(smallCase());
    await type(workbook, "Formato1", "E3", { formula: '=LOWER("MT")', value: "mt" });
    await type(workbook, "CMA", "F3", "1,200");
    await type(workbook, "TipoCambio", "A3", "01/02/2018");
    await type(workbook, "TipoCambio", "A4", "01/13/2018");
    expect(await previewNormalisation(workbook, UNATTENDED)).toEqual([]);
  });

  test("it does not settle 1.234 by the majority of a column that mixes notations", async () => {
    const workbook = await workbookOf(smallCase());
    for (const [row, text] of ["10.5", "20.5", "30,5", "1.234"].entries())
      await type(workbook, "Formato1", `F${row + 3}`, text);
    expect(await previewNormalisation(workbook, UNATTENDED)).toEqual([]);
  });

  test("a cell edited after the preview is not overwritten", async () => {
    const workbook = await untidy();
    const changes = await previewNormalisation(workbook, UNATTENDED);
    await type(workbook, "Formato1", "E3", "AT");
    expect(await makeChanges(workbook, changes, UNATTENDED)).toHaveLength(3);
    expect(sheetOf(workbook, "Formato1").cells[2][4]).toBe("AT");
  });
});

describe("Completar", () => {
  const example = exampleOf("056-2020");
  const onlyEnergy = () =>
    example.Formato1.map((row, index) => (index ? row.toSpliced(11, 2, null, null) : row));
  const figures = (rows, ...columns) =>
    rows.map((row) => columns.map((column) => Number(row[column])));

  test("from energy alone gives the example's tolls, billing and Formato 2", async () => {
    const workbook = workbookWith({ Formato1: onlyEnergy(), Peajes: example.Peajes });
    const { done } = await runAction(workbook, FILL_FORMATS, false, UNATTENDED);
    expect(done).toMatchObject({ cells: 30, rows: example.Formato2.length - 1 });
    expect(figures(sheetOf(workbook, "Formato1").cells.slice(1), 11, 12)).toEqual(
      figures(example.Formato1.slice(1), 11, 12),
    );
    expect(figures(sheetOf(workbook, "Formato2").cells.slice(2), 3, 6)).toEqual(
      figures(example.Formato2.slice(1), 3, 6),
    );
    expect((await runAction(workbook, FILL_FORMATS, false, UNATTENDED)).done).toMatchObject({
      cells: 0,
      rows: 0,
    });
  });

  test("figures already there change only when asked, and can be restored", async () => {
    const workbook = workbookWith({ Formato1: onlyEnergy(), Peajes: example.Peajes });
    await runAction(workbook, FILL_FORMATS, false, UNATTENDED);
    await type(workbook, "Formato1", "J2", 1_000_000);
    await type(workbook, "Formato1", "M2", null);
    expect(await runAction(workbook, FILL_FORMATS, false, UNATTENDED)).toMatchObject({
      done: { cells: 1 },
      findings: [{ code: "TRANSFERENCIA_DISTINTA", sheet: "Formato2", line: 3 }],
    });
    await type(workbook, "Formato1", "M2", 1);
    await runAction(workbook, FILL_FORMATS, true, UNATTENDED);
    expect([
      sheetOf(workbook, "Formato1").cells[1][12],
      sheetOf(workbook, "Formato2").cells[2][6],
    ]).toEqual([214, 214]);
    expect((await restoreOriginals(workbook, UNATTENDED)).restored).toBe(2);
  });

  test("a céntimo left over is shown", async () => {
    const tolls = [
      example.Peajes[0],
      ...["A", "B", "C"].map((holder) => [1, holder, "01/05/2018", 1, 1, 1]),
    ];
    const workbook = workbookWith({
      Formato1: [example.Formato1[0], example.Formato1[1].with(12, 100)],
      Peajes: tolls,
    });
    expect((await runAction(workbook, FILL_FORMATS, false, UNATTENDED)).findings).toMatchObject([
      { code: "CENTIMOS_SOBRANTES", message: expect.stringContaining("quedan S/ 0.01") },
    ]);
  });

  test("nor does a month whose first days have no pliego", async () => {
    const september = onlyEnergy().filter((row, index) => index === 0 || row[8] === "201809");
    const workbook = workbookWith({
      Formato1: september,
      Peajes: example.Peajes.filter((row) => row[2] !== "01/05/2018"),
    });
    expect(await runAction(workbook, FILL_FORMATS, false, UNATTENDED)).toMatchObject({
      findings: [{ severity: "error", message: expect.stringContaining("al empezar setiembre") }],
    });
  });

  test("a month without a pliego changes nothing", async () => {
    const workbook = workbookWith({
      Formato1: onlyEnergy(),
      Peajes: [example.Peajes[0], example.Peajes[2]],
    });
    const before = workbook.sheets();
    expect(
      (await runAction(workbook, FILL_FORMATS, false, UNATTENDED)).findings[0].message,
    ).toContain("agosto de 2018");
    expect(workbook.sheets()).toEqual(before);
  });
});

test("findings go to a sheet with links to both rows, which validation then ignores", async () => {
  const tables = exampleOf("056-2020");
  tables.Formato2[1][6] = 1;
  const workbook = workbookWith(tables);
  const validated = async () =>
    (await validate(await sheetsOf(workbook, UNATTENDED), UNATTENDED)).findings;
  const findings = await validated();
  await writeFindings(workbook, findings, UNATTENDED);
  expect(sheetOf(workbook, "Hallazgos").cells.at(-1)).toMatchObject({
    1: "TRANSFERENCIA_DISTINTA",
    2: { formula: '=HYPERLINK("#Formato2!G2","Formato2, fila 2")' },
    3: { formula: '=HYPERLINK("#Formato1!A2","Formato1, fila 2")' },
  });
  expect(await validated()).toEqual(findings);
});
