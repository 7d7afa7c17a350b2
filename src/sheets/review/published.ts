import { keyOf } from "../../core/grouping";
import { plain } from "../../core/plain-text";
import { UserError } from "../../core/user-error";
import { listText } from "../../core/wording";
import { isBlank, textOf, type CellValue } from "../../tables/cells";
import { Problem } from "../../tables/findings";
import { HEADER_SEARCH_ROWS } from "../../tables/read/layout";
import { headerKey } from "../../tables/read/names";
import type { Source } from "../../tables/table";
import { number } from "../../tables/types/number";
import type { Results, ResultRow } from "../results";
import { byName, changeOf, isKey, type ResultChange } from "./result-changes";
import { resultLabel } from "./result-labels";

// A table pasted from a resolution: its columns are named like a table of the results.

export interface PublishedChange extends ResultChange {
  /** The row that it is in: Liquida's, if it has one. */
  readonly record: ResultRow;
}

export interface PublishedComparison {
  /** What the table was taken to be. */
  readonly subject: string;
  /** Its headers fit other tables as well, and its figures are nearest to this one's. */
  readonly isGuessed?: true;
  readonly compared: number;
  /** `before` is Liquida's figure and `after` the published one; null where a side lacks the row. */
  readonly changes: readonly PublishedChange[];
}

interface Target {
  readonly name: string;
  readonly rows: readonly ResultRow[];
}

type NameKey = (name: string | number) => string;

/** The results, and how else their procedure has them printed and named. */
interface Comparable {
  readonly outcome: { readonly results: Results };
  readonly procedure: {
    readonly asPublished?: (results: Results, titles: string) => Results;
    readonly nameKey?: NameKey;
  };
}

function targetsOf({ outcome: { results }, procedure }: Comparable, { grid }: Source): Target[] {
  const titles = plain(grid.slice(0, HEADER_SEARCH_ROWS).flat().map(textOf).join());
  return Object.entries({ ...results, ...procedure.asPublished?.(results, titles) })
    .map(([name, rows]) => ({ name, rows }))
    .filter(({ rows }) => rows.length > 0);
}

const SYNONYMS: Readonly<Record<string, string>> = {
  areademanda: "area",
  acumuladomat: "mat",
  acumuladoat: "at",
  acumuladomt: "mt",
  distribuidora: "empresa",
  codigoinstalacion: "instalacion",
};

function columnsOf(cells: readonly CellValue[], sample: ResultRow): Map<string, number> {
  const names = cells.map((cell) => headerKey(textOf(cell))).map((name) => SYNONYMS[name] ?? name);
  return new Map(
    Object.keys(sample)
      .map((column) => [column, names.indexOf(headerKey(column))] as const)
      .filter(([, index]) => index >= 0),
  );
}

function publishedRows(
  source: Source,
  headerRow: number,
  columns: ReadonlyMap<string, number>,
  keys: readonly string[],
): ResultRow[] {
  const figures = [...columns].filter(([column]) => !keys.includes(column));
  const body = source.grid
    .slice(headerRow + 1)
    .map((cells, index) => ({ cells, line: headerRow + index + 2 }));
  // Units, and the header again after a page break, have no digits under the figures.
  const records = body.filter(({ cells }) =>
    figures.some(([, index]) => /\d|^[-–—]+$/.test(textOf(cells[index]))),
  );
  const everyFigure = records.flatMap(({ cells }) => figures.map(([, index]) => cells[index]));
  const read = number().readerFor({
    header: "",
    cells: everyFigure,
    dateSystem: source.dateSystem,
    tableUsesComma: () => false,
    notation: source.notation,
  });
  const above: Record<string, string> = {};
  return records.map(({ cells, line }) => {
    for (const key of keys)
      above[key] = textOf(cells[columns.get(key) ?? -1]) || (above[key] ?? "");
    const values = figures
      .filter(([, index]) => !isBlank(cells[index]))
      .map(([column, index]) => {
        const cell = cells[index];
        const value = read(typeof cell === "number" ? cell : textOf(cell));
        if (value instanceof Problem)
          throw new UserError(`${source.name}, fila ${line}: ${value.message}`);
        return [column, value] as const;
      });
    return { ...above, ...Object.fromEntries(values) };
  });
}

function compareWith(
  { name, rows }: Target,
  source: Source,
  nameKey: NameKey,
): PublishedComparison | undefined {
  const [sample = {}] = rows;
  const keys = Object.keys(sample).filter((column) => isKey(column, sample[column]));
  const headers = source.grid.slice(0, HEADER_SEARCH_ROWS).map((cells) => columnsOf(cells, sample));
  const headerRow = headers.findIndex(
    (columns) => keys.every((key) => columns.has(key)) && columns.size > keys.length,
  );
  const columns = headers[headerRow];
  if (!columns) return undefined;
  const identity = (row: ResultRow): string => keyOf(...keys.map((key) => nameKey(row[key] ?? "")));
  const ours = byName(rows, identity);
  const theirs = byName(publishedRows(source, headerRow, columns, keys), identity);
  const figures = [...columns.keys()].filter((column) => !keys.includes(column));
  const pairs = [...new Map([...theirs, ...ours])].flatMap(([key, row]) =>
    figures.map((column) => ({
      ...changeOf(name, row, column, [ours.get(key), theirs.get(key)]),
      record: row,
    })),
  );
  const compared = pairs.filter(isOnBothSides).length;
  return {
    subject: resultLabel(name),
    compared,
    changes: pairs.filter(({ before, after }) => before !== after),
  };
}

export function isOnBothSides({ before, after }: ResultChange): boolean {
  return before !== null && after !== null;
}

/** Rows that the user did not paste say nothing of which table it is. */
function distance({ changes }: PublishedComparison): number {
  return changes.filter(isOnBothSides).reduce((total, { gap }) => total + Math.abs(gap), 0);
}

/** A table of tolls whose title does not say which they are is compared with the nearest. */
export function comparePublished(subject: Comparable, source: Source): PublishedComparison {
  const { nameKey = (name): string => plain(String(name)) } = subject.procedure;
  const found = targetsOf(subject, source).flatMap(
    (target) => compareWith(target, source, nameKey) ?? [],
  );
  const [best, next] = found.sort((a, b) => b.compared - a.compared || distance(a) - distance(b));
  if (best) {
    const isGuessed = next?.compared === best.compared && distance(best) > 0;
    return isGuessed ? { ...best, isGuessed } : best;
  }
  const example = listText(
    Object.keys(Object.values(subject.outcome.results)[0]?.[0] ?? {}).map(resultLabel),
  );
  throw new UserError(
    `${source.name}: no se reconoce la tabla publicada. Sus encabezados deben nombrar las filas y al menos una cifra del resultado, como ${example}.`,
  );
}
