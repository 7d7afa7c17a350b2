import { at } from "../../core/term";
import { numberText } from "../../core/wording";
import { seriesColor, type ChartFigures } from "../../sheets/chart";
import { ticksOf } from "../../sheets/charts/scale";
import { COLORS } from "../../sheets/theme";

type Pen = CanvasRenderingContext2D;

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

interface Frame extends Box {
  readonly band: number;
  /** The middle of a category's band. */
  readonly x: (index: number) => number;
  readonly y: (value: number) => number;
}

const [FONT, TITLE_FONT] = ["12px Arial", "bold 15px Arial"];
const [MARGIN, LINE, TITLE_ROOM, LONGEST_LABEL] = [16, 16, 52, 110];
/** Lines differ in more than colour. */
const DASHES = [[], [8, 4], [2, 3], [10, 3, 2, 3]];

function write(pen: Pen, text: string, x: number, y: number, align: CanvasTextAlign): void {
  pen.fillStyle = COLORS.navy;
  pen.textAlign = align;
  pen.fillText(text, x, y);
}

function widest(pen: Pen, texts: readonly string[]): number {
  return Math.max(0, ...texts.map((text) => pen.measureText(text).width));
}

function cut(pen: Pen, text: string): string {
  let kept = text;
  while (pen.measureText(kept).width > LONGEST_LABEL) kept = `${kept.slice(0, -2)}…`;
  return kept;
}

/** Gives the top of the room that it took. */
function drawLegend(pen: Pen, { series }: ChartFigures, box: Box): number {
  const step =
    widest(
      pen,
      series.map(({ name }) => name),
    ) +
    2 * MARGIN;
  const across = Math.max(1, Math.min(series.length, Math.floor((box.right - box.left) / step)));
  const top = box.bottom - MARGIN / 2 - Math.ceil(series.length / across) * LINE;
  const left = (box.left + box.right - across * step + MARGIN) / 2;
  series.forEach(({ name }, index) => {
    const [x, y] = [left + (index % across) * step, top + Math.floor(index / across) * LINE];
    pen.fillStyle = seriesColor(index);
    pen.fillRect(x, y, 10, 10);
    write(pen, name, x + 14, y + 5, "left");
  });
  return top;
}

function drawMarks(pen: Pen, { kind, series }: ChartFigures, { x, y, band }: Frame): void {
  const width = (band * 0.8) / series.length;
  series.forEach(({ values }, order) => {
    pen.fillStyle = pen.strokeStyle = seriesColor(order);
    pen.lineWidth = 2;
    pen.setLineDash(at(DASHES, order % DASHES.length));
    pen.beginPath();
    values.forEach((value, index) => {
      if (Number.isNaN(value)) return;
      const left = x(index) - band * 0.4 + order * width;
      if (kind === "column") pen.fillRect(left, y(0), width, y(value) - y(0));
      else if (Number.isFinite(values[index - 1])) pen.lineTo(x(index), y(value));
      else pen.arc(x(index), y(value), 1, 0, 2 * Math.PI);
    });
    pen.stroke();
  });
}

/** Upright where they have the room; else turned, leaving out those that would overlap. */
function drawLabels(pen: Pen, labels: readonly string[], frame: Frame, isTurned: boolean): void {
  const every = isTurned ? Math.ceil((LINE - 4) / frame.band) : 1;
  labels.forEach((label, index) => {
    if (index % every !== 0) return;
    pen.save();
    pen.translate(frame.x(index), frame.bottom + (isTurned ? 6 : 12));
    if (isTurned) pen.rotate(-Math.PI / 2);
    write(pen, label, 0, 0, isTurned ? "right" : "center");
    pen.restore();
  });
}

function drawPlot(pen: Pen, chart: ChartFigures, box: Box, values: readonly number[]): void {
  const ticks = ticksOf(chart.kind === "column" ? [0, ...values] : values, chart.decimals);
  const texts = ticks.map((tick) => numberText(tick, chart.decimals));
  const labels = chart.categories.map((text) => cut(pen, text));
  const left = box.left + widest(pen, texts) + 8;
  const band = (box.right - left) / labels.length;
  const isTurned = widest(pen, labels) + 4 > band;
  const bottom = box.bottom - MARGIN - (isTurned ? widest(pen, labels) : LINE);
  const [low, high] = [at(ticks, 0), at(ticks, ticks.length - 1)];
  const x = (index: number): number => left + band * (index + 0.5);
  const y = (value: number): number => bottom - ((value - low) / (high - low)) * (bottom - box.top);
  ticks.forEach((tick, index) => {
    pen.fillStyle = COLORS.line;
    pen.fillRect(left, Math.round(y(tick)), box.right - left, 1);
    write(pen, at(texts, index), left - 6, y(tick), "right");
  });
  const frame = { ...box, left, bottom, band, x, y };
  drawLabels(pen, labels, frame, isTurned);
  drawMarks(pen, chart, frame);
}

/** A value that is not a number comes as NaN, and leaves a gap. */
export function drawChart(pen: Pen, chart: ChartFigures, box: Box): void {
  const { left, top, right, bottom } = box;
  pen.save();
  pen.fillStyle = COLORS.line;
  pen.fillRect(left, top, right - left, bottom - top);
  pen.fillStyle = "#FFFFFF";
  pen.fillRect(left + 1, top + 1, right - left - 2, bottom - top - 2);
  pen.textBaseline = "middle";
  pen.font = TITLE_FONT;
  write(pen, chart.title, (left + right) / 2, top + TITLE_ROOM / 2 - 2, "center");
  pen.font = FONT;
  const plot = { left: left + MARGIN, right: right - MARGIN, top: top + TITLE_ROOM };
  const values = chart.series.flatMap((each) => each.values).filter(Number.isFinite);
  if (values.length > 0)
    drawPlot(pen, chart, { ...plot, bottom: drawLegend(pen, chart, box) }, values);
  pen.restore();
}
