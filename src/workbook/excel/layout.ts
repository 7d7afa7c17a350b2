import { areaAddress, columnLetters } from "../../sheets/address";
import { pageHeader, printArea } from "../../sheets/print";
import { area, type SheetData } from "../../sheets/sheet-data";
import { rangeOf } from "./sheets";

/** Office.js takes points. In the default font a character is 7 pixels, and a cell pads 5. */
export function widthInPoints(characters: number): number {
  return (characters * 7 + 5) * 0.75;
}

function freeze(sheet: Excel.Worksheet, rows: number, columns: number): void {
  if (rows > 0 && columns > 0)
    sheet.freezePanes.freezeAt(rangeOf(sheet, area(0, 0, rows, columns)));
  else if (rows > 0) sheet.freezePanes.freezeRows(rows);
  else if (columns > 0) sheet.freezePanes.freezeColumns(columns);
}

/** On a replaced sheet it first undoes what an earlier layout, or the user, did. */
export function applySizes(sheet: Excel.Worksheet, data: SheetData, isReplaced: boolean): void {
  if (isReplaced) {
    const all = sheet.getRange().untrack();
    all.rowHidden = false;
    all.columnHidden = false;
    all.format.useStandardHeight = true;
    all.format.useStandardWidth = true;
  }
  data.columns.forEach(({ width }, column) => {
    rangeOf(sheet, area(0, column)).format.columnWidth = widthInPoints(width);
  });
  for (const [row, height] of Object.entries(data.rowHeights ?? {})) {
    rangeOf(sheet, area(Number(row), 0)).format.rowHeight = height;
  }
  sheet.tabColor = data.tabColor ?? "";
}

/** Excel refuses these while another workbook is in front (office-js #2014, #2196). */
export function applyView(sheet: Excel.Worksheet, data: SheetData, isReplaced: boolean): void {
  if (isReplaced) sheet.freezePanes.unfreeze();
  sheet.showGridlines = !data.hideGridlines;
  if (data.frozen) freeze(sheet, data.frozen.rows, data.frozen.columns);
}

export function applyFilter(sheet: Excel.Worksheet, data: SheetData): void {
  if (data.filter) sheet.autoFilter.apply(rangeOf(sheet, data.filter));
}

export function applyPrintLayout(sheet: Excel.Worksheet, data: SheetData): void {
  const { print } = data;
  if (!print) return;
  const { pageLayout } = sheet;
  pageLayout.orientation = print.landscape ? "Landscape" : "Portrait";
  // Zero pages tall means as many as it takes.
  pageLayout.zoom = {
    horizontalFitToPages: print.pagesWide ?? 1,
    verticalFitToPages: print.onePage ? 1 : 0,
  };
  pageLayout.headersFooters.defaultForAllPages.centerFooter = "Página &P de &N";
  if (print.titleRows > 0) pageLayout.setPrintTitleRows(`$1:$${print.titleRows}`);
  if (print.titleColumns)
    pageLayout.setPrintTitleColumns(`$A:$${columnLetters(print.titleColumns - 1)}`);
  const printed = printArea(data);
  if (printed) pageLayout.setPrintArea(areaAddress(printed));
  const header = pageHeader(data);
  if (header) pageLayout.headersFooters.defaultForAllPages.centerHeader = header;
  // Last, because it is the one that depends on the printer.
  pageLayout.paperSize = "A4";
}
