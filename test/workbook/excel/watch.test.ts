import { UNATTENDED } from "../../../src/core/task";
import { notesSheet } from "../../../src/sheets/findings-sheet";
import { ExcelWorkbook } from "../../../src/workbook/excel/excel-workbook";
import { useOfficeJs } from "./host/in-jsdom";
import { sheet } from "./support";

const host = useOfficeJs();

test("the user's changes are told, and Liquida's own only once", async () => {
  const add = jest.spyOn((OfficeExtension as any).GenericEventHandlers.prototype, "add");
  const [workbook, told] = [new ExcelWorkbook(), []];
  const stop = workbook.onChange(({ onlyGenerated }) => told.push(onlyGenerated));
  workbook.onChange(() => undefined);
  await workbook.sheetNames();
  // One for the names, and one for both listeners.
  expect(host().syncs).toHaveLength(2);
  const [changed, sorted, deleted] = add.mock.calls.map(([handler]) => handler as any);

  await changed({ triggerSource: "Unknown" });
  await sorted({});
  await deleted({});
  expect(told.splice(0)).toEqual([false, false, false]);

  await workbook.write([notesSheet("Advertencias", [])], UNATTENDED);
  await changed({ triggerSource: "ThisLocalAddin" });
  await deleted({});
  await workbook.write([sheet("Datos", [[1]])], UNATTENDED);
  await workbook.edit("Datos", [{ row: 0, column: 0, cell: 2 }], UNATTENDED);
  expect(told.splice(0)).toEqual([true, false, false]);

  stop();
  await changed({ triggerSource: "Unknown" });
  expect(told).toEqual([]);
});
