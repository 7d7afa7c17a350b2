import { plain } from "../../core/plain-text";
import type { CellValue } from "../cells";
import { Findings, Problem } from "../findings";
import type { Source, TableDefinition } from "../table";
import { filledWidth, findHeader, HEADER_SEARCH_ROWS } from "./layout";
import { cellReader } from "./row-reader";

/** Case, accents and spacing do not count: "Formato 1" and "parámetros" are found. */
export function isNamed(definition: TableDefinition, name: string): boolean {
  return [definition.name, ...(definition.aliases ?? [])].some(
    (spelling) => plain(spelling) === plain(name),
  );
}

export function bearsName(definition: TableDefinition, { name, file, holds }: Source): boolean {
  if (holds !== undefined) return holds === definition.name;
  return (
    isNamed(definition, file ? name.replace(/.*[/\\]/, "") : name) ||
    isNamed(definition, file?.tab ?? "")
  );
}

function best<T>(items: readonly T[], score: (item: T) => number): T[] {
  const scores = items.map(score);
  const top = Math.max(...scores);
  return top > 0 ? items.filter((_, index) => scores[index] === top) : [];
}

/** A table that lacks a column still wins over a smaller one that fits, so that the lack is reported. */
function headerScore(definition: TableDefinition, source: Source): number {
  const header = findHeader(definition, source);
  const required = Object.keys(definition.fields).filter((key) => definition.fields[key]?.required);
  const missing = required.filter((key) => !header?.fields.includes(key)).length;
  if (definition.oneOf?.every((key) => !header?.fields.includes(key))) return 0;
  return header && header.matches > 1 && missing <= required.length / 4
    ? header.matches - missing / 100
    : 0;
}

/** How many of the first rows read cleanly with the columns in the table's order. */
function shapeScore(definition: TableDefinition, { grid, dateSystem }: Source): number {
  const fields = Object.values(definition.fields);
  const rows = grid.slice(0, HEADER_SEARCH_ROWS).filter((row) => filledWidth(row) > 2);
  const readers = fields.map((field, column) =>
    cellReader(field, {
      header: field.header,
      cells: rows.map((row) => row[column]),
      dateSystem,
      tableUsesComma: () => false,
      notation: "point",
    }),
  );
  const fitting = rows.filter(
    (row) =>
      filledWidth(row) <= fields.length &&
      readers.every((read, column) => !(read(row[column]) instanceof Problem)),
  );
  // Where two tables fit, a text file's empty last fields still tell how many there are.
  return fitting.length > rows.length / 2
    ? fitting.length + (fitting[0]?.length === fields.length ? 0.5 : 0)
    : 0;
}

/**
 * The tables that a source may hold: by its name, as a publisher's download, by its headers or,
 * among `byShape`, by its values. More than one means that it cannot be told.
 */
export function recognise(
  source: Source,
  tables: readonly TableDefinition[],
  byShape: readonly TableDefinition[],
): TableDefinition[] {
  const named = tables.filter((table) => bearsName(table, source));
  if (named.length === 1) return named;
  const candidates = named.length > 0 ? named : tables;
  const ways = [
    () => candidates.filter((table) => source.file && table.fromDownload?.(source, new Findings())),
    () => best(candidates, (table) => headerScore(table, source)),
    () => (named.length > 0 ? named : best(byShape, (table) => shapeScore(table, source))),
  ];
  const found = ways.reduce<TableDefinition[]>(
    (earlier, way) => (earlier.length > 0 ? earlier : way()),
    [],
  );
  const hinted = found.filter((table) => plain(source.name).includes(plain(table.name)));
  return hinted.length === 1 ? hinted : found;
}

/** For a sheet that was not recognised: some of the table's headers, or a row with all its coded values. */
export function resembles(definition: TableDefinition, source: Source): boolean {
  const fields = Object.values(definition.fields);
  const coded = fields.flatMap(({ required, type }) =>
    required && type.kind === "choice" ? [type.options ?? []] : [],
  );
  const hasCodes = (row: readonly CellValue[]): boolean =>
    coded.every((options) =>
      row.some((cell) => typeof cell === "string" && options.includes(cell.trim().toUpperCase())),
    );
  const named = findHeader(definition, source)?.matches ?? 0;
  return (
    named > fields.length / 3 ||
    (coded.length > 1 && source.grid.slice(0, HEADER_SEARCH_ROWS).some(hasCodes))
  );
}
