import { absoluteAddress, sheetPrefix, columnLetters } from "../../../sheets/address";
import { printArea } from "../../../sheets/print";
import { isFormula, type SheetData } from "../../../sheets/sheet-data";
import type { DateSystem } from "../../../tables/cells";
import { callsAddin } from "../stored-formula";
import { encodeText } from "../xml-text";
import { DECLARATION, list, MAIN_NAMESPACE, RELATIONS_NAMESPACE, tag } from "./xml";

/** Expects the sheets to be the workbook's first relations, in order. */
export function workbookXml(
  sheets: readonly SheetData[],
  system: DateSystem,
  activeTab: number,
): string {
  const tabs = sheets.map(({ name }, index) =>
    tag("sheet", { name, sheetId: index + 1, "r:id": `rId${index + 1}` }),
  );
  const names = sheets.map(definedNamesXml).join("");
  const workbook = tag(
    "workbook",
    { xmlns: MAIN_NAMESPACE, "xmlns:r": RELATIONS_NAMESPACE },
    tag("workbookPr", { date1904: system === 1904 }),
    tag("bookViews", {}, tag("workbookView", { activeTab })),
    tag("sheets", {}, tabs.join("")),
    names && tag("definedNames", {}, names),
    calculationXml(sheets),
  );
  return DECLARATION + workbook;
}

/** What current versions of Excel write. Excel recalculates a file that names an older engine. */
const CURRENT_ENGINE = 191029;

/**
 * Plain formulas are recalculated on opening. Calls to the add-in are not: for whoever lacks it,
 * their stored results would turn into #NAME?, which can persist (office-js #6395, #6611).
 */
function calculationXml(sheets: readonly SheetData[]): string {
  const needsAddin = sheets.some(({ cells }) =>
    cells.some((row) => row.some((cell) => isFormula(cell) && callsAddin(cell.formula))),
  );
  return tag("calcPr", needsAddin ? { calcId: CURRENT_ENGINE } : { fullCalcOnLoad: true });
}

/** A filter's range, what to print and what to repeat in print are stored as reserved names. */
function definedNamesXml(sheet: SheetData, localSheetId: number): string {
  const { name, filter, print } = sheet;
  const define = (reserved: string, ranges: readonly string[], hidden = false): string =>
    ranges.length === 0
      ? ""
      : tag(
          "definedName",
          { name: `_xlnm.${reserved}`, localSheetId, hidden },
          encodeText(ranges.map((range) => sheetPrefix(name) + range).join(",")),
        );
  const printed = printArea(sheet);
  return (
    define("_FilterDatabase", filter ? [absoluteAddress(filter)] : [], true) +
    define("Print_Area", printed ? [absoluteAddress(printed)] : []) +
    define("Print_Titles", [
      ...(print?.titleColumns ? [`$A:$${columnLetters(print.titleColumns - 1)}`] : []),
      ...(print?.titleRows ? [`$1:$${print.titleRows}`] : []),
    ])
  );
}

const DYNAMIC_NAMESPACE = "http://schemas.microsoft.com/office/spreadsheetml/2017/dynamicarray";
const DYNAMIC_EXTENSION = "{bdbb8cdc-fa1e-496e-a857-3c3f30c029c3}";
const DYNAMIC_TYPE = "XLDAPR";
// prettier-ignore
const DYNAMIC_BEHAVIOURS = [
  "copy", "pasteAll", "pasteValues", "merge", "splitFirst", "rowColShift", "clearFormats",
  "clearComments", "assign", "coerce", "cellMeta",
];

/** What a cell's `cm="1"` points at: its array formula is a dynamic one, shown without braces. */
export function metadataXml(): string {
  const behaviours = Object.fromEntries(DYNAMIC_BEHAVIOURS.map((name) => [name, true]));
  const type = tag("metadataType", {
    name: DYNAMIC_TYPE,
    minSupportedVersion: 120000,
    ...behaviours,
  });
  const properties = tag("xda:dynamicArrayProperties", { fDynamic: 1, fCollapsed: 0 });
  const extension = tag("extLst", {}, tag("ext", { uri: DYNAMIC_EXTENSION }, properties));
  const metadata = tag(
    "metadata",
    { xmlns: MAIN_NAMESPACE, "xmlns:xda": DYNAMIC_NAMESPACE },
    list("metadataTypes", [type]),
    tag("futureMetadata", { name: DYNAMIC_TYPE, count: 1 }, tag("bk", {}, extension)),
    list("cellMetadata", [tag("bk", {}, tag("rc", { t: 1, v: 0 }))]),
  );
  return DECLARATION + metadata;
}
