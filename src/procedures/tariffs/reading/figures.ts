// Parts a printed row into its labels and the figures at its right.
import { readingsOf, DASH } from "../../../tables/read/number-text";
import { singleSpaced, type Line } from "./lines";

/** Only a `large` decimal may have thousands, so that «Aricota 66 120,15» keeps its voltage. */
export type Kind = "decimal" | "large" | "whole" | "percent" | "area";

export interface Shape {
  readonly columns: readonly Kind[];
  /** The cuadro leaves a zero blank: in any column, or in any but its last. */
  readonly blanks?: "anywhere" | "beforeLast";
  /** Each tab became this many spaces, so that a longer run counts the blank cells. */
  readonly spacesPerTab?: number;
  /** Spaces part both thousands and columns: this tells which partings make sense. */
  readonly fits?: (figures: readonly number[]) => boolean;
}

export interface Parted {
  /** The filled cells at the left; a single one where only single spaces part them. */
  readonly labels: readonly string[];
  readonly label: string;
  /** A dash is zero. Fewer than the columns if blank cells left no trace. */
  readonly figures: readonly number[];
  /** How many spaces stand before each figure, as printed. */
  readonly gaps: readonly number[];
  /** The name is a new one, and its first figure's first digits could be the end of it. */
  readonly isDoubtful?: boolean;
  /** Only the number of its spaces says where its blank cells are. */
  readonly isCounted?: boolean;
}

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

function parted(
  cells: readonly string[],
  figures: readonly number[],
  gaps: readonly number[] = [],
): Parted {
  const labels = cells.filter(Boolean);
  return { labels, label: labels.join(" "), figures, gaps };
}

function byTabs(line: Line, { columns, blanks }: Shape): Parted[] {
  const cells = cellsOf(line);
  const end = cells.findLastIndex(Boolean) + 1;
  const start = end - columns.length;
  if (start < 0) return [];
  const figures = columns.map((kind, at) => {
    const cell = cells[start + at] ?? "";
    if (cell === "") return blanks ? 0 : undefined;
    // A spreadsheet shows 1,0000 as 1. Any other whole number may be a voltage, left by a lost cell.
    return figureOf(cell, kind) ?? (cell === "1" ? 1 : undefined);
  });
  return figures.every((figure) => figure !== undefined)
    ? [parted(cells.slice(0, start), figures)]
    : [];
}

/** Every way to take the columns off the end. A run of spaces never falls within a figure. */
function bySpaces(
  text: string,
  columns: readonly Kind[],
  taken: readonly number[] = [],
  gaps: readonly number[] = [],
): Parted[] {
  const kind = columns.at(-1);
  if (!kind) return [parted(text.trim().split(/\s{2,}/), taken, gaps)];
  const starts = [...text.matchAll(/(?<!\S)\S/g)].slice(-3).map(({ index }) => index);
  return starts.flatMap((start) => {
    const figure = figureOf(text.slice(start), kind);
    const rest = text.slice(0, start).trimEnd();
    return figure === undefined
      ? []
      : bySpaces(rest, columns.slice(0, -1), [figure, ...taken], [start - rest.length, ...gaps]);
  });
}

/** With a zero for each blank cell, if the row's spaces add up to exactly the cuadro's columns. */
function withCountedBlanks(one: Parted, { text }: Line, shape: Shape): Parted[] {
  const { columns, blanks, spacesPerTab } = shape;
  if (!spacesPerTab) return [one];
  const trailing = blanks === "anywhere" ? text.length - text.trimEnd().length : 0;
  const tabs = [...one.gaps, trailing].map((gap) => gap / spacesPerTab);
  const isExact =
    tabs.every(Number.isInteger) && tabs.reduce((sum, each) => sum + each) === columns.length;
  if (!isExact || one.labels.slice(1).some((cell) => /^\d+$/.test(cell))) return [];
  const zeros = (count = 0): number[] => Array<number>(Math.max(count, 0)).fill(0);
  const figures = one.figures.flatMap((figure, at) => [...zeros((tabs[at] ?? 1) - 1), figure]);
  const isCounted = one.figures.length < columns.length;
  return [{ ...one, figures: [...figures, ...zeros(tabs.at(-1))], isCounted }];
}

/** The row has more columns than the cuadro is known to have. A voltage is no figure. */
function leavesFigure({ label, labels }: Parted): boolean {
  const isFigure = (cell: string): boolean => /^(?:0|\d{1,3}(?:[ .,]\d{3})+|\d{4,})$/.test(cell);
  return /(?:^| )(?:[-−–]?\d+[.,]\d{2,}|[-–—]+|0)$/.test(label) || labels.slice(1).some(isFigure);
}

/** One parting if the row is clear, several if it is ambiguous, and none if it is no such row. */
export function partingsOf(line: Line, shape: Shape, isKnown: (name: string) => boolean): Parted[] {
  if (line.isTabbed) return byTabs(line, shape).filter((one) => !leavesFigure(one));
  const { columns, blanks } = shape;
  const filled = blanks ? columns.map((_, at) => columns.slice(at)) : [columns];
  const possible = filled
    .flatMap((kinds) => bySpaces(line.text.trimEnd(), kinds))
    .filter(
      (one) =>
        !leavesFigure(one) &&
        !/\b(?:Tramo|Adenda|Etapa|N[°º])$/i.test(one.label) &&
        (shape.fits?.(one.figures) ?? true),
    );
  const known = possible.filter(({ label }) => isKnown(label.replace(/^\d+ /, "")));
  const all = (known.length > 0 ? known : possible).flatMap((one) =>
    withCountedBlanks(one, line, shape),
  );
  if (known.length > 0) return all;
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
