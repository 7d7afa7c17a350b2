import { absoluteAddress, sheetPrefix, type Area } from "../../../sheets/address";
import { seriesColor, type SheetChart } from "../../../sheets/chart";
import { isFormula, type SheetData } from "../../../sheets/sheet-data";
import { COLORS } from "../../../sheets/theme";
import { encodeText } from "../xml-text";
import { DECLARATION, RELATIONS_NAMESPACE, tag } from "./xml";

// The order of the elements is the schema's: Excel refuses any other.

const DRAWING = "http://schemas.openxmlformats.org/drawingml/2006";
const NAMESPACES = {
  "xmlns:c": `${DRAWING}/chart`,
  "xmlns:a": `${DRAWING}/main`,
  "xmlns:r": RELATIONS_NAMESPACE,
};
const [CATEGORY_AXIS, VALUE_AXIS] = [1, 2];
/** Two points, in EMU. */
const LINE_WIDTH = 25_400;

/** Elements whose only content is their `val`. */
function settings(values: Readonly<Record<string, string | number>>): string {
  return Object.entries(values)
    .map(([name, val]) => tag(`c:${name}`, { val }))
    .join("");
}

function nest(names: readonly string[], ...content: string[]): string {
  return names.reduceRight((inner, name) => tag(name, {}, inner), content.join(""));
}

function fill(color: string): string {
  return nest(["a:solidFill"], tag("a:srgbClr", { val: color.slice(1) }));
}

/** A range with a copy of its values, for viewers that do not calculate. */
function referenceXml(type: "str" | "num", sheet: SheetData, range: Area): string {
  const count = range.rows * range.columns;
  const points = Array.from({ length: count }, (_, idx) => {
    const [down, across] = range.columns === 1 ? [idx, 0] : [0, idx];
    const cell = sheet.cells[range.row + down]?.[range.column + across];
    const value = isFormula(cell) ? cell.value : cell;
    const isShown = typeof value === "number" || (type === "str" && typeof value === "string");
    return isShown ? tag("c:pt", { idx }, nest(["c:v"], encodeText(String(value)))) : "";
  });
  return nest(
    [`c:${type}Ref`],
    nest(["c:f"], encodeText(sheetPrefix(sheet.name) + absoluteAddress(range))),
    nest([`c:${type}Cache`], settings({ ptCount: count }), ...points),
  );
}

function plotXml(sheet: SheetData, { kind, categories, series }: SheetChart): string {
  const isLine = kind === "line";
  const all = series.map(({ name, values }, index) => {
    const color = fill(seriesColor(index));
    return nest(
      ["c:ser"],
      settings({ idx: index, order: index }),
      nest(["c:tx", "c:v"], encodeText(name)),
      nest(["c:spPr"], isLine ? tag("a:ln", { w: LINE_WIDTH }, color) : color),
      isLine ? nest(["c:marker"], settings({ symbol: "none" })) : settings({ invertIfNegative: 0 }),
      nest(["c:cat"], referenceXml("str", sheet, categories)),
      nest(["c:val"], referenceXml("num", sheet, values)),
      isLine ? settings({ smooth: 0 }) : "",
    );
  });
  return nest(
    [isLine ? "c:lineChart" : "c:barChart"],
    settings(isLine ? { grouping: "standard" } : { barDir: "col", grouping: "clustered" }),
    settings({ varyColors: 0 }),
    ...all,
    settings({ axId: CATEGORY_AXIS }),
    settings({ axId: VALUE_AXIS }),
  );
}

function axesXml({ numberFormat }: SheetChart): string {
  const start = (axId: number, axPos: string): string =>
    settings({ axId }) +
    nest(["c:scaling"], settings({ orientation: "minMax" })) +
    settings({ delete: 0, axPos });
  const end = (crossAx: number): string =>
    settings({ majorTickMark: "none", minorTickMark: "none", tickLblPos: "low" }) +
    settings({ crossAx, crosses: "autoZero" });
  return (
    nest(["c:catAx"], start(CATEGORY_AXIS, "b"), end(VALUE_AXIS)) +
    nest(
      ["c:valAx"],
      start(VALUE_AXIS, "l"),
      nest(["c:majorGridlines", "c:spPr", "a:ln"], fill(COLORS.line)),
      tag("c:numFmt", { formatCode: numberFormat, sourceLinked: 0 }),
      end(CATEGORY_AXIS),
      settings({ crossBetween: "between" }),
    )
  );
}

export function chartXml(sheet: SheetData, chart: SheetChart): string {
  const text = tag("a:rPr", { lang: "es-PE", sz: 1200 }) + nest(["a:t"], encodeText(chart.title));
  const title = nest(["c:tx", "c:rich"], tag("a:bodyPr"), nest(["a:p", "a:r"], text));
  const body = nest(
    ["c:chart"],
    nest(["c:title"], title, settings({ overlay: 0 })),
    settings({ autoTitleDeleted: 0 }),
    nest(["c:plotArea"], plotXml(sheet, chart), axesXml(chart)),
    nest(["c:legend"], settings({ legendPos: "b", overlay: 0 })),
    settings({ plotVisOnly: 1, dispBlanksAs: "gap" }),
  );
  return DECLARATION + tag("c:chartSpace", NAMESPACES, settings({ roundedCorners: 0 }), body);
}

function anchorXml({ place, title }: SheetChart, index: number): string {
  const corner = (name: string, col: number, row: number): string =>
    nest(
      [name],
      ...Object.entries({ col, colOff: 0, row, rowOff: 0 }).map(([key, value]) =>
        nest([key], String(value)),
      ),
    );
  const naming = tag("cNvPr", { id: index + 2, name: `Gráfico ${index + 1}`, descr: title });
  const link = tag("c:chart", { "r:id": `rId${index + 1}` });
  return nest(
    ["twoCellAnchor"],
    corner("from", place.column, place.row),
    corner("to", place.column + place.columns, place.row + place.rows),
    nest(
      ["graphicFrame"],
      nest(["nvGraphicFramePr"], naming, tag("cNvGraphicFramePr")),
      nest(["xfrm"], tag("a:off", { x: 0, y: 0 }), tag("a:ext", { cx: 0, cy: 0 })),
      nest(["a:graphic"], tag("a:graphicData", { uri: NAMESPACES["xmlns:c"] }, link)),
    ),
    tag("clientData"),
  );
}

/** Where each of a sheet's charts lies. Its relations must list them in the same order. */
export function drawingXml(charts: readonly SheetChart[]): string {
  const namespaces = { xmlns: `${DRAWING}/spreadsheetDrawing`, ...NAMESPACES };
  return DECLARATION + tag("wsDr", namespaces, ...charts.map(anchorXml));
}
