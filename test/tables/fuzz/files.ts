// Known tables, and the many ways in which people save them as text.
import fc from "fast-check";
import { EXCHANGE_RATES } from "../../../src/procedures/common/tables/exchange-rates";
import { INDICES } from "../../../src/procedures/common/tables/indices";
import { TARIFF_INCOMES, COSTS } from "../../../src/procedures/sst/tables/cost-tables";
import { DEMAND } from "../../../src/procedures/sst/tables/demand-tables";
import { FORMATO_1 } from "../../../src/procedures/sst/tables/formats/formato1";
import { TOLLS } from "../../../src/procedures/sst/tables/toll-tables";
import { serial } from "../../support/cases";
import { between, pick } from "./support";

/** A cell as it is written, with a point for a decimal mark, and as it must be read. */
type Cell = { text: string; value: unknown; isDecimal?: true };

const same = (value: string | number): Cell => ({ text: String(value), value });
const blank: Cell = { text: "", value: null };

function fixed(units: number, places: number): Cell {
  const text = (units / 10 ** places).toFixed(places);
  return { text, value: Number(text), isDecimal: true };
}

function day(offset: number): Cell {
  const iso = new Date(Date.UTC(2018, 0, 1 + offset)).toISOString().slice(0, 10);
  return { text: iso.split("-").reverse().join("/"), value: serial(iso) };
}

const PIECES = [...',;|\t"\n', "Año", "línea", "Total", "Ñ", " €", "1,5", "S.A.", " ", "<br>"];
const freeText = fc.string({ unit: pick(...PIECES), maxLength: 5 }).map((text): Cell => {
  return { text, value: text.replace(/\s+/g, " ").trim() || null };
});

const seeds = fc.record({
  n: between(1, 99_999_999),
  part: pick("MAT", "AT", "MT").map(same),
  user: pick("L", "R").map(same),
  note: freeText,
});

/** Each gives its table's cells in order; `index` keeps the rows' keys apart. */
const ROWS: [any, (seed, index: number) => Cell[]][] = [
  [
    FORMATO_1,
    ({ n, part, user, note }, index) => [
      ...["LDS", index + 1, "SE0001", "B0001"].map(same),
      ...[part, fixed(229, 1), blank, user, same(201801 + (n % 12)), same(n), same("SST-SCT")],
      ...[fixed(10_000, 4), fixed(n, 2), note],
    ],
  ],
  [
    COSTS,
    ({ n, part, note }, index) => [
      ...[same(index + 1), same("REP"), part],
      { text: `${note.text} SET`, value: `${note.value ?? ""} SET`.trim() },
      ...[blank, fixed(n, 2), fixed(3000 + (n % 900), 3), n % 2 ? day(n % 365) : blank, blank],
    ],
  ],
  [
    TOLLS,
    ({ n }, index) => [
      ...[same(1), same("REP"), day(index * 20)],
      ...[1, 2, 3].map((level) => fixed((n % 9000) * level, 4)),
    ],
  ],
  [DEMAND, ({ n, part, user }, index) => [same(index + 1), same(201905), part, user, fixed(n, 1)]],
  [
    TARIFF_INCOMES,
    ({ n, part }, index) => [
      ...[same(index + 1), same("REP"), part, same(2018), fixed(n, 2), fixed(3249, 3)],
    ],
  ],
  [EXCHANGE_RATES, ({ n }, index) => [day(index), fixed(3000 + (n % 900), 3)]],
  [
    INDICES,
    ({ n }, index) => [same("WPSFD4131"), same(201801 + index), fixed((n % 9) + 2001, 1), blank],
  ],
];

export const tables = fc
  .tuple(pick(...ROWS), fc.array(seeds, { minLength: 1, maxLength: 8 }))
  .map(([[definition, rowOf], rows]) => ({
    name: definition.name as string,
    // Optional columns at the end stay blank.
    rows: rows
      .map(rowOf)
      .map((cells) => Object.keys(definition.fields).map((_, at) => cells[at] ?? blank)),
  }));

type Known = { name: string; rows: Cell[][] };

export const definitionOf = ({ name }: Known) => ROWS.find(([table]) => table.name === name)[0];

export function valuesOf(known: Known) {
  const keys = Object.keys(definitionOf(known).fields);
  return known.rows.map((row) => Object.fromEntries(keys.map((key, at) => [key, row[at].value])));
}

/** A row that was read, without its place. */
export const valuesIn = (known: Known) => (row) =>
  Object.fromEntries(Object.keys(definitionOf(known).fields).map((key) => [key, row[key]]));

const HEADERS = {
  plain: (header: string) => header,
  upper: (header: string) => header.toUpperCase(),
  unaccented: (header: string) => header.normalize("NFD").replace(/\p{M}/gu, ""),
  noted: (header: string) => `${header} (1) *`,
  wrapped: (header: string) => header.replace(" ", "\n"),
};

const ENCODINGS = {
  utf8: (text: string) => Buffer.from(text),
  utf8Marked: (text: string) => Buffer.from(`\uFEFF${text}`),
  windows: (text: string) => Buffer.from(text.replaceAll("€", "\x80"), "latin1"),
  utf16: (text: string) => Buffer.from(text, "utf16le"),
  utf16Marked: (text: string) => Buffer.from(`\uFEFF${text}`, "utf16le"),
  utf16BigEndian: (text: string) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
};

const TITLES = ["EMPRESA S.A.", "Reporte de ventas, enero de 2018", "Fuente: SAP; v2", "", "a | b"];

export const layouts = fc.record({
  separator: pick(",", ";", "\t", "|"),
  mark: pick(".", ","),
  quotesAll: fc.boolean(),
  newline: pick("\n", "\r\n", "\r"),
  ending: pick("", "\n", "\n\n", "\n\x1a"),
  encoding: pick(...Object.keys(ENCODINGS)),
  headers: pick(...Object.keys(HEADERS)),
  titles: fc.array(pick(...TITLES), { maxLength: 4 }),
  /** As a spreadsheet saves them: every line as wide as the table. */
  isPadded: fc.boolean(),
  order: fc.array(between(0, 99), { maxLength: 14 }),
  between: pick("nothing", "blank", "header"),
  /** A last column of the user's own, left blank. */
  hasExtra: fc.boolean(),
  hasTotal: fc.boolean(),
  footnote: pick("", "Nota: cifras preliminares, sin IGV"),
});

export function gridOf(known: Known, layout): string[][] {
  const fields = Object.values<any>(definitionOf(known).fields);
  const rank = (column: number) => layout.order[column] ?? 100;
  const order = fields.map((_, column) => column).sort((a, b) => rank(a) - rank(b));
  const ordered = (cells: string[], extra = "") => [
    ...order.map((column) => cells[column]),
    ...(layout.hasExtra ? [extra] : []),
  ];
  const lone = (text: string) => [text, ...Array(layout.isPadded ? header.length - 1 : 0).fill("")];
  const header = ordered(
    fields.map((field) => HEADERS[layout.headers](field.header)),
    "Revisado por",
  );
  const [first, ...others] = known.rows.map((row) =>
    ordered(row.map(({ text, isDecimal }) => (isDecimal ? text.replace(".", layout.mark) : text))),
  );
  const total = known.rows[0].map(({ isDecimal }, at) => (isDecimal ? "9" : at ? "" : "TOTAL"));
  return [
    ...layout.titles.map(lone),
    header,
    first,
    ...{ nothing: [], blank: [lone("")], header: [header] }[layout.between],
    ...others,
    ...(layout.hasTotal ? [ordered(total)] : []),
    ...(layout.footnote ? [lone(layout.footnote)] : []),
  ];
}

export function quoted(cell: string, { separator, quotesAll }): string {
  const needsQuotes = quotesAll || cell.includes(separator) || /["\n]/.test(cell);
  return needsQuotes ? `"${cell.replaceAll('"', '""')}"` : cell;
}

export function bytesOf(grid: string[][], layout, quote = quoted): Buffer {
  const lines = grid.map((row) => row.map((cell) => quote(cell, layout)).join(layout.separator));
  const text = lines.join(layout.newline) + layout.ending.replaceAll("\n", layout.newline);
  return ENCODINGS[layout.encoding](text);
}
