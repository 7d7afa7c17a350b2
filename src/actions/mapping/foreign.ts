import { isPeriod } from "../../core/calendar";
import { isBlank, textOf, type CellValue } from "../../tables/cells";
import { dayFromText, periodFromText } from "../../tables/read/date-text";
import { filledWidth, HEADER_SEARCH_ROWS } from "../../tables/read/layout";
import { headerKey } from "../../tables/read/names";
import { readingsOf } from "../../tables/read/number-text";
import { rowAt } from "../../tables/rows";
import type { Source } from "../../tables/table";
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
  /** Units stated in the titles, or in a column of units. */
  readonly notes: readonly string[];
}

const SAMPLE_ROWS = 120;
/** Only what states the table's unit: not "S/ por MWh", nor "clientes de más de 1 MWh". */
const UNIT_NOTE =
  /(^|\ben |\( ?|\b(unidad|unidades|energia|activa|consumos?|ventas):? )[kmg]wh\b|\b(miles|millones) de (kwh|soles|dolares|usd)\b|\ben (miles|millones|soles|dolares|usd)\b(?! de)/gi;
const UNITS_COLUMN = /^(unidad(es)?|und|um|m u|medida unidad|moneda)$/;

export function isNumeric(cell: CellValue | undefined): boolean {
  if (typeof cell !== "string") return typeof cell === "number";
  const { point, comma } = readingsOf(cell.trim());
  return (point ?? comma) !== undefined;
}

function filled(cells: Cells): CellValue[] {
  return cells.filter((cell) => !isBlank(cell));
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
  const counts = rows.map((row) => new Set(filled(row)).size);
  const first = counts.findIndex((count) => count >= Math.max(2, Math.max(...counts) * 0.6));
  // A row of group titles or of the report's filters may stand above a fuller row of names.
  const names = (at: number): number =>
    (rows[at] ?? []).filter((cell) => kindOf(cell) === "text").length;
  const next = counts.findIndex((count, at) => at > first && count > 0);
  const isFuller =
    names(next) === filled(rows[next] ?? []).length && (counts[next] ?? 0) > (counts[first] ?? 0);
  return first >= 0 && isFuller ? next : Math.max(first, 0);
}

function isUnitsRow(cells: Cells): boolean {
  const texts = filled(cells);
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
    (cells) => filled(cells).length > 1 && !/^\W*(sub)?total/i.test(textOf(filled(cells)[0])),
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
    const sample = filled(rows.map((cells) => cells[index] ?? null)).filter(
      (cell) => cell !== heading,
    );
    return { index, label, heading, caption: `${text} ${textOf(units[index])}`.trim(), sample };
  }).filter(({ heading, sample }) => !isBlank(heading) || sample.length > 0);
}

function notesIn(titles: readonly Cells[], columns: readonly ForeignColumn[]): string[] {
  const stated = titles
    .flat()
    .flatMap((cell) => spaced(textOf(cell)).replace(/\s+/g, " ").trim().match(UNIT_NOTE) ?? []);
  const listed = columns
    .filter(({ label }) => UNITS_COLUMN.test(nameKey(label)))
    .flatMap(({ sample }) => sample.map(textOf));
  return [...new Set([...stated, ...listed])];
}

/** `wanted` are headers that it is expected to have. */
export function foreignOf(source: Source, wanted: readonly string[] = []): Foreign {
  const head: readonly Cells[] = source.grid.slice(0, HEADER_SEARCH_ROWS);
  const top = topRow(head, wanted);
  const [cells = [], below = []] = [head[top], head[top + 1]];
  const isWanted = cells.some((cell) => wanted.map(valueKey).includes(valueKey(cell)));
  const hasHeader =
    isWanted || !isRecord(cells, head.find((row, at) => at > top && filled(row).length > 1) ?? []);
  const units = hasHeader && isUnitsRow(below) ? below : [];
  const firstRow = top + Number(hasHeader) + Number(units.length > 0);
  const columns = columnsOf(hasHeader ? cells : [], units, sampleRows(source, firstRow));
  const notes = notesIn(head.slice(0, top), columns);
  return { source, headerRow: hasHeader ? top : undefined, firstRow, columns, notes };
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
