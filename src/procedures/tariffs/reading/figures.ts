// Parts a printed row into its labels and the figures at its right.
import { readingsOf } from "../../../tables/read/number-text";
import { singleSpaced, type Line } from "./lines";

/** Only a `large` decimal may have thousands, so that «Aricota 66 120,15» keeps its voltage. */
export type Kind = "decimal" | "large" | "whole" | "percent" | "area";

export interface Shape {
  readonly columns: readonly Kind[];
  /** The cuadro leaves a zero blank. Only tabs can tell where. */
  readonly hasBlanks?: boolean;
  /** Spaces part both thousands and columns: this tells which partings make sense. */
  readonly fits?: (figures: readonly number[]) => boolean;
}

export interface Parted {
  /** The filled cells at the left; a single one where only single spaces part them. */
  readonly labels: readonly string[];
  readonly label: string;
  /** A dash is zero. */
  readonly figures: readonly number[];
  /** The name is a new one, and its first figure's first digits could be the end of it. */
  readonly isDoubtful?: boolean;
}

const DASH = /^[-–—]{1,3}$/;
const PATTERNS: Readonly<Record<Kind, RegExp>> = {
  decimal: /^[-−–]?\d+[.,]\d+$|^0$/,
  large: /^(?:\d+|\d{1,3}(?:[ .,]\d{3})+)[.,]\d+$/,
  whole: /^(?:0|[1-9]\d*|[1-9]\d{0,2}(?:[ .,]\d{3}){1,2})$/,
  percent: /^\d+(?:[.,]\d+)? ?%$/,
  area: /^\d{1,2}$/,
};

/** A lone comma or point is the decimal mark: no price or factor is printed with thousands only. */
export function decimalOf(text: string): number | undefined {
  const { point, comma } = readingsOf(text);
  return text.lastIndexOf(",") > text.lastIndexOf(".") ? comma : point;
}

export function figureOf(text: string, kind: Kind): number | undefined {
  if (DASH.test(text)) return kind === "area" ? undefined : 0;
  if (!PATTERNS[kind].test(text)) return undefined;
  return kind === "whole" ? Number(text.replace(/\D/g, "")) : decimalOf(text.replace(/ ?%/, ""));
}

export function cellsOf({ text }: Line): string[] {
  return text.split("\t").map(singleSpaced);
}

function parted(cells: readonly string[], figures: readonly number[]): Parted {
  const labels = cells.filter(Boolean);
  return { labels, label: labels.join(" "), figures };
}

function byTabs(line: Line, { columns, hasBlanks }: Shape): Parted[] {
  const cells = cellsOf(line);
  const end = cells.findLastIndex(Boolean) + 1;
  const start = end - columns.length;
  if (start < 0) return [];
  const figures = columns.map((kind, at) => {
    const cell = cells[start + at] ?? "";
    if (cell === "") return hasBlanks ? 0 : undefined;
    // A spreadsheet shows 1,0000 as 1. Any other whole number may be a voltage, left by a lost cell.
    return figureOf(cell, kind) ?? (cell === "1" ? 1 : undefined);
  });
  return figures.every((figure) => figure !== undefined)
    ? [parted(cells.slice(0, start), figures)]
    : [];
}

/** Every way to take the columns off the end. A run of spaces never falls within a figure. */
function bySpaces(text: string, columns: readonly Kind[], taken: readonly number[]): Parted[] {
  const kind = columns.at(-1);
  if (!kind) return [parted(text.trim().split(/\s{2,}/), taken)];
  const starts = [...text.matchAll(/(?<!\S)\S/g)].slice(-3).map(({ index }) => index);
  return starts.flatMap((start) => {
    const figure = figureOf(text.slice(start), kind);
    return figure === undefined
      ? []
      : bySpaces(text.slice(0, start).trimEnd(), columns.slice(0, -1), [figure, ...taken]);
  });
}

/** The row has more columns than the cuadro is known to have. A voltage is no figure. */
function leavesFigure({ label, labels }: Parted): boolean {
  const isFigure = (cell: string): boolean => /^(?:0|\d{1,3}(?:[ .,]\d{3})+|\d{4,})$/.test(cell);
  return /(?:^| )(?:[-−–]?\d+[.,]\d{2,}|[-–—]+|0)$/.test(label) || labels.slice(1).some(isFigure);
}

/** One parting if the row is clear, several if it is ambiguous, and none if it is no such row. */
export function partingsOf(line: Line, shape: Shape, isKnown: (name: string) => boolean): Parted[] {
  if (line.isTabbed) return byTabs(line, shape).filter((one) => !leavesFigure(one));
  const all = bySpaces(line.text.trimEnd(), shape.columns, []).filter(
    (one) =>
      !leavesFigure(one) &&
      !/\b(?:Tramo|Adenda|Etapa|N[°º])$/i.test(one.label) &&
      (shape.fits?.(one.figures) ?? true),
  );
  const known = all.filter(({ label }) => isKnown(label.replace(/^\d+ /, "")));
  if (known.length > 0) return known;
  const shortest = Math.min(...all.map(({ label }) => label.length));
  // Names end in a small number, as «Chimbote 1» does, and never in three digits.
  const isDoubtful = all.some(
    ({ label }) => !/kV(?: \S{1,3}){0,3}$/.test(label) && /^ \d{1,2}$/.test(label.slice(shortest)),
  );
  return all
    .filter(({ label }) => label.length === shortest)
    .map((one) => ({ ...one, isDoubtful }));
}

/** For columns that give one amount at different dates. */
export function areAlike(figures: readonly number[]): boolean {
  const given = figures.filter(Boolean);
  return given.length === 0 || Math.max(...given) < 1000 * Math.min(...given);
}
