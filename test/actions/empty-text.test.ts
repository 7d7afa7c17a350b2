// Pasting values, and many exports, leave cells of empty text: blank to the eye, #VALUE! in arithmetic.
import { makeChanges } from "../../src/actions/changes";
import { liquidate } from "../../src/actions/liquidate";
import { previewNormalisation } from "../../src/actions/normalise";
import { UNATTENDED } from "../../src/core/task";
import { cellAddress } from "../../src/sheets/address";
import { MemoryWorkbook } from "../../src/workbook/file/memory-workbook";
import { smallCase } from "../procedures/sst/small-case";
import { workbookOf } from "../support/cases";
import { formulasOf, sheetOf } from "../support/sheets";

async function withEmptyText(): Promise<{ workbook: MemoryWorkbook; cells: string[] }> {
  const cells: string[] = [];
  const sheets = (await workbookOf(smallCase())).sheets().map((sheet) => ({
    ...sheet,
    cells: sheet.cells.map((line, row) =>
      line.map((cell, column) => {
        if (cell === null) cells.push(`${sheet.name}!${cellAddress(row, column)}`);
        return cell ?? "";
      }),
    ),
  }));
  return { workbook: new MemoryWorkbook(sheets), cells };
}

/** Those that a formula reads, other than to see that they are still empty. */
function readAmong(workbook: MemoryWorkbook, cells: string[]): string[] {
  const read = formulasOf(workbook.sheets())
    .join()
    .replaceAll("'", "")
    .match(/\w+![A-Z]+\d+(?!\d|="")/g);
  return cells.filter((cell) => read.includes(cell));
}

test("no formula calculates with empty text, and Normalizar makes those figures live", async () => {
  const { workbook, cells } = await withEmptyText();
  const frozen = await liquidate(workbook, "excel", UNATTENDED);
  expect(readAmong(workbook, cells)).toEqual([]);
  expect(frozen.findings.map(({ code }) => code)).toContain("VALOR_FIJO");

  await makeChanges(workbook, await previewNormalisation(workbook, UNATTENDED), UNATTENDED);
  const live = await liquidate(workbook, "excel", UNATTENDED);
  expect(readAmong(workbook, cells)).not.toEqual([]);
  expect(live.findings.map(({ code }) => code)).not.toContain("VALOR_FIJO");
  expect(live.outcome.results).toEqual(frozen.outcome.results);
});

test("Control counts a cell of empty text, as COUNTA does", async () => {
  const clean = await workbookOf(smallCase());
  const { cells } = sheetOf(clean, "Parametros");
  await clean.edit("Parametros", [{ row: cells.length, column: 0, cell: "" }], UNATTENDED);
  await liquidate(clean, "excel", UNATTENDED);
  expect(formulasOf(clean.sheets()).join()).toContain(
    `COUNTA(Parametros!$A:$A)=${cells.length + 1},`,
  );
});
