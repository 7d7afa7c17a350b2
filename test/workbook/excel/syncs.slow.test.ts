import { newSheets, procedureExample } from "../../../src/actions/case-sheets";
import { liquidate } from "../../../src/actions/liquidate";
import { allOrNothing } from "../../../src/actions/workbook";
import { UNATTENDED } from "../../../src/core/task";
import { PROCEDURES } from "../../../src/procedures/catalog";
import { ExcelWorkbook } from "../../../src/workbook/excel/excel-workbook";
import { fillBook } from "./fill-book";
import { useOfficeJs } from "./host/in-jsdom";

const host = useOfficeJs();

// On the web each sync is a round trip.
test("Liquidar takes 60 syncs at most on the example, the first time and the second", async () => {
  const workbook = new ExcelWorkbook();
  fillBook(host().book, newSheets(await procedureExample(PROCEDURES[0], UNATTENDED)));
  for (let time = 0; time < 2; time++) {
    const done = await allOrNothing(workbook, () => liquidate(workbook, "excel", UNATTENDED));
    expect(done.outcome).toBeDefined();
    expect(done.sheets.length).toBeGreaterThan(20);
    expect(host().syncs.splice(0).length).toBeLessThanOrEqual(60);
  }
  expect([host().tooLarge, workbook.remarks()]).toEqual([0, []]);
}, 240_000);
