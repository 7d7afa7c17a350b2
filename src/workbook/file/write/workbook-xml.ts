import type { DateSystem } from "../../../tables/cells";
import { absoluteAddress, sheetPrefix } from "../../../sheets/address";
import type { SheetData } from "../../../sheets/sheet-data";
import { encodeText } from "../xml-text";
import { DECLARATION, list, MAIN_NAMESPACE, RELATIONS_NAMESPACE, tag } from "./xml";

/** Expects the sheets to be the workbook's first relations, in order. */
export function workbookXml(sheets: readonly SheetData[], system: DateSystem): string {
  const tabs = sheets.map(({ name }, index) =>
    tag("sheet", { name, sheetId: index + 1, "r:id": `rId${index + 1}` }),
  );
  const names = sheets.map(definedNamesXml).join("");
  const workbook = tag(
    "workbook",
    { xmlns: MAIN_NAMESPACE, "xmlns:r": RELATIONS_NAMESPACE },
    tag("workbookPr", { date1904: system === 1904 }),
    tag("bookViews", {}, tag("workbookView", { activeTab: 0 })),
    tag("sheets", {}, tabs.join("")),
    names && tag("definedNames", {}, names),
    tag("calcPr", { fullCalcOnLoad: true }),
  );
  return DECLARATION + workbook;
}

/** A filter's range and the rows to repeat in print are stored as reserved names. */
function definedNamesXml({ name, filter, print }: SheetData, localSheetId: number): string {
  const define = (reserved: string, range: string, hidden: boolean): string =>
    tag(
      "definedName",
      { name: `_xlnm.${reserved}`, localSheetId, hidden },
      encodeText(sheetPrefix(name) + range),
    );
  return (
    (filter ? define("_FilterDatabase", absoluteAddress(filter), true) : "") +
    (print?.titleRows ? define("Print_Titles", `$1:$${print.titleRows}`, false) : "")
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
