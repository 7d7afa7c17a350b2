import { decimalsFormat } from "../../tables/types/number";
import { numberText } from "../../core/wording";
import { decimal, roundTo, toNumber } from "../../core/decimal";
import type { Bar } from "../bridge/waterfall";
import type { ChartFigures } from "../chart";
import { BODY_ROW, Canvas, type SheetHeading } from "../canvas";
import { area, type SheetData } from "../sheet-data";
import { COLORS, heightFor, STYLES } from "../theme";

/** Text and tables of plain values, to be shown as a sheet or as a page. */
export interface Report extends Omit<SheetHeading, "name"> {
  /** Its conclusion, set above all else on a page. */
  readonly lead?: string;
  /** A warning that its reader must not miss. */
  readonly alert?: string;
  /** Set tight, to fit one page. */
  readonly isBrief?: boolean;
  readonly sections: readonly Section[];
}

export type ReportRow = readonly (string | number | null)[];

/** One figure, worked out in writing. */
export interface WorkedStep {
  readonly label: string;
  readonly whose: string;
  readonly numeral: string;
  /** As the norm writes it. */
  readonly rule?: string;
  readonly formula: string;
  /** The formula with its numbers in it. */
  readonly numbers?: string;
  /** The input rows that it reads. */
  readonly sources: string;
  readonly result: string;
  readonly unit: string;
}

export interface Section {
  readonly title: string;
  readonly text?: string;
  readonly headers?: readonly string[];
  readonly rows?: readonly ReportRow[];
  /** Its columns mix dollars and tolls, so each figure shows only its own decimals. */
  readonly isMixed?: boolean;
  /** The decimals of every figure, where they are not just those that it needs. */
  readonly places?: number;
  /** A bar for each row, drawn beside it on a page, where its second cell goes under its first. */
  readonly waterfall?: { readonly header: string; readonly bars: readonly Bar[] };
  /** Drawn on a page, in a section without rows. Elsewhere it is a table of its figures. */
  readonly chart?: ChartFigures;
  /** In a section without rows. */
  readonly steps?: readonly WorkedStep[];
  /** Those that hold figures already written as text. */
  readonly figureColumns?: readonly number[];
  /** What its author is to write under it, each with room to do so. */
  readonly prompts?: readonly string[];
}

function stepRow({ label, whose, numeral, result, unit, formula, numbers }: WorkedStep): ReportRow {
  return [label, whose, numeral, result, unit, numbers ? `${formula} = ${numbers}` : formula];
}

/** For where nothing can be drawn. */
export function tabulated(section: Section): Section {
  if (section.steps) {
    const headers = ["Cifra", "De quién", "Numeral", "Resultado", "Unidad", "Fórmula y números"];
    return { ...section, headers, rows: section.steps.map(stepRow) };
  }
  if (section.prompts) {
    const rows = [...(section.rows ?? []), ...section.prompts.map((prompt) => [prompt])];
    return { ...section, rows };
  }
  if (!section.chart) return section;
  const { categories, series, decimals } = section.chart;
  return {
    ...section,
    headers: ["Concepto", ...series.map(({ name }) => name)],
    rows: categories.map((category, index) => [
      category,
      ...series.map(({ values }) => toNumber(roundTo(decimal(values[index] ?? 0), decimals))),
    ]),
  };
}

const MOST_ROWS = 10_000;

/** A section of rows, cut short if they are too many. `none` is its text when there are none. */
export function listing(
  title: string,
  headers: readonly string[],
  rows: readonly ReportRow[],
  none: string,
): Section {
  const capped =
    rows.length > MOST_ROWS
      ? `Se listan ${numberText(MOST_ROWS)} de ${numberText(rows.length)}.`
      : undefined;
  return {
    title,
    text: rows.length === 0 ? none : capped,
    headers,
    isMixed: true,
    rows: rows.slice(0, MOST_ROWS),
  };
}

/** The decimals that show every figure of a column whole. */
export function decimalsOf(rows: readonly ReportRow[], column: number): number {
  const places = (cell: ReportRow[number] | undefined): number =>
    typeof cell === "number" ? decimal(cell).decimalPlaces() : 0;
  return Math.min(
    8,
    rows.reduce((most, row) => Math.max(most, places(row[column])), 0),
  );
}

const [NARROWEST, WIDEST] = [13, 46];

/** One width serves a column in every section. A text that ends its row may run on. */
function widthsOf(sections: readonly Section[]): number[] {
  const widths: number[] = [NARROWEST];
  for (const row of sections.flatMap(({ rows = [] }) => rows)) {
    row.forEach((cell, column) => {
      const length =
        typeof cell === "string" && column === row.length - 1
          ? 0
          : String(cell ?? "").length + (typeof cell === "number" ? 6 : 2);
      widths[column] = Math.min(WIDEST, Math.max(widths[column] ?? NARROWEST, length));
    });
  }
  return widths;
}

/** A row's figures share their decimals, and a run of like rows shares one style. */
function formatByRow(canvas: Canvas, top: number, rows: readonly ReportRow[]): void {
  const places = rows.map((row) =>
    Math.max(0, ...row.map((_, column) => decimalsOf([row], column))),
  );
  let first = 0;
  places.forEach((decimals, index) => {
    if (places[index + 1] === decimals) return;
    const run = area(top + first, 0, index + 1 - first, canvas.columns.length);
    canvas.style(run, { numberFormat: decimalsFormat(decimals) });
    first = index + 1;
  });
}

function drawTable(
  canvas: Canvas,
  top: number,
  { headers = [], rows = [], isMixed, places }: Section,
): void {
  canvas.setRow(top, headers);
  canvas.style(area(top, 0, 1, headers.length), STYLES.header);
  canvas.rowHeights[top] = heightFor(
    headers.map((header, column) => [header, canvas.columns[column]?.width ?? NARROWEST]),
  );
  rows.forEach((cells, index) => canvas.setRow(top + 1 + index, cells));
  if (isMixed) return formatByRow(canvas, top + 1, rows);
  headers.forEach((_, column) =>
    canvas.style(area(top + 1, column, rows.length), {
      numberFormat: decimalsFormat(places ?? decimalsOf(rows, column)),
    }),
  );
}

export function reportSheet(name: string, { title, note, ...report }: Report): SheetData {
  const warning: Section[] = report.alert ? [{ title: "Advertencia", text: report.alert }] : [];
  const sections = [...warning, ...report.sections.map(tabulated)];
  const canvas = new Canvas({ name, title, note });
  canvas.columns.push(...widthsOf(sections).map((width) => ({ width })));
  let row = BODY_ROW;
  for (const section of sections) {
    canvas.set(row, 0, section.title);
    canvas.style(area(row++, 0), { bold: true, fontSize: 12, color: COLORS.navy });
    if (section.text) {
      canvas.set(row, 0, section.text);
      canvas.merge(area(row, 0, 1, canvas.columns.length));
      canvas.style(area(row, 0), STYLES.note);
      canvas.rowHeights[row++] = heightFor([[section.text, canvas.width]], STYLES.note.fontSize);
    }
    if (section.rows?.length) drawTable(canvas, row, section);
    row += section.rows?.length ? section.rows.length + 2 : 1;
  }
  return canvas.finish({ tabColor: COLORS.grey });
}
