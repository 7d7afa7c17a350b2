import type { Day } from "../../../core/calendar";
import { plain } from "../../../core/plain-text";
import { dayText, quoted } from "../../../core/wording";
import type { CellValue, Grid } from "../../../tables/cells";
import { Findings } from "../../../tables/findings";
import { findLayout } from "../../../tables/read/layout";
import { nearest } from "../../../tables/read/names";
import type { Fields, Source } from "../../../tables/table";
import {
  day,
  isOmitted,
  refuse,
  single,
  word,
  type Reader,
} from "../../declarations/functions/arguments";
import { cached, optional, required, type Parameter } from "../../declarations/functions/declare";
import ValoresFijados from "../bundled/2017/ValoresFijados.csv";
import { LOOKUP_BUNDLE } from "../bundled/lookup-bundle";
import type { DatedRow, DatedTable, Dating } from "../tables/dated-table";
import { readDated, Tariffs, validityText } from "../tables/tariffs";

const KNOWN = { ...LOOKUP_BUNDLE, ValoresFijados };

export const onDate = required("fecha", day, "Día cuya tarifa se busca.");

export const label: Reader<string> = {
  range: false,
  dates: false,
  read(given, name) {
    const value = single(given, name);
    if (isOmitted(value)) refuse(name, "está vacío.");
    if (typeof value === "string" || typeof value === "number") return String(value);
    return refuse(name, "no es un texto ni un número. Revise si la celda tiene un error.");
  },
};

/** What each word stands for, whatever its case and accents. */
export function wordFor<const T>(meanings: Readonly<Record<string, T>>): Reader<T> {
  const words = Object.keys(meanings);
  const { read } = word(
    (text) => meanings[words.find((one) => plain(one) === plain(text)) ?? ""],
    words,
  );
  return { ...label, read: (given, name) => read(label.read(given, name), name) };
}

function cellOf(given: unknown): CellValue {
  const value = single(given, "tabla") ?? null;
  return typeof value === "object" && value !== null ? { error: "error" } : (value as CellValue);
}

/** Desktop Excel passes a blank as 0. Only under a figure can it be a real zero. */
function withBlanks(table: DatedTable, source: Source): Source {
  const columns = Object.entries(findLayout(table, source, new Findings())?.columns ?? {});
  const figures = columns.flatMap(([key, column]) => {
    const field = table.fields[key];
    return field?.type.kind === "number" && !field.oncePerBlock ? [column] : [];
  });
  const grid = source.grid.slice().map((cells) => {
    const isRecord = cells.filter(Boolean).length > 0;
    return cells.map((cell, column) =>
      cell === 0 && !(isRecord && figures.includes(column)) ? null : cell,
    );
  });
  return { ...source, grid };
}

function tariffsIn(table: DatedTable, grid: Grid): Tariffs {
  const findings = new Findings();
  const source = withBlanks(table, { name: table.name, grid, dateSystem: 1900, isText: false });
  const rows = grid.flat().some(Boolean) ? readDated(table, source, findings) : [];
  const error = findings.list().find(({ severity }) => severity === "error");
  if (error) {
    const place = [`fila ${error.line ?? 1} del rango`, error.header].filter(Boolean).join(", ");
    refuse(`tabla (${place})`, error.message);
  }
  return new Tariffs(KNOWN, () => rows);
}

const BUNDLED = new Tariffs(KNOWN, () => []);

/**
 * The user's editions come as an argument because a spreadsheet recalculates a call only when an
 * argument changes: read behind its back, a corrected tariff would leave the old answer showing.
 */
export function editionsOf(table: DatedTable): Parameter<Tariffs> {
  const parse = cached((json: string) => tariffsIn(table, JSON.parse(json) as Grid), 100);
  const read = (given: unknown, name: string): Tariffs => {
    if (!Array.isArray(given) || !given.every(Array.isArray))
      refuse(name, `debe ser el rango de la hoja ${table.name}.`);
    return parse(JSON.stringify((given as unknown[][]).map((row) => row.map(cellOf))));
  };
  return optional(
    "tabla",
    { range: true, dates: true, read },
    BUNDLED,
    `Rango de la hoja ${table.name}, con sus encabezados. Si se omite, solo se conocen las resoluciones de abril de 2017, sin sus modificatorias.`,
  );
}

export function outOfValidity(table: DatedTable, editions: readonly Dating[], date: Day): never {
  return refuse(
    "fecha",
    `ninguna resolución conocida rige el ${dayText(date)} para ese dato; se conoce ${validityText(editions)}. Cargue la vigente en la hoja ${table.name} y pase su rango en «tabla».`,
  );
}

export interface Wanted<F extends Fields> {
  readonly identity: string;
  /** The argument to blame if no edition has it, and what it held. */
  readonly argument: string;
  readonly text: string;
  /** How the user would write the rows that could have been meant. */
  readonly nameOf: (row: DatedRow<F>) => string | undefined;
}

export function lookUp<F extends Fields>(
  tariffs: Tariffs,
  table: DatedTable<F>,
  date: Day,
  wanted: Wanted<F>,
): DatedRow<F> {
  const editions = tariffs.subjects(table).get(wanted.identity);
  if (editions)
    return tariffs.find(table, wanted.identity, date) ?? outOfValidity(table, editions, date);
  const guess = nearest(
    wanted.text,
    tariffs.all(table).flatMap((row) => wanted.nameOf(row) ?? []),
  );
  const fix = guess ? `¿Quiso decir «${guess}»?` : "Escríbalo como en la resolución.";
  return refuse(
    wanted.argument,
    `${quoted(wanted.text)} no figura en ${table.name} con esos datos. ${fix}`,
  );
}
