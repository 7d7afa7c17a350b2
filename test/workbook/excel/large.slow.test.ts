import { UNATTENDED } from "../../../src/core/task";
import { ExcelWorkbook } from "../../../src/workbook/excel/excel-workbook";
import { useOfficeJs } from "./host/in-jsdom";
import { onEachStep, refusal, sheet, tabs } from "./support";

const host = useOfficeJs();
const workbook = new ExcelWorkbook();

type Rows = (string | number)[][];

function table(rows: number): Rows {
  return Array.from({ length: rows }, (_, row) =>
    Array.from({ length: 14 }, (_, column) =>
      column % 2 === 0 ? row + column / 8 : `Suministro ${row % 977}`,
    ),
  );
}

/** Jest's own comparison takes minutes on millions of cells. */
async function expectToRead(cells: Rows): Promise<void> {
  const grid = await workbook.read("Datos", UNATTENDED);
  expect(grid.length).toBe(cells.length);
  expect(cells.findIndex((row, at) => JSON.stringify(row) !== JSON.stringify(grid[at]))).toBe(-1);
}

test("200 000 rows of 14 go out and come back in chunks that Excel accepts", async () => {
  const cells = table(200_000);
  const progress: number[] = [];
  const task = onEachStep((_, done) => done !== undefined && progress.push(done));
  await workbook.write([sheet("Datos", cells)], task);
  // office.js handles a batch without a pause, and takes 0.1 s over 50 000 cells.
  expect(progress.length).toBeGreaterThan((200_000 * 14) / 50_000);
  expect(host().syncs.splice(0).length).toBeLessThan(110);
  expect(progress).toEqual(progress.toSorted((a, b) => a - b));
  await expectToRead(cells);
  expect(host().syncs.length).toBeLessThan(45);
  expect(host().largestPayload).toBeLessThan(2_500_000);
}, 180_000);

test("few rows of long text are split by their size", async () => {
  const cells = Array.from({ length: 300 }, (_, row) => [row, "ñ".repeat(30_000)]);
  await workbook.write([sheet("Datos", cells)], UNATTENDED);
  expect(host().tooLarge).toBe(0);
  await expectToRead(cells);
});

test("formulas are read in chunks that allow for the values that come with them", async () => {
  host().book.sheet("Hoja1").rows = Array.from({ length: 12_000 }, () => ["a".repeat(400)]);
  expect(await workbook.formulas("Hoja1", UNATTENDED)).toHaveLength(12_000);
  expect(host().largestPayload).toBeLessThan(2_500_000);
});

test("heads too large to come together come one by one", async () => {
  const cells = Array.from({ length: 30 }, (_, row) => [row, "ñ".repeat(1_000)]);
  await workbook.write([sheet("Una", cells), sheet("Otra", [[1]])], UNATTENDED);
  host().payloadLimit = 20_000;
  expect(await workbook.heads(["Una", "Hoja1", "Otra"], UNATTENDED, 30)).toEqual([
    cells,
    [],
    [[1]],
  ]);
});

test("a row inserted between two chunks is neither lost nor read twice", async () => {
  const { rows } = Object.assign(host().book.sheet("Hoja1"), { rows: table(3_000) });
  const task = onEachStep((_, done) => done && rows.length === 3_000 && rows.unshift(["nueva"]));
  const grid = await workbook.read("Hoja1", task);
  expect(grid.map(([first]) => first)).toEqual(["nueva", ...Array(3_000).keys()]);
});

test("chunks shrink when Excel takes less than expected", async () => {
  host().payloadLimit = 100_000;
  const cells = table(5_000);
  await workbook.write([sheet("Datos", cells)], UNATTENDED);
  const refusedWrites = host().tooLarge;
  await expectToRead(cells);
  expect(refusedWrites).toBeGreaterThan(0);
  expect(host().tooLarge).toBeGreaterThan(refusedWrites);
  expect(host().tooLarge).toBeLessThan(12);
});

test("a single row over the limit is reported", async () => {
  host().payloadLimit = 20_000;
  const text = "a".repeat(30_000);
  expect(await refusal(workbook.write([sheet("Datos", [[text]])], UNATTENDED))).toContain(
    "Una fila",
  );
  expect(tabs(host().book)).toEqual(["Hoja1"]);
  host().book.sheet("Hoja1").set(0, 0, text);
  expect(await refusal(workbook.read("Hoja1", UNATTENDED))).toContain("Una fila");
});
