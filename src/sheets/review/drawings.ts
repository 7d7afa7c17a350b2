import { at } from "../../core/term";
import { numberText, shortened } from "../../core/wording";
import type { Bar } from "../bridge/waterfall";
import { seriesColor, type ChartFigures } from "../chart";
import { ticksOf } from "../charts/scale";
import { COLORS } from "../theme";

// A report's charts as SVG, which prints even where backgrounds do not.

export function escaped(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function tag(name: string, attributes: Record<string, string | number>, content = ""): string {
  const written = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${typeof value === "number" ? value.toFixed(1) : escaped(value)}"`,
  );
  return `<${name}${written.join("")}>${content}</${name}>`;
}

export const BAR_COLORS = { level: COLORS.navy, rise: seriesColor(0), fall: seriesColor(1) };
const GRID = "#b8c4d2";
/** In hundredths of the cell's width. */
const [MARGIN, THINNEST, MARK] = [3, 0.6, 2];

/** Fills its table cell, so that the lines between bars meet from row to row. */
export function barSvg(bars: readonly Bar[], index: number): string {
  const { kind, from, to } = at(bars, index);
  const x = (position: number): number => MARGIN + position * (100 - 2 * MARGIN);
  const percent = (value: number): string => `${value.toFixed(2)}%`;
  const link = (position: number, y1: string, y2: string): string =>
    tag("line", { x1: percent(x(position)), x2: percent(x(position)), y1, y2, stroke: "#7a8591" });
  const width = Math.max(Math.abs(x(to) - x(from)), kind === "level" ? MARK : THINNEST);
  const parts = [
    index > 0 ? link(at(bars, index - 1).to, "0", "50%") : "",
    index < bars.length - 1 ? link(to, "50%", "100%") : "",
    tag("rect", {
      x: percent((x(from) + x(to) - width) / 2),
      width: percent(width),
      y: "50%",
      height: 10,
      transform: "translate(0 -5)",
      fill: BAR_COLORS[kind],
    }),
  ];
  return tag("svg", { "aria-hidden": "true" }, parts.join(""));
}

const [WIDTH, HEIGHT] = [680, 130];
const PLOT = { left: 72, right: WIDTH - 4, top: 22, bottom: HEIGHT - 18 };
const CHARACTER_WIDTH = 5.6;
const LONGEST_NAME = 18;

function legend({ series }: ChartFigures): string[] {
  let x = PLOT.left;
  return series.map(({ name }, index) => {
    const key =
      tag("rect", { x, y: 3, width: 9, height: 9, fill: seriesColor(index) }) +
      tag("text", { x: x + 13, y: 11 }, escaped(name));
    x += 30 + name.length * CHARACTER_WIDTH;
    return key;
  });
}

/** Columns from zero, side by side, whatever the chart's kind. */
export function chartSvg(chart: ChartFigures): string {
  const { title, series, decimals } = chart;
  const categories = chart.categories.map((name) => shortened(name, LONGEST_NAME));
  const ticks = ticksOf([0, ...series.flatMap(({ values }) => values)], decimals);
  const [low, high] = [at(ticks, 0), at(ticks, ticks.length - 1)];
  const y = (value: number): number =>
    PLOT.bottom - ((value - low) / (high - low)) * (PLOT.bottom - PLOT.top);
  const slot = (PLOT.right - PLOT.left) / categories.length;
  const width = Math.min(28, (slot * 0.7) / series.length);
  const middle = (index: number): number => PLOT.left + slot * (index + 0.5);
  const grid = ticks.map(
    (tick) =>
      tag("line", {
        x1: PLOT.left,
        x2: PLOT.right,
        y1: y(tick),
        y2: y(tick),
        stroke: GRID,
        "stroke-width": 0.5,
      }) +
      tag(
        "text",
        { x: PLOT.left - 5, y: y(tick) + 3, "text-anchor": "end" },
        numberText(tick, decimals),
      ),
  );
  const columns = series.flatMap(({ values }, order) =>
    values.map((value, index) =>
      tag("rect", {
        x: middle(index) + (order - series.length / 2) * width,
        width: width - 1,
        y: y(Math.max(value, 0)),
        height: Math.abs(y(value) - y(0)),
        fill: seriesColor(order),
      }),
    ),
  );
  // Names too wide for their columns are slanted, and the chart grows to hold them.
  const widest = Math.max(...categories.map(({ length }) => length)) * CHARACTER_WIDTH;
  const isSlanted = widest > slot;
  const labels = categories.map((name, index) => {
    const place: Record<string, string | number> = isSlanted
      ? {
          transform: `translate(${(middle(index) + 3).toFixed(1)} ${PLOT.bottom + 8}) rotate(-60)`,
          "text-anchor": "end",
        }
      : { x: middle(index), y: HEIGHT - 4, "text-anchor": "middle" };
    return tag("text", place, escaped(name));
  });
  const frame = {
    xmlns: "http://www.w3.org/2000/svg",
    viewBox: `0 0 ${WIDTH} ${HEIGHT + (isSlanted ? Math.ceil(widest) : 0)}`,
    role: "img",
    "aria-label": title,
    "font-size": "9",
  };
  return tag("svg", frame, [...legend(chart), ...grid, ...columns, ...labels].join(""));
}
