import type { CellEdit } from "../../../src/actions/workbook";
import { UNATTENDED } from "../../../src/core/task";
import { ExcelWorkbook } from "../../../src/workbook/excel/excel-workbook";
import { useOfficeJs } from "./host/in-jsdom";
import { Filter } from "./host/model";
import { refusal, sheet } from "./support";

const host = useOfficeJs();
const workbook = new ExcelWorkbook();
const edit = (edits: CellEdit[]): Promise<void> => workbook.edit("Hoja1", edits, UNATTENDED);
const read = () => workbook.read("Hoja1", UNATTENDED);

function downColumn(count: number, gap = 1): CellEdit[] {
  return Array.from({ length: count }, (_, index) => ({
    row: index * gap,
    column: 0,
    cell: index,
  }));
}

test("neighbouring cells travel as one range, in whatever order they come", async () => {
  await edit(downColumn(30_000).reverse());
  expect(host().syncs.reduce((sum, actions) => sum + actions)).toBeLessThan(300);
  expect(await read()).toEqual(downColumn(30_000).map(({ cell }) => [cell]));
});

test("scattered cells go by the hundreds, none too large, and spare the cells between", async () => {
  host().book.sheet("Hoja1").set(1, 0, "queda");
  await edit(downColumn(10_000, 2));
  expect(host().syncs.length).toBeLessThan(50);
  expect(host().tooLarge).toBe(0);
  const grid = await read();
  expect([grid[1], grid[3], grid[19_998]]).toEqual([["queda"], [], [9_999]]);
});

test.each(["sheet", "table"])("cells land in their rows under a %s's filter", async (owner) => {
  const filtered = host().book.sheet("Hoja1");
  const filter = owner === "sheet" ? filtered.filter : new Filter();
  if (owner === "table") filtered.tables.push(filter);
  filter.hidesRows = true;
  await edit(downColumn(3));
  expect(await read()).toEqual([[0], [1], [2]]);
  expect(filter.hidesRows).toBe(true);
});

test("a number or a formula is not turned into text by the cell's format", async () => {
  const columns = [{ width: 9, numberFormat: "@" }];
  await workbook.write([sheet("Hoja1", [], { columns })], UNATTENDED);
  await edit([
    { row: 0, column: 0, cell: 1234.5, numberFormat: "0.00" },
    { row: 1, column: 0, cell: { formula: "=A1*2" } },
    { row: 2, column: 0, cell: "007" },
  ]);
  expect(await read()).toEqual([[1234.5], [2469], ["007"]]);
  const formats = [0, 1, 2].map((row) => host().book.sheet("Hoja1").format(row, 0, "NumberFormat"));
  expect(formats).toEqual(["0.00", "General", "@"]);
});

test("the last edit of a cell wins", async () => {
  await edit([...downColumn(2), { row: 0, column: 0, cell: "último" }]);
  expect(await read()).toEqual([["último"], [1]]);
});

test("a protected sheet is named", async () => {
  host().book.sheet("Hoja1").isProtected = true;
  expect(await refusal(edit(downColumn(1)))).toContain("«Hoja1» está protegida");
});
