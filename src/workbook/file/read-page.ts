import { UserError } from "../../core/user-error";
import { checkLegacyCells, checkLegacySize, VALUES_ONLY, valuesOf } from "./read/legacy/book";
import { damaged } from "./read/refusals";
import type { WorkbookValues } from "./workbook-values";

/**
 * The tables of a web page, such as the SBS's ".xls", or the sheets of an Excel 2003 XML file.
 * Each has its own library, which only whoever opens one loads.
 */
export async function readPage(page: string): Promise<WorkbookValues> {
  checkLegacySize(page.length);
  checkLegacyCells(page.match(/<(?:t[dh]|(?:\w+:)?Cell)\b/gi)?.length ?? 0);
  if (/<(\w+:)?Workbook\b/i.test(page)) return readSpreadsheetXml(page);
  return (await import("./read/page/page-tables")).readPageTables(page);
}

async function readSpreadsheetXml(xml: string): Promise<WorkbookValues> {
  // SheetJS would pass over a sheet that was cut short.
  if (!/<\/(\w+:)?Workbook\b/i.test(xml)) throw damaged();
  const { read } = await import("@e965/xlsx");
  try {
    return valuesOf(read(withLetters(xml), { ...VALUES_ONLY, type: "string", raw: true }));
  } catch (error) {
    throw error instanceof UserError ? error : damaged(error);
  }
}

/** Markup characters stay escaped. */
function withLetters(xml: string): string {
  return xml.replace(/&#(\d{3,4});/g, (whole, code: string) =>
    Number(code) > 127 ? String.fromCharCode(Number(code)) : whole,
  );
}
