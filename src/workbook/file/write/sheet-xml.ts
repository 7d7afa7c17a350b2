import { areaAddress, cellAddress } from "../../../sheets/address";
import { pageHeader } from "../../../sheets/print";
import { area, type DropDown, type SheetData } from "../../../sheets/sheet-data";
import { encodeText } from "../xml-text";
import type { SheetRows } from "./sheet-rows";
import { colorTag, DECLARATION, list, MAIN_NAMESPACE, RELATIONS_NAMESPACE, tag } from "./xml";

const A4_PAPER = 9;
const MARGINS = { left: 0.5, right: 0.5, top: 0.6, bottom: 0.7, header: 0.3, footer: 0.3 };
const FOOTER = "&L&A&RPágina &P de &N";

/** The order of these elements is the schema's: Excel refuses any other. */
export function* sheetXml(
  sheet: SheetData,
  rows: SheetRows,
  selected: boolean,
): Generator<string | Uint8Array> {
  yield `${DECLARATION}<worksheet xmlns="${MAIN_NAMESPACE}">`;
  yield propertiesXml(sheet);
  yield dimensionXml(sheet);
  yield viewXml(sheet, selected);
  yield tag("sheetFormatPr", { defaultRowHeight: 15 });
  yield rows.columnsXml();
  yield "<sheetData>";
  yield* rows.rowsXml();
  yield "</sheetData>";
  if (sheet.filter) yield tag("autoFilter", { ref: areaAddress(sheet.filter) });
  yield mergesXml(sheet);
  yield list("dataValidations", (sheet.dropDowns ?? []).map(dropDownXml));
  yield printXml(sheet);
  if (sheet.charts?.length)
    yield tag("drawing", { "xmlns:r": RELATIONS_NAMESPACE, "r:id": "rId1" });
  yield "</worksheet>";
}

function propertiesXml({ tabColor, print }: SheetData): string {
  const fit = print ? tag("pageSetUpPr", { fitToPage: true }) : "";
  return tag("sheetPr", {}, colorTag("tabColor", tabColor), fit);
}

/** Excel ignores it, but streaming readers trust it to hold every value. */
function dimensionXml({ cells }: SheetData): string {
  let rows = 1;
  let columns = 1;
  cells.forEach((row, index) => {
    const length = row.findLastIndex((cell) => cell !== null) + 1;
    if (length > 0) rows = index + 1;
    columns = Math.max(columns, length);
  });
  return tag("dimension", { ref: areaAddress(area(0, 0, rows, columns)) });
}

function viewXml({ hideGridlines, frozen }: SheetData, tabSelected: boolean): string {
  const view = { showGridLines: hideGridlines && 0, tabSelected, workbookViewId: 0 };
  return tag(
    "sheetViews",
    {},
    tag("sheetView", view, frozen ? paneXml(frozen.rows, frozen.columns) : ""),
  );
}

function paneXml(rows: number, columns: number): string {
  if (rows === 0 && columns === 0) return "";
  const pane = columns === 0 ? "bottomLeft" : rows === 0 ? "topRight" : "bottomRight";
  const topLeftCell = cellAddress(rows, columns);
  const split = { xSplit: columns || undefined, ySplit: rows || undefined };
  return (
    tag("pane", { ...split, topLeftCell, activePane: pane, state: "frozen" }) +
    tag("selection", { pane, activeCell: topLeftCell, sqref: topLeftCell })
  );
}

function mergesXml({ merges = [] }: SheetData): string {
  const real = merges.filter(({ rows, columns }) => rows * columns > 1);
  return list(
    "mergeCells",
    real.map((merge) => tag("mergeCell", { ref: areaAddress(merge) })),
  );
}

function dropDownXml({ area, source }: DropDown): string {
  const rule = {
    type: "list",
    allowBlank: true,
    showErrorMessage: true,
    errorTitle: "Valor no válido",
    error: "Elija un valor de la lista.",
    sqref: areaAddress(area),
  };
  return tag("dataValidation", rule, tag("formula1", {}, encodeText(source)));
}

function printXml(sheet: SheetData): string {
  const { print } = sheet;
  if (!print) return "";
  const orientation = print.landscape ? "landscape" : "portrait";
  const fit = { fitToWidth: print.pagesWide, fitToHeight: print.onePage ? 1 : 0 };
  const text = pageHeader(sheet);
  const header = text ? tag("oddHeader", {}, encodeText(`&C${text}`)) : "";
  return (
    tag("pageMargins", MARGINS) +
    tag("pageSetup", { paperSize: A4_PAPER, ...fit, orientation }) +
    tag("headerFooter", {}, header, tag("oddFooter", {}, encodeText(FOOTER)))
  );
}
