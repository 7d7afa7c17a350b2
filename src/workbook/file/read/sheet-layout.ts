import type { DropDown, SheetData } from "../../../sheets/sheet-data";
import { parseArea } from "../references";
import type { Losses } from "./losses";
import type { Palette } from "./palette";
import { find, findAll, isOff, isOn, type XmlNode } from "./xml-tree";

const FIXED_RANGE =
  /^(?:(?:'(?:[^'[]|'')+'|[^'![(]+)!)?(?:\$[A-Z]+\$\d+(?::\$[A-Z]+\$\d+)?|\$[A-Z]+:\$[A-Z]+)$/;

type Layout = Pick<
  SheetData,
  "merges" | "frozen" | "dropDowns" | "filter" | "tabColor" | "hideGridlines" | "print"
>;

/** What a worksheet says outside its cells. Features that it does not use are left out. */
export function readLayout(
  document: XmlNode,
  titleRows: number,
  palette: Palette,
  losses: Losses,
): Layout {
  // Saved custom views repeat the sheet's own elements.
  const children = (find(document, "worksheet")?.children ?? []).filter(
    ({ name }) => name !== "customSheetViews",
  );
  const sheet = { ...document, children };
  const view = find(sheet, "sheetView");
  const layout: Layout = {
    merges: findAll(sheet, "mergeCell").flatMap(
      ({ attributes }) => parseArea(attributes.ref ?? "") ?? [],
    ),
    frozen: frozenPanes(find(view, "pane")),
    dropDowns: findAll(sheet, "dataValidation").flatMap((rule) => dropDowns(rule, losses)),
    filter: parseArea(find(sheet, "autoFilter")?.attributes.ref ?? ""),
    tabColor: palette.color(find(sheet, "tabColor")),
    hideGridlines: isOff(view?.attributes.showGridLines),
    print: printSetup(sheet, titleRows),
  };
  return Object.fromEntries(
    Object.entries(layout).filter(([, value]) =>
      Array.isArray(value) ? value.length > 0 : Boolean(value),
    ),
  );
}

/** How many rows from the first one the tab at `index` repeats on each printed page. */
export function printTitleRows(workbook: XmlNode, index: number): number {
  const titles = findAll(workbook, "definedName").find(
    ({ attributes }) =>
      attributes.name === "_xlnm.Print_Titles" && attributes.localSheetId === String(index),
  );
  return Number(/!\$\d+:\$(\d+)(?:,|$)/.exec(titles?.text ?? "")?.[1] ?? 0);
}

function frozenPanes(pane: XmlNode | undefined): SheetData["frozen"] {
  if (!pane?.attributes.state?.startsWith("frozen")) return undefined;
  return {
    rows: Number(pane.attributes.ySplit) || 0,
    columns: Number(pane.attributes.xSplit) || 0,
  };
}

/** Excel saves a list from another sheet in an extension, with elements instead of attributes. */
function dropDowns(rule: XmlNode, losses: Losses): DropDown[] {
  const { type = "none", sqref = find(rule, "sqref")?.text ?? "" } = rule.attributes;
  const source = ((find(rule, "f") ?? find(rule, "formula1"))?.text ?? "").trim().replace(/^=/, "");
  if (type !== "list" || !FIXED_RANGE.test(source)) {
    if (type !== "none") losses.add("validations");
    return [];
  }
  const areas = sqref.split(/\s+/).flatMap((range) => parseArea(range) ?? []);
  return areas.map((area) => ({ area, source }));
}

function printSetup(sheet: XmlNode, titleRows: number): SheetData["print"] {
  const landscape = find(sheet, "pageSetup")?.attributes.orientation === "landscape";
  const fitted = isOn(find(sheet, "pageSetUpPr")?.attributes.fitToPage);
  return landscape || fitted || titleRows > 0 ? { landscape, titleRows } : undefined;
}
