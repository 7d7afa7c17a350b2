import { excerptText } from "../../../sheets/print";
import type { DropDown, PrintSetup, SheetData } from "../../../sheets/sheet-data";
import { parseArea } from "../references";
import type { Losses } from "./losses";
import type { Palette } from "./palette";
import { find, findAll, isOff, isOn, type XmlNode } from "./xml-tree";

const FIXED_RANGE =
  /^(?:(?:'(?:[^'[]|'')+'|[^'![(]+)!)?(?:\$[A-Z]+\$\d+(?::\$[A-Z]+\$\d+)?|\$[A-Z]+:\$[A-Z]+)$/;

type PrintRanges = Pick<PrintSetup, "titleRows" | "titleColumns" | "rows"> & {
  readonly hasArea: boolean;
};

type Layout = Pick<
  SheetData,
  "merges" | "frozen" | "dropDowns" | "filter" | "tabColor" | "hideGridlines" | "print"
>;

/** What a worksheet says outside its cells. Features that it does not use are left out. */
export function readLayout(
  document: XmlNode,
  ranges: PrintRanges,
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
    print: printSetup(sheet, ranges),
  };
  if (ranges.hasArea && !layout.print?.rows) losses.add("printing");
  return Object.fromEntries(
    Object.entries(layout).filter(([, value]) =>
      Array.isArray(value) ? value.length > 0 : Boolean(value),
    ),
  );
}

/** What the tab at `index` repeats on each printed page, and the last row that it prints. */
export function printRanges(workbook: XmlNode, index: number): PrintRanges {
  const defined = (name: string): string =>
    findAll(workbook, "definedName").find(
      ({ attributes }) =>
        attributes.name === `_xlnm.${name}` && attributes.localSheetId === String(index),
    )?.text ?? "";
  const titles = defined("Print_Titles");
  const lastColumn = /!\$A:\$([A-Z]+)(?:,|$)/.exec(titles)?.[1];
  return {
    titleRows: Number(/!\$\d+:\$(\d+)(?:,|$)/.exec(titles)?.[1] ?? 0),
    titleColumns: lastColumn ? parseArea(`A1:${lastColumn}1`)?.columns : undefined,
    hasArea: defined("Print_Area") !== "",
    rows: Number(/!\$A\$1:\$[A-Z]+\$(\d+)$/.exec(defined("Print_Area"))?.[1] ?? 0),
  };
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

function printSetup(
  sheet: XmlNode,
  { titleRows, titleColumns, rows }: PrintRanges,
): SheetData["print"] {
  const { orientation, fitToWidth, fitToHeight = "1" } = find(sheet, "pageSetup")?.attributes ?? {};
  const landscape = orientation === "landscape";
  const fitted = isOn(find(sheet, "pageSetUpPr")?.attributes.fitToPage);
  if (!landscape && !fitted && titleRows === 0) return undefined;
  // A print area of the user's own is no excerpt, and must not get its header.
  const isExcerpt = rows && find(sheet, "oddHeader")?.text.includes(excerptText(rows));
  return {
    landscape,
    titleRows,
    ...(titleColumns && { titleColumns }),
    ...(fitted && Number(fitToWidth) > 1 && { pagesWide: Number(fitToWidth) }),
    ...(fitted && fitToHeight === "1" && { onePage: true }),
    ...(isExcerpt && { rows }),
  };
}
