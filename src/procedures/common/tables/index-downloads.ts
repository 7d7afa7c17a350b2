import { FIRST_YEAR } from "../../../core/calendar";
import { plain } from "../../../core/plain-text";
import { textOf, type CellValue } from "../../../tables/cells";
import { HEADER_SEARCH_ROWS } from "../../../tables/read/layout";
import { ORIGIN_HEADERS, type Source } from "../../../tables/table";
import { isUnpublished } from "./rate-downloads";

type Cells = readonly CellValue[];

interface Observation {
  readonly series: string;
  readonly month: CellValue;
  readonly value: CellValue;
  readonly note?: string;
}

/** Given the header's names, the way to read each row below it; undefined for another layout. */
type Shape = (
  names: readonly string[],
  header: Cells,
  source: Source,
) => ((cells: Cells) => Observation[]) | undefined;

const MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");
const PRELIMINARY = /\(\s*P\s*\)|^P$|preliminary/i;

function seriesNamedAbove({ grid }: Source): string {
  const row = grid
    .slice(0, HEADER_SEARCH_ROWS)
    .find(([label]) => /^series id:/i.test(textOf(label)));
  return (row ?? [])
    .map(textOf)
    .join(" ")
    .replace(/^series id:/i, "")
    .trim();
}

/** A date, then a column for each series. */
const fred: Shape = ([first, ...series], header) => {
  if (!["date", "observationdate"].includes(first ?? "") || !/^wp[su]/.test(series[0] ?? ""))
    return undefined;
  return ([month = null, ...values]) =>
    series.map((_, index) => ({
      series: textOf(header[index + 1]),
      month,
      value: values[index] ?? null,
    }));
};

/** A row for each month, M01 to M12; M13 is the year's mean. */
const blsColumns: Shape = (names, _, source) => {
  const [series = -1, year = -1, month = -1, value = -1] = [
    "seriesid",
    "year",
    "period",
    "value",
  ].map((name) => names.indexOf(name));
  if (Math.min(year, month, value) < 0) return undefined;
  const note = names.findIndex((name) => name.startsWith("footnote"));
  return (cells) => {
    const number = /^M(0\d|1[0-2])$/.exec(textOf(cells[month]))?.[1];
    const id = textOf(cells[series]) || seriesNamedAbove(source);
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
const blsTable: Shape = (names, _, source) => {
  if (names[0] !== "year" || !MONTHS.every((month) => names.includes(month))) return undefined;
  const series = seriesNamedAbove(source);
  return (cells) =>
    /^\d{4}$/.test(textOf(cells[0]))
      ? MONTHS.map((month) => ({
          series,
          month: `${textOf(cells[0])}-${month}`,
          value: cells[names.indexOf(month)] ?? null,
        }))
      : [];
};

/** The series go back to 1974, before any date that Liquida takes. */
function isTooOld({ month }: Observation): boolean {
  return typeof month === "number"
    ? month < 32_874
    : Number.parseInt(textOf(month), 10) < FIRST_YEAR && /^\d{4}\D/.test(textOf(month));
}

function asTable(source: Source, found: readonly (Observation & { line: number })[]): Source {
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

export function indexDownload(source: Source): Source | undefined {
  for (const [index, header] of source.grid.slice(0, HEADER_SEARCH_ROWS).entries()) {
    const names = header.map((cell) => plain(textOf(cell)));
    const read = [fred, blsColumns, blsTable]
      .map((shape) => shape(names, header, source))
      .find(Boolean);
    if (!read) continue;
    const found = source.grid
      .slice()
      .flatMap((cells, row) =>
        row > index ? read(cells).map((one) => ({ ...one, line: row + 1 })) : [],
      );
    return asTable(
      source,
      found.filter((one) => !isUnpublished(one.value) && !isTooOld(one)),
    );
  }
  return undefined;
}
