import { quoted } from "../../core/wording";
import type { Findings } from "../findings";
import type { Source, Table } from "../table";
import { dayFromText } from "./date-text";
import { TextGrid } from "./text-grid";

// Many sound files end without a line break too, so the last line must also differ from those above
// it in a way that chance seldom gives. The weaker the sign, the more lines it takes.

const LINES_COMPARED = 200;
const [FEW, SOME, SEVERAL, MANY, VERY_MANY] = [2, 3, 6, 20, 50];

const FIGURE = /^[-+(]?\d[\d.,' ]*\)?$/;

function digitsIn(text: string): number {
  return text.replace(/\D/g, "").length;
}

/** The mark is the last one in any of the figures, provided that they agree on it. */
function decimalMarkOf(figures: readonly string[]): string | undefined {
  const marks = new Set(figures.map((figure) => /([.,])\d+\)?$/.exec(figure)?.[1]));
  return marks.size === 1 ? [...marks][0] : undefined;
}

function lacksDecimals(last: string, others: readonly string[], mark: string): boolean {
  const decimalsOf = (figure: string): number =>
    figure.includes(mark) ? digitsIn(figure.slice(figure.lastIndexOf(mark))) : 0;
  const counts = others.map(decimalsOf);
  const missing = Math.min(...counts) - decimalsOf(last);
  if (missing <= 0) return false;
  const isFixed = new Set(counts).size === 1;
  // Whoever wrote 3.270 would not have written 3.27.
  if (isFixed && others.some((figure) => figure.endsWith("0"))) return others.length >= FEW;
  return others.length >= (missing > 1 ? SOME : MANY);
}

function lacksDigits(last: string, others: readonly string[]): boolean {
  // No longer whole number starts with a zero.
  if (/[.,]/.test(last) || last === "0") return false;
  const counts = others.map((figure) => digitsIn(figure.replace(/[.,]\d{1,2}$/, "")));
  const missing = Math.min(...counts) - digitsIn(last);
  // A long table may hold series of many sizes, one after another.
  const [nearest = 0, ...otherSizes] = new Set(counts.slice(-SEVERAL));
  if (counts.length >= SEVERAL && otherSizes.length === 0 && nearest - digitsIn(last) > 1)
    return true;
  const isPlain = missing > 1 || new Set(counts).size === 1;
  return missing > 0 && others.length >= (isPlain ? SEVERAL : VERY_MANY);
}

/** 14/09/20 under dates such as 13/09/2018. */
function isCutDate(last: string, others: readonly string[]): boolean {
  const shapeOf = (text: string): string => text.replace(/\d/g, "9");
  const shape = shapeOf(last);
  const isLonger = (other: string): boolean =>
    other.length > last.length && shapeOf(other).startsWith(shape) && !!dayFromText(other);
  const isPadded = /\d{4}/.test(last) ? others.some((other) => /\D0\d$/.test(other)) : true;
  return others.length >= FEW && isPadded && others.every(isLonger);
}

function isCutCell(last: string, above: readonly string[]): boolean {
  const figures = above.filter((cell) => FIGURE.test(cell));
  const hasOnlyFigures = figures.length === above.length;
  if (last === "" || last === "-") return hasOnlyFigures && above.length >= (last ? SOME : MANY);
  const filled = above.filter((cell) => cell !== "");
  if (!FIGURE.test(last) || figures.length === 0) return isCutDate(last, filled);
  if (/[.,]$/.test(last)) return !figures.some((figure) => /[.,]$/.test(figure));
  const mark = decimalMarkOf(figures);
  return (mark !== undefined && lacksDecimals(last, figures, mark)) || lacksDigits(last, figures);
}

function doubtAbout(grid: TextGrid, firstRow: number, countsCells: boolean): string | undefined {
  const end = grid.length - 1;
  const last = grid.row(end);
  const above = grid
    .slice(Math.max(firstRow, end - LINES_COMPARED), end)
    .filter((cells) => cells.length > 1 && cells.some((cell) => /\d/.test(cell)));
  if (countsCells && above.length >= FEW && above.every(({ length }) => length > last.length))
    return "tiene menos columnas que las demás";
  const column = last.length - 1;
  const cell = last[column]?.trim() ?? "";
  const others = above.map((cells) => cells[column]?.trim() ?? "");
  if (!isCutCell(cell, others)) return undefined;
  const example = others.findLast((other) => other !== "") ?? "";
  return `${cell ? `termina en ${quoted(cell)}` : "termina sin su última cifra"}, donde otra tiene ${quoted(example)}`;
}

/** `given` is the file as it came, which for a download is not the source of its table. */
export function checkEnding(given: Source, table: Table, findings: Findings): void {
  const { grid, name } = given;
  const { layout, rejected, skipped } = table;
  if (!layout || !(grid instanceof TextGrid) || grid.endsWithBreak) return;
  const isAsGiven = layout.source === given;
  const isReported = [rejected.at(-1), skipped.at(-1)].some((row) => row?.line === grid.length);
  if (isAsGiven && isReported) return;
  const doubt = doubtAbout(grid, layout.firstRow, isAsGiven);
  if (!doubt) return;
  findings.add(
    "ARCHIVO_CORTADO",
    { sheet: name, line: grid.length },
    `La última fila ${doubt}, y el archivo acaba sin salto de línea: puede haberse cortado al copiarlo o descargarlo. Compárelo con el original; si está completo, agregue un salto de línea al final.`,
  );
}
