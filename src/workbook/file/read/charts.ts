// Reads back the charts that Liquida writes. Any other kind is reported as lost.
import { sheetPrefix, type Area } from "../../../sheets/address";
import type { SheetChart } from "../../../sheets/chart";
import { area } from "../../../sheets/sheet-data";
import { parseArea } from "../references";
import type { Losses } from "./losses";
import type { SheetEntry, XlsxFile } from "./xlsx-file";
import { find, findAll, type XmlNode } from "./xml-tree";

/** What a plain chart of lines or columns never has. */
const EXTRAS = ["trendline", "errBars", "dPt", "dTable", "logBase", "min", "max"];

function child(node: XmlNode | undefined, name: string): XmlNode | undefined {
  return node?.children.find((one) => one.name === name);
}

/** Only a row or a column of the chart's own sheet. */
function rangeOf(node: XmlNode | undefined, sheet: string): Area | undefined {
  const text = find(node, "f")?.text ?? "";
  const prefix = [sheetPrefix(sheet), `${sheet}!`].find((one) => text.startsWith(one));
  const range = prefix ? parseArea(text.slice(prefix.length)) : undefined;
  const count = Number(find(node, "ptCount")?.attributes.val);
  const isLine = range && Math.min(range.rows, range.columns) === 1;
  return isLine && range.rows * range.columns === count ? range : undefined;
}

function placeOf(anchor: XmlNode): Area | undefined {
  const [row = 0, column = 0, bottom = 0, right = 0] = ["from", "to"].flatMap((corner) =>
    ["row", "col"].map((line) => Number(child(child(anchor, corner), line)?.text)),
  );
  const isSound = row >= 0 && column >= 0 && bottom > row && right > column;
  return isSound ? area(row, column, bottom - row, right - column) : undefined;
}

function kindOf(plot: XmlNode): SheetChart["kind"] | undefined {
  const look = [
    plot.name,
    ...["barDir", "grouping"].map((name) => child(plot, name)?.attributes.val),
  ];
  return ({ "lineChart,,standard": "line", "barChart,col,clustered": "column" } as const)[
    look.join()
  ];
}

function toChart(space: XmlNode, anchor: XmlNode, sheet: string): SheetChart | undefined {
  const plots = find(space, "plotArea")?.children.filter(({ name }) => name.endsWith("Chart"));
  const [plot] = plots?.length === 1 && !EXTRAS.some((name) => find(space, name)) ? plots : [];
  const all = findAll(plot, "ser");
  const series = all.flatMap((one) => {
    const [name, values] = [child(child(one, "tx"), "v")?.text, rangeOf(child(one, "val"), sheet)];
    return name !== undefined && values ? [{ name, values }] : [];
  });
  const [kind, place] = [plot && kindOf(plot), placeOf(anchor)];
  const categories = rangeOf(child(all[0], "cat"), sheet);
  if (!kind || !place || !categories || series.length < all.length) return undefined;
  const title = findAll(child(find(space, "chart"), "title"), "t").map(({ text }) => text);
  const numberFormat = child(find(space, "valAx"), "numFmt")?.attributes.formatCode ?? "General";
  return { kind, title: title.join(""), numberFormat, categories, series, place };
}

export async function readCharts(
  file: XlsxFile,
  sheet: SheetEntry,
  losses: Losses,
): Promise<SheetChart[]> {
  const charts: SheetChart[] = [];
  for (const drawing of await file.linkedParts(sheet.path, "drawing")) {
    if (find(drawing.tree, "sp")) losses.add("shapes");
    const parts = await file.linkedParts(drawing.path, "chart");
    for (const anchor of findAll(drawing.tree, "twoCellAnchor")) {
      const part = parts.find(({ id }) => id === find(anchor, "chart")?.attributes.id);
      const chart = part && toChart(part.tree, anchor, sheet.name);
      if (chart) charts.push(chart);
    }
  }
  return charts;
}
