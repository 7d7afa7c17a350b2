import {
  AlignmentType,
  BorderStyle,
  Document,
  Footer,
  HeadingLevel,
  LineRuleType,
  Packer,
  PageNumber,
  Paragraph,
  TextRun,
  type IStylesOptions,
  type Table,
} from "docx";
import { ChartRun } from "docx/charts";
import { seriesColor, type ChartFigures } from "../../../sheets/chart";
import type { Report, Section } from "../../../sheets/review/report";
import { COLORS } from "../../../sheets/theme";
import { decimalsFormat } from "../../../tables/types/number";
import { hex, runs, sectionTable, stepsTable, TEXT_WIDTH } from "./tables";

const A4 = { width: 11906, height: 16838 };
const SIDE = (A4.width - TEXT_WIDTH) / 2;
/** In pixels. */
const CHART = { width: 650, height: 210 };
const NAVY = hex(COLORS.navy);

const STYLES: IStylesOptions = {
  default: {
    document: {
      run: { font: "Calibri", size: 20, language: { value: "es-PE" } },
      paragraph: { spacing: { after: 80 } },
    },
    title: { run: { size: 34, bold: true, color: NAVY } },
    heading1: {
      run: { size: 24, bold: true, color: NAVY },
      paragraph: { spacing: { before: 260, after: 60 }, keepNext: true },
    },
  },
  paragraphStyles: [
    { id: "Celda", name: "Celda", run: { size: 17 }, paragraph: { spacing: { after: 0 } } },
    {
      id: "Barra",
      name: "Barra",
      run: { size: 2 },
      paragraph: { spacing: { before: 30, after: 0, line: 160, lineRule: LineRuleType.EXACT } },
    },
  ],
};

/** One of Word's own, which its reader can restyle. */
function chartOf({ kind, title, categories, series, decimals }: ChartFigures): Paragraph {
  const font = { size: 8 };
  // Word would cut the scale short, and columns would exaggerate their differences.
  const isFromZero = kind === "column" && series.every(({ values }) => values.every((x) => x >= 0));
  const minimum = isFromZero ? 0 : undefined;
  const chart = new ChartRun({
    type: kind,
    categories,
    series: series.map((one, index) => ({ ...one, color: hex(seriesColor(index)) })),
    legend: { position: "top", font },
    categoryAxis: { font },
    valueAxis: { font, numberFormat: decimalsFormat(decimals), minimum },
    transformation: CHART,
    altText: { name: title, description: title },
  });
  return new Paragraph({ children: [chart] });
}

function promptOf(text: string, isLast: boolean): Paragraph {
  return new Paragraph({
    keepNext: !isLast,
    spacing: { before: 120, after: 360 },
    children: runs(text),
  });
}

function sectionOf(section: Section): (Paragraph | Table)[] {
  const { title, text, rows, steps, chart, prompts = [] } = section;
  return [
    new Paragraph({ heading: HeadingLevel.HEADING_1, children: runs(title) }),
    ...(text ? [new Paragraph({ keepNext: true, children: runs(text) })] : []),
    ...(chart ? [chartOf(chart)] : []),
    ...(steps ? [stepsTable(steps)] : []),
    ...(rows?.length ? [sectionTable(section)] : []),
    ...prompts.map((prompt, index) => promptOf(prompt, index === prompts.length - 1)),
  ];
}

function callout(text: string | undefined, color: string): Paragraph[] {
  const border = { left: { style: BorderStyle.SINGLE, size: 24, space: 8, color } };
  return text ? [new Paragraph({ border, children: runs(text, { bold: true, color }) })] : [];
}

function footer(): Footer {
  const children = ["Página ", PageNumber.CURRENT, " de ", PageNumber.TOTAL_PAGES];
  const run = new TextRun({ children, size: 16, color: hex(COLORS.grey) });
  return new Footer({
    children: [new Paragraph({ alignment: AlignmentType.RIGHT, style: "Celda", children: [run] })],
  });
}

/** A Word document in which each report starts a page. Load it on demand: its library is large. */
export async function writeDocx(...reports: readonly Report[]): Promise<Uint8Array> {
  const margin = { top: SIDE, bottom: SIDE + 100, left: SIDE, right: SIDE, footer: SIDE / 2 };
  const document = new Document({
    title: reports[0]?.title,
    creator: "Liquida",
    lastModifiedBy: "Liquida",
    styles: STYLES,
    sections: reports.map(({ title, note, alert, lead, sections }) => ({
      properties: { page: { size: A4, margin } },
      footers: { default: footer() },
      children: [
        new Paragraph({ heading: HeadingLevel.TITLE, children: runs(title) }),
        new Paragraph({ children: runs(note) }),
        ...callout(alert, hex(COLORS.red)),
        ...callout(lead, NAVY),
        ...sections.flatMap(sectionOf),
      ],
    })),
  });
  return new Uint8Array(await Packer.toArrayBuffer(document));
}
