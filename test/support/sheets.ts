import { differences } from "../../src/actions/verify";
import { UNATTENDED } from "../../src/core/task";
import { wasGenerated } from "../../src/sheets/ownership";
import { isFormula } from "../../src/sheets/sheet-data";
import { writeXlsx } from "../../src/workbook/file/write-xlsx";
import { recalculateFile } from "./libreoffice";

export function sheetOf(workbook, name: string) {
  return workbook.sheets().find((sheet) => sheet.name === name);
}

export function formulasOf(sheets): string[] {
  return sheets.flatMap((sheet) =>
    sheet.cells
      .flat()
      .filter(isFormula)
      .map((cell) => cell.formula),
  );
}

/** Sets one cell, given as the user sees it: "F3". */
export function type(workbook, sheet: string, address: string, cell) {
  const position = { row: Number(address.slice(1)) - 1, column: address.charCodeAt(0) - 65 };
  return workbook.edit(sheet, [{ ...position, cell }], UNATTENDED);
}

/** Where LibreOffice, computing `sheets` afresh, departs from the engine's figures in `expected`. */
export async function disagreements(sheets, expected = sheets, dateSystem: 1900 | 1904 = 1900) {
  const grids = await recalculateFile(writeXlsx(sheets, { dateSystem }));
  const generated = expected.filter((sheet) => wasGenerated(sheet.cells));
  return generated.flatMap((sheet) =>
    differences(sheet, grids.get(sheet.name)).map((difference) => ({
      sheet: sheet.name,
      ...difference,
    })),
  );
}
