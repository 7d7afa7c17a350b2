import { dayShown, FIRST_YEAR, monthOf, partsOf, yearOf } from "../../../core/calendar";
import { plain } from "../../../core/plain-text";
import { dateOffset, textOf, type CellValue } from "../../../tables/cells";
import type { Findings } from "../../../tables/findings";
import { periodFromText } from "../../../tables/read/date-text";
import { HEADER_SEARCH_ROWS } from "../../../tables/read/layout";
import { ORIGIN_HEADERS, type Source } from "../../../tables/table";
import { isUnpublished, otherSeries } from "./rate-downloads";

type Cells = readonly CellValue[];

interface Observation {
  readonly series: string;
  readonly month: CellValue;
  readonly value: CellValue;
  readonly note?: string;
}

type Found = Observation & { readonly line: number };

/** Given the header's names, the way to read each row below it; undefined for another layout. */
type Shape = (
  names: readonly string[],
  header: Cells,
  titles: readonly Cells[],
) => ((cells: Cells) => Observation[]) | undefined;

const MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");
const PRELIMINARY = /\(\s*P\s*\)|^P$|preliminary/i;

/** How the publishers title a figure worked out from the index. */
const CHANGE =
  /(percent|pct|%|net)\.? ?(change|chg)|change from|rate of change|variaci[oó]n|cambio porcentual/i;
/** FRED's suffixes for the same, and for an index on another base. */
const TRANSFORMED = /_(CHG|CH1|PCH|PC1|PCA|CCH|CCA|LOG|NBD\d*)$/i;
/** No producer price index has been near this since 1990, and no yearly change has reached it. */
const LOWEST_INDEX = 30;

function seriesNamedIn(titles: readonly Cells[]): string {
  const row = titles.findLast(([label]) => /^series id:?(\s|$)/i.test(textOf(label)));
  return /^series id:?\s*(\S*)/i.exec((row ?? []).map(textOf).join(" "))?.[1] ?? "";
}

/** FRED dates a month on its first day, so 2/1/2018 and 1/2/2018 can only be February. */
function dayFirst(month: CellValue): CellValue {
  return typeof month === "string"
    ? month.replace(/^\s*(0?[2-9]|1[0-2])(\D)0?1(?=\D\d)/, "1$2$1")
    : month;
}

/** A column of dates, and one for each series. */
const fred: Shape = (names, header) => {
  const date = names.findIndex((name) => name === "date" || name === "observationdate");
  const series = names.flatMap((name, column) => (/^wp[su]/.test(name) ? [column] : []));
  if (date < 0 || series.length === 0) return undefined;
  return (cells) =>
    series.map((column) => ({
      series: textOf(header[column]),
      month: dayFirst(cells[date] ?? null),
      value: cells[column] ?? null,
    }));
};

/** A row for each month, M01 to M12; M13 is the year's mean. */
const blsColumns: Shape = (names, _, titles) => {
  const [series = -1, year = -1, month = -1] = ["seriesid", "year", "period"].map((name) =>
    names.indexOf(name),
  );
  const value = names.findIndex((name) => name === "value" || name === "observationvalue");
  if (Math.min(year, month) < 0) return undefined;
  if (value < 0) return names.some((name) => name.endsWith("change")) ? () => [] : undefined;
  const note = names.findIndex((name) => name.startsWith("footnote"));
  return (cells) => {
    const number = /^M(0\d|1[0-2])$/.exec(textOf(cells[month]))?.[1];
    const id = textOf(cells[series]) || seriesNamedIn(titles);
    return number
      ? [
          {
            series: id,
            month: `${textOf(cells[year])}-${number}`,
            value: cells[value] ?? null,
            note: textOf(cells[note]),
          },
        ]
      : [];
  };
};

/** A row for each year and a column for each month. */
const blsTable: Shape = (names, _, titles) => {
  if (names[0] !== "year" || !MONTHS.every((month) => names.includes(month))) return undefined;
  const series = seriesNamedIn(titles);
  return (cells) =>
    /^\d{4}$/.test(textOf(cells[0]))
      ? MONTHS.map((month) => ({
          series,
          month: `${textOf(cells[0])}-${month}`,
          value: cells[names.indexOf(month)] ?? null,
        }))
      : [];
};

/** In any spelling that a spreadsheet gives it, however old. NaN if it has none. */
function yearIn(month: CellValue, { dateSystem }: Source): number {
  const text = textOf(month);
  if (/^\d{5}([.,]\d+)?$/.test(text))
    return partsOf(dayShown(Number.parseFloat(text)) + dateOffset(dateSystem)).year;
  const long = /(?<!\d)(?:19|20)\d\d(?=(?:\d\d){0,2}(?!\d))/.exec(text)?.[0];
  if (long) return Number(long);
  // The oldest of these series start in 1947.
  const short = Number(/[-/. a-z](\d\d)(?: \d+:.*)?$/i.exec(text)?.[1]);
  return short + (short >= 47 ? 1900 : 2000);
}

/** FRED dates a quarter's or a year's mean on its first day, as if it were that month's. */
function isAveraged(found: readonly Found[]): boolean {
  const periods = new Set(found.map(({ month }) => periodFromText(textOf(month)) ?? NaN));
  const months = [...periods].map((period) => yearOf(period) * 12 + monthOf(period) - 1);
  const isEvery = (step: number): boolean =>
    months.every((month, at) => month % step === 0 && month - (months[0] ?? 0) === at * step);
  return months.length > 3 && (isEvery(3) || isEvery(12));
}

function isChange({ value }: Observation): boolean {
  return Number.parseFloat(textOf(value)) < LOWEST_INDEX;
}

function asTable(source: Source, found: readonly Found[]): Source {
  const isMarked = ({ value, note = "" }: Observation): boolean =>
    PRELIMINARY.test(textOf(value)) || PRELIMINARY.test(note);
  // Only a file that marks some month tells anything about the unmarked ones.
  const unmarked = found.some(isMarked) ? "Definitivo" : null;
  const rows = found.map((one): Cells => {
    const value =
      typeof one.value === "string" ? one.value.replace(/\(\s*[A-Z]\s*\)/g, "") : one.value;
    return [
      one.series,
      one.month,
      value,
      isMarked(one) ? "Preliminar" : unmarked,
      source.file?.label ?? source.name,
      one.line,
    ];
  });
  // Both publishers write a decimal point, and recent indices have three decimals.
  return {
    ...source,
    notation: "point",
    grid: [
      ["Serie", "Periodo", "Índice", "Estado", ORIGIN_HEADERS.file, ORIGIN_HEADERS.line],
      ...rows,
    ],
  };
}

/** A header and the rows under it. The BLS puts one under another for each view that is asked for. */
interface Block {
  readonly line: number;
  readonly read: (cells: Cells) => Observation[];
  /** Its titles or its headers say that it holds changes. */
  readonly isOfChanges: boolean;
  readonly found: Found[];
}

function blockAt(header: Cells, line: number, titles: readonly Cells[]): Block | undefined {
  const names = header.map((cell) => plain(textOf(cell)));
  const read = [fred, blsColumns, blsTable]
    .map((shape) => shape(names, header, titles))
    .find(Boolean);
  if (!read) return undefined;
  // Beside the index itself, a column of changes does no harm.
  const hasIndex = names.some((name) => name.endsWith("value")) || fred(names, header, titles);
  const labels = hasIndex ? [] : [...header, ...titles.flat()];
  return { line, read, isOfChanges: labels.some((cell) => CHANGE.test(textOf(cell))), found: [] };
}

function blocksOf({ grid }: Source): Block[] {
  if (!grid.slice(0, HEADER_SEARCH_ROWS).some((cells) => blockAt(cells, 0, []))) return [];
  const blocks: Block[] = [];
  let titles: Cells[] = [];
  for (const [index, cells] of grid.slice().entries()) {
    const [line, open] = [index + 1, blocks.at(-1)];
    const started = blockAt(cells, line, titles);
    const found = started ? [] : (open?.read(cells) ?? []);
    if (started) blocks.push(started);
    for (const one of found) open?.found.push({ ...one, line });
    titles = started || found.length > 0 ? [] : [...titles.slice(-HEADER_SEARCH_ROWS), cells];
  }
  return blocks;
}

export function indexDownload(source: Source, findings: Findings): Source | undefined {
  const blocks = blocksOf(source);
  const [first] = blocks;
  if (!first) return undefined;
  // The series go back to 1974, before any date that Liquida takes.
  const isUsable = ({ month, value }: Found): boolean =>
    !isUnpublished(value) && !(yearIn(month, source) < FIRST_YEAR);
  const indices = blocks.flatMap(({ found, isOfChanges }) => {
    const own = found.filter((one) => isUsable(one) && !TRANSFORMED.test(one.series));
    return isOfChanges || own.every(isChange) ? [] : own;
  });
  const hasChanges = blocks.some(({ found, isOfChanges }) => isOfChanges || found.some(isUsable));
  const refuse = (fault: string): Source =>
    otherSeries(
      source,
      first.line,
      `La descarga trae ${fault}. Descargue la serie mensual WPSFD4131 en sus valores originales («Original Data Value» en el BLS; «Index 1982=100» en FRED).`,
      findings,
    );
  if (indices.length === 0 && hasChanges)
    return refuse("una variación u otra transformación del índice, y no el índice");
  if (isAveraged(indices)) return refuse("un valor por trimestre o por año, y no el de cada mes");
  return asTable(source, indices);
}
