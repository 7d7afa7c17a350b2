import {
  AlignmentType,
  BorderStyle,
  Paragraph,
  Table,
  TableCell,
  TableLayoutType,
  TableRow,
  TextRun,
  WidthType,
  type IParagraphOptions,
  type IRunOptions,
} from "docx";
import type { Bar } from "../../../sheets/bridge/waterfall";
import { BAR_COLORS } from "../../../sheets/review/drawings";
import { printedTable, SHORT_TABLE, stepLines, STEP_HEADERS } from "../../../sheets/review/printed";
import type { Section, WorkedStep } from "../../../sheets/review/report";
import { COLORS } from "../../../sheets/theme";

/** Lengths are in twentieths of a point. */
export const TEXT_WIDTH = 9866;
const [PADDING, BAR_COLUMN, THINNEST_BAR] = [70, 2000, 30];
/** Generous, so that no figure is split where a wider font stands in for ours. */
const CHARACTER = 122;
/** In characters: a longer text wraps. */
const LONGEST_LINE = 60;

export const hex = (color: string): string => color.slice(1);

/** Word refuses a file with control characters, which a user's cell may hold. */
export function runs(text: string, look: IRunOptions = {}): TextRun[] {
  const lines = text.split(/\r?\n/).map((line) => line.replace(/[\p{Cc}\ufffe\uffff]/gu, " "));
  return lines.map((line, index) => new TextRun({ ...look, text: line, break: index ? 1 : 0 }));
}

function line(text: string, look?: IRunOptions, layout?: IParagraphOptions): Paragraph {
  return new Paragraph({ style: "Celda", ...layout, children: runs(text, look) });
}

const [BOLD, SMALL] = [{ bold: true }, { size: 15, color: hex(COLORS.grey) }];
const aligned = (isFigure?: boolean): IParagraphOptions =>
  isFigure ? { alignment: AlignmentType.RIGHT } : {};

function tableOf(
  widths: readonly number[],
  head: readonly Paragraph[],
  body: readonly (readonly (readonly Paragraph[])[])[],
): Table {
  const rule = { style: BorderStyle.SINGLE, size: 4, color: hex(COLORS.line) };
  const none = { style: BorderStyle.NONE };
  const row = (cells: readonly (readonly Paragraph[])[], isHead: boolean): TableRow =>
    new TableRow({
      cantSplit: true,
      tableHeader: isHead || undefined,
      children: widths.map(
        (size, column) =>
          new TableCell({
            width: { size, type: WidthType.DXA },
            shading: isHead ? { fill: hex(COLORS.paleBlue) } : undefined,
            children: cells[column] ?? [line("")],
          }),
      ),
    });
  return new Table({
    layout: TableLayoutType.FIXED,
    width: { size: TEXT_WIDTH, type: WidthType.DXA },
    columnWidths: widths,
    margins: { top: 30, bottom: 30, left: PADDING, right: PADDING },
    borders: {
      top: none,
      left: none,
      right: none,
      insideVertical: none,
      bottom: rule,
      insideHorizontal: rule,
    },
    rows: [
      row(
        head.map((one) => [one]),
        true,
      ),
      ...body.map((cells) => row(cells, false)),
    ],
  });
}

/** Each column gets its longest word, and what is left goes where the texts are longest. */
function widthsOf(
  headers: readonly string[],
  rows: readonly (readonly string[])[],
  room: number,
): number[] {
  const widthOf = (texts: readonly string[]): number =>
    2 * PADDING +
    CHARACTER *
      Math.min(
        LONGEST_LINE,
        texts.reduce((most, { length }) => Math.max(most, length), 1),
      );
  const columns = headers.map((header, column) => {
    const texts = rows.map((cells) => cells[column] ?? "");
    const least = widthOf([header, ...texts].flatMap((text) => text.split(/[ \n]/)));
    return { least, wanted: Math.max(1, widthOf(texts) - least) };
  });
  const total = (key: "least" | "wanted"): number =>
    columns.reduce((sum, one) => sum + one[key], 0);
  const needed = total("least") + total("wanted");
  const left = room - total("least");
  return columns.map(({ least, wanted }) => {
    if (needed <= room) return Math.floor(((least + wanted) * room) / needed);
    return Math.floor(
      left > 0 ? least + (left * wanted) / total("wanted") : (least * room) / total("least"),
    );
  });
}

/** A shaded paragraph, indented to where its bar starts and ends. */
function barOf({ kind, from, to }: Bar, layout: IParagraphOptions): Paragraph {
  const span = BAR_COLUMN - 2 * PADDING - THINNEST_BAR;
  const [left, right] = [Math.min(from, to), 1 - Math.max(from, to)];
  return new Paragraph({
    ...layout,
    style: "Barra",
    indent: { left: Math.round(left * span), right: Math.round(right * span) },
    shading: { fill: hex(BAR_COLORS[kind]) },
  });
}

export function sectionTable(section: Section): Table {
  const { headers, rows, isFigure } = printedTable(section);
  const { waterfall, prompts } = section;
  const isShort = rows.length <= SHORT_TABLE;
  const head = headers.map((text, column) =>
    line(text, BOLD, { ...aligned(isFigure[column]), keepNext: true }),
  );
  const body = rows.map((cells, index) => {
    const layout = { keepNext: isShort && (index < rows.length - 1 || prompts !== undefined) };
    const bar = waterfall?.bars[index];
    const texts = cells.map((text, column) => {
      const look = bar && column === 1 ? SMALL : { bold: bar?.kind === "level" };
      return [line(text, look, { ...aligned(isFigure[column]), ...layout })];
    });
    return bar ? [...texts, [barOf(bar, layout)]] : texts;
  });
  if (!waterfall) return tableOf(widthsOf(headers, rows, TEXT_WIDTH), head, body);
  const widths = [...widthsOf(headers, rows, TEXT_WIDTH - BAR_COLUMN), BAR_COLUMN];
  return tableOf(widths, [...head, line(waterfall.header, BOLD, { keepNext: true })], body);
}

const STEP_WIDTHS = [2200, 5566, 2100];

export function stepsTable(steps: readonly WorkedStep[]): Table {
  const right = aligned(true);
  const head = STEP_HEADERS.map((text, column) =>
    line(text, BOLD, { ...aligned(column === 2), keepNext: true }),
  );
  const body = steps.map((step) => {
    const { about, working } = stepLines(step);
    return [
      [line(step.label, BOLD), line(about, SMALL)],
      working.map(({ text, isNote }) => line(text, isNote ? SMALL : {})),
      [line(step.result, BOLD, right), line(step.unit, SMALL, right)],
    ];
  });
  return tableOf(STEP_WIDTHS, head, body);
}
