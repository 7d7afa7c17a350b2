import { isPeriod } from "../../core/calendar";
import { isBlank, textOf, filledCells, type CellValue } from "../../tables/cells";
import { dayFromText, periodFromText } from "../../tables/read/date-text";
import { filledWidth, HEADER_SEARCH_ROWS } from "../../tables/read/layout";
import { headerKey } from "../../tables/read/names";
import { readingsOf } from "../../tables/read/number-text";
import { rowAt } from "../../tables/rows";
import type { Source } from "../../tables/table";
import { joinedLevels } from "./header-levels";
import { nameKey, spaced, valueKey } from "./words";

// Another system's table: where its header is, and what its columns look like.

type Cells = readonly CellValue[];

export interface ForeignColumn {
  readonly index: number;
  /** What a profile calls it: its header, made unique. */
  readonly label: string;
  readonly heading: CellValue;
  /** Its header with the unit written under it, if any. */
  readonly caption: string;
  /** Filled cells from all along the table. */
  readonly sample: Cells;
}

export interface Foreign {
  readonly source: Source;
  readonly headerRow?: number;
  readonly firstRow: number;
  readonly columns: readonly ForeignColumn[];
  /** Units stated in the titles, the footnotes or a column of units. */
  readonly notes: readonly string[];
}

const SAMPLE_ROWS = 120;
const FOOT_ROWS = 5;
/** A price's unit or a quantity's, not the table's: "S/ por MWh", "clientes de más de 1 MWh". */
const OTHERS_UNIT = /(\bpor|\/\.?|\b(?!20[1-3]\d\b)\d[\d.,]*) ?[kmg]wh\b/gi;
const UNIT_NOTE =
  /\b((miles|millones) de )?[kmg]wh\b|(\ben |[([] ?)[km]w\b|\b(miles|millones) de (soles|dolares|usd)\b|\ben (miles|millones|soles|dolares|usd)\b(?! de)/gi;
const UNITS_COLUMN = /^(unidad(es)?|und|um|m u|medida unidad|moneda)$/;

export function isNumeric(cell: CellValue | undefined): boolean {
  if (typeof cell !== "string") return typeof cell === "number";
  const { point, comma } = readingsOf(cell.trim());
  return (point ?? comma) !== undefined;
}

function kindOf(cell: CellValue | undefined): "blank" | "date" | "number" | "text" {
  const text = textOf(cell);
  if (text === "") return "blank";
  if (isPeriod(Number(text))) return "date";
  if (isNumeric(cell)) return "number";
  return (dayFromText(text) ?? periodFromText(text)) === undefined ? "text" : "date";
}

/** A first row that is like the next is a record, and must not be lost as a header. */
function isRecord(cells: Cells, next: Cells): boolean {
  const kinds = cells.map(kindOf);
  const agrees = kinds.every(
    (kind, at) => [kind, "blank"].includes(kindOf(next[at])) || kind === "blank",
  );
  const isName = (cell: CellValue, at: number): boolean =>
    kinds[at] === "text" && !/\d/.test(textOf(cell));
  // Months saved as dates are numbers too, but then no name above repeats below it.
  const isDated = (cell: CellValue): boolean =>
    typeof cell === "number" && cell > 36_000 && cell < 60_000;
  const areMonths =
    cells.filter(isDated).length > 1 &&
    cells.every(
      (cell, at) => isDated(cell) || isBlank(cell) || (isName(cell, at) && cell !== next[at]),
    );
  return agrees && kinds.includes("number") && !areMonths;
}

/** The row with most of the `wanted` headers or, failing that, the first nearly as full as any. */
function topRow(rows: readonly Cells[], wanted: readonly string[]): number {
  const keys = new Set(wanted.map(valueKey));
  const hits = rows.map((row) => row.filter((cell) => keys.has(valueKey(cell))).length);
  if (Math.max(...hits) > 0) return hits.indexOf(Math.max(...hits));
  const counts = rows.map((row) => new Set(filledCells(row)).size);
  const first = counts.findIndex((count) => count >= Math.max(2, Math.max(...counts) * 0.6));
  // A row of group titles or of the report's filters may stand above a fuller row of names.
  const names = (at: number): number =>
    (rows[at] ?? []).filter((cell) => kindOf(cell) === "text").length;
  const next = counts.findIndex((count, at) => at > first && count > 0);
  const isFuller =
    names(next) === filledCells(rows[next] ?? []).length &&
    (counts[next] ?? 0) > (counts[first] ?? 0);
  return first >= 0 && isFuller ? next : Math.max(first, 0);
}

function isUnitsRow(cells: Cells): boolean {
  const texts = filledCells(cells);
  return (
    texts.length > 0 && texts.every((cell) => typeof cell === "string" && headerKey(cell) === "")
  );
}

function sampleRows({ grid }: Source, firstRow: number): Cells[] {
  const count = Math.max(0, grid.length - firstRow);
  const length = Math.min(count, SAMPLE_ROWS);
  return Array.from({ length }, (_, at) =>
    rowAt(grid, firstRow + Math.floor((at * count) / length)),
  ).filter(
    (cells) =>
      filledCells(cells).length > 1 && !/^\W*(sub)?total/i.test(textOf(filledCells(cells)[0])),
  );
}

function columnsOf(header: Cells, units: Cells, rows: readonly Cells[]): ForeignColumn[] {
  const width = Math.max(...[header, ...rows].map(filledWidth));
  const keys = header.map(valueKey);
  return Array.from({ length: width }, (_, index) => {
    const [heading = null, key = ""] = [header[index], keys[index]];
    const text = textOf(heading).replace(/\s+/g, " ");
    const isRepeated = keys.indexOf(key) !== keys.lastIndexOf(key);
    const label =
      text === "" ? `Columna ${index + 1}` : isRepeated ? `${text} (columna ${index + 1})` : text;
    const sample = filledCells(rows.map((cells) => cells[index] ?? null)).filter(
      (cell) => cell !== heading,
    );
    return { index, label, heading, caption: `${text} ${textOf(units[index])}`.trim(), sample };
  }).filter(({ heading, sample }) => !isBlank(heading) || sample.length > 0);
}

export function unitColumns(columns: readonly ForeignColumn[]): ForeignColumn[] {
  return columns.filter(({ label }) => UNITS_COLUMN.test(nameKey(label)));
}

function footnotes({ grid }: Source, firstRow: number): Cells[] {
  const length = Math.min(FOOT_ROWS, Math.max(0, grid.length - firstRow));
  return Array.from({ length }, (_, at) => rowAt(grid, grid.length - 1 - at)).filter(
    (cells) => filledCells(cells).length === 1,
  );
}

function notesIn(remarks: readonly Cells[], columns: readonly ForeignColumn[]): string[] {
  const stated = remarks
    .flat()
    .map((cell) => spaced(textOf(cell)).replace(/\s+/g, " ").replace(OTHERS_UNIT, " "))
    .flatMap((text) => text.match(UNIT_NOTE) ?? []);
  const listed = unitColumns(columns).flatMap(({ sample }) => sample.map(textOf));
  return [...new Set([...stated, ...listed])];
}

interface Heading {
  /** Where the titles end. */
  readonly top: number;
  readonly headerRow?: number;
  /** The row after it. */
  readonly end: number;
  readonly cells: Cells;
}

function headingOf(head: readonly Cells[], wanted: readonly string[]): Heading {
  const top = topRow(head, wanted);
  for (let at = 0; at <= top; at += 1) {
    const cells = joinedLevels(head.slice(at, at + 3), isNumeric);
    // The wider of the two, since a row that is wider than the header is refused.
    const isUpper = filledWidth(head[at] ?? []) > filledWidth(head[at + 1] ?? []);
    if (cells) return { top: at, headerRow: isUpper ? at : at + 1, end: at + 2, cells };
  }
  const cells = head[top] ?? [];
  const isWanted = cells.some((cell) => wanted.map(valueKey).includes(valueKey(cell)));
  const next = head.find((row, at) => at > top && filledCells(row).length > 1) ?? [];
  return isWanted || !isRecord(cells, next)
    ? { top, headerRow: top, end: top + 1, cells }
    : { top, end: top, cells: [] };
}

/** `wanted` are headers that it is expected to have. */
export function foreignOf(source: Source, wanted: readonly string[] = []): Foreign {
  const head: readonly Cells[] = source.grid.slice(0, HEADER_SEARCH_ROWS);
  const { top, headerRow, end, cells } = headingOf(head, wanted);
  const below = head[end] ?? [];
  const units = headerRow !== undefined && isUnitsRow(below) ? below : [];
  const firstRow = end + Number(units.length > 0);
  const columns = columnsOf(cells, units, sampleRows(source, firstRow));
  const notes = notesIn([...head.slice(0, top), ...footnotes(source, firstRow)], columns);
  return { source, headerRow, firstRow, columns, notes };
}

export function columnNamed(
  { columns }: Foreign,
  name: string | undefined,
): ForeignColumn | undefined {
  if (name === undefined) return undefined;
  const key = valueKey(name);
  return (
    columns.find(({ label }) => label === name) ??
    columns.find(({ label }) => valueKey(label) === key)
  );
}

export function labelOf({ file, name }: Source): string {
  return file?.label ?? name;
}
