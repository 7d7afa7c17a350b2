import { textOf, type CellValue, type Grid } from "../tables/cells";
import { sheetPrefix } from "./address";
import { textLiteral } from "./book/formula";
import { BODY_ROW, Canvas } from "./canvas";
import type { Outcome } from "./results";
import { area, type Cell, type SheetData } from "./sheet-data";
import { COLORS, heightFor, STYLES } from "./theme";

export const INDEX_SHEET = "Índice";

export const SHEET_GROUPS = ["Resultados", "Cálculo", "Control", "Datos", "Otras hojas"] as const;

export interface SheetEntry {
  readonly name: string;
  readonly group: (typeof SHEET_GROUPS)[number];
  readonly line: string;
}

/** What a liquidation gave when it was made. */
export interface Summary extends Pick<Outcome, "title" | "highlights"> {
  /** The sheet of its main results, and a digest of the figures that it showed. */
  readonly sheet: string;
  readonly figures: string;
  /** The start of the inputs' fingerprint. */
  readonly data: string;
}

/** Workbooks store these, and the pane reads them back. */
const LABELS = {
  summary: "Al liquidar",
  sheet: "Hoja de resultados",
  figures: "Huella de sus cifras",
  data: "Huella de los datos",
} as const;

const [NAME_WIDTH, LINE_WIDTH] = [34, 96];

function link(name: string): Cell {
  const target = textLiteral(`#${sheetPrefix(name)}A1`);
  return { formula: `=HYPERLINK(${target},${textLiteral(name)})`, value: name };
}

/** Gives the row after it. It comes first, among the rows that every action reads of each sheet. */
function drawSummary(canvas: Canvas, summary: Summary): number {
  const marks = (["sheet", "figures", "data"] as const).map((key) => [LABELS[key], summary[key]]);
  const rows = [...summary.highlights, ...marks];
  canvas.setHeader(BODY_ROW, [LABELS.summary, summary.title]);
  rows.forEach((cells, index) => canvas.setRow(BODY_ROW + 1 + index, cells));
  const end = BODY_ROW + 1 + rows.length;
  canvas.style(area(BODY_ROW + 1, 0, rows.length, 2), { wrap: true, verticalAlign: "top" });
  canvas.style(area(end - marks.length, 0, marks.length, 2), STYLES.small);
  return end;
}

export function indexSheet(
  name: string,
  entries: readonly SheetEntry[],
  summary: Summary,
): SheetData {
  const canvas = new Canvas({
    name,
    title: "Índice del libro",
    note: "Cada nombre lleva a su hoja. Las cifras de esta son las del momento en que se liquidó, y no se recalculan.",
  });
  canvas.columns.push({ width: NAME_WIDTH }, { width: LINE_WIDTH });
  let row = drawSummary(canvas, summary);
  for (const group of SHEET_GROUPS) {
    const own = entries.filter((entry) => entry.group === group);
    if (own.length === 0) continue;
    canvas.setHeader(row + 1, [group, "Qué contiene"]);
    row += 2;
    canvas.style(area(row, 0, own.length), { color: COLORS.link, verticalAlign: "top" });
    canvas.style(area(row, 1, own.length), { wrap: true, verticalAlign: "top" });
    for (const { name: sheet, line } of own) {
      if (line.length > LINE_WIDTH) canvas.rowHeights[row] = heightFor([[line, LINE_WIDTH]]);
      canvas.setRow(row++, [link(sheet), line]);
    }
  }
  return canvas.finish({ tabColor: COLORS.resultTab });
}

function pairsOf(grid: Grid): (readonly [string, string])[] {
  const pair = ([first, second]: readonly CellValue[]): readonly [string, string] => [
    textOf(first),
    textOf(second),
  ];
  return grid.slice(BODY_ROW).map(pair);
}

/** Undefined if the sheet's first rows are not as Liquida wrote them. */
export function summaryIn(grid: Grid): Summary | undefined {
  const [[label, title] = ["", ""], ...rows] = pairsOf(grid);
  const end = rows.findIndex(([first]) => first === LABELS.sheet);
  const [sheet, figures, data] = rows.slice(end).map(([, value]) => value);
  if (label !== LABELS.summary || end < 0 || !sheet || !figures || !data) return undefined;
  return { title, highlights: rows.slice(0, end), sheet, figures, data };
}

export function entriesIn(grid: Grid): SheetEntry[] {
  let group: SheetEntry["group"] | undefined;
  let isAfterGap = false;
  return pairsOf(grid).flatMap(([name, line]) => {
    const isHeading = isAfterGap;
    isAfterGap = name === "";
    if (isHeading) group = SHEET_GROUPS.find((one) => one === name);
    return group && name && !isHeading ? [{ name, group, line }] : [];
  });
}
