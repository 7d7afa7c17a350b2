import { listText, quoted } from "../../core/wording";
import { isBlank, type CellValue } from "../cells";
import type { Findings } from "../findings";
import type { Location } from "../location";
import { someRow } from "../rows";
import {
  ORIGIN_HEADERS,
  type Field,
  type Layout,
  type Source,
  type TableDefinition,
} from "../table";
import { fieldMeantBy } from "./likeness";
import { headerKey, namesAnotherUnit, nearest } from "./names";

/** Titles and notes may stand above the header. */
export const HEADER_SEARCH_ROWS = 30;

interface HeaderRow {
  readonly index: number;
  readonly texts: readonly string[];
  /** The field that each cell names, if any. */
  readonly fields: readonly (string | undefined)[];
  readonly matches: number;
}

interface Unknown {
  readonly text: string;
  readonly column: number;
  readonly meant: Field | undefined;
}

function spellingsOf(definition: TableDefinition): Map<string, string> {
  return new Map(
    Object.entries(definition.fields).flatMap(([field, { header, aliases = [] }]) =>
      [...aliases, header].map((spelling) => [headerKey(spelling), field] as const),
    ),
  );
}

/** The row that names most fields, if it names enough of them to be a header. */
export function findHeader(definition: TableDefinition, source: Source): HeaderRow | undefined {
  const spellings = spellingsOf(definition);
  const rows = source.grid.slice(0, HEADER_SEARCH_ROWS).map((row, index) => {
    const texts = row.map((cell) => (typeof cell === "string" ? cell : ""));
    const fields = texts.map((text) => spellings.get(headerKey(text)));
    return { index, texts, fields, matches: new Set(fields.filter(Boolean)).size };
  });
  const enough = Math.min(
    2,
    Object.values(definition.fields).filter((field) => field.required).length,
  );
  return rows.filter((row) => row.matches >= enough).sort((a, b) => b.matches - a.matches)[0];
}

/** `given` is what the file says over the field's column. */
export function checkUnit(
  field: Field,
  given: string,
  place: Location,
  findings: Findings,
): boolean {
  if (!namesAnotherUnit(given, [field.header, field.unit].join(" "))) return true;
  const message = `${quoted(given)} indica otra unidad que ${field.unit ?? `«${field.header}»`}. Convierta los valores y corrija el encabezado.`;
  findings.add("UNIDAD_DISTINTA", place, message);
  return false;
}

/** The headers that name no field, each with the absent field that it could be meant for. */
function unknownHeaders({ fields }: TableDefinition, header: HeaderRow): Unknown[] {
  const absent = Object.entries(fields).flatMap(([key, field]) =>
    header.fields.includes(key) ? [] : [field],
  );
  return header.texts.flatMap((text, column) =>
    text.trim() && !header.fields[column] && !Object.values<string>(ORIGIN_HEADERS).includes(text)
      ? [{ text, column, meant: fieldMeantBy(text, absent) }]
      : [],
  );
}

/** An optional column may be left out, but not lost to a slip in its header. */
function checkAbsent(
  field: Field,
  unknown: readonly Unknown[],
  place: Location,
  findings: Findings,
): boolean {
  const alike = unknown.find(({ meant }) => meant === field);
  const missing = `Falta la columna «${field.header}».`;
  if (field.required) {
    const guess =
      nearest(
        field.header,
        unknown.map(({ text }) => text),
      ) ?? alike?.text;
    const fix = guess
      ? `Si es ${quoted(guess)}, corrija ese encabezado.`
      : "Agréguela o corrija su encabezado.";
    findings.add("COLUMNA_FALTANTE", place, `${missing} ${fix}`);
    return false;
  }
  if (!alike || (field.type.kind === "text" && !field.affectsResult)) return true;
  findings.add(
    field.affectsResult ? "COLUMNA_FALTANTE" : "COLUMNA_DUDOSA",
    { ...place, column: alike.column },
    `${missing} Si es ${quoted(alike.text)}, corrija ese encabezado; si no, agréguela, aunque quede vacía.`,
  );
  return !field.affectsResult;
}

function checkPresent(
  field: Field,
  key: string,
  header: HeaderRow,
  place: Location,
  findings: Findings,
): boolean {
  const [first, last] = [header.fields.indexOf(key), header.fields.lastIndexOf(key)];
  if (first === last)
    return checkUnit(field, header.texts[first] ?? "", { ...place, column: first }, findings);
  findings.add(
    "COLUMNA_REPETIDA",
    { ...place, column: last },
    `Hay dos columnas para «${field.header}». Quite o renombre la que sobra.`,
  );
  return false;
}

export function filledWidth(row: readonly CellValue[]): number {
  return row.findLastIndex((cell) => !isBlank(cell)) + 1;
}

export function isEmpty({ grid }: Source): boolean {
  return !someRow(grid, (row) => filledWidth(row) > 0);
}

/** Without a header, the columns can only be the definition's own, in its order. */
function positionalLayout(
  definition: TableDefinition,
  source: Source,
  findings: Findings,
): Layout | undefined {
  const fields = Object.values(definition.fields);
  const least = fields.findLastIndex((field) => field.required) + 1;
  // Titles are short. A first record with a blank in it is not one, and must not be passed over.
  const firstRow = source.grid
    .slice(0, HEADER_SEARCH_ROWS)
    .findIndex((row) => row.filter((cell) => !isBlank(cell)).length >= Math.min(3, least));
  const order = listText(fields.map((field) => field.header));
  const place = { sheet: source.name, line: Math.max(firstRow, 0) + 1 };
  if (firstRow < 0 || someRow(source.grid, (row) => filledWidth(row) > fields.length)) {
    findings.add(
      "COLUMNA_FALTANTE",
      place,
      `No se encontró la fila de encabezados. Agréguela con estas columnas: ${order}.`,
    );
    return undefined;
  }
  findings.add(
    "SIN_ENCABEZADO",
    place,
    `No hay encabezados: las columnas se leyeron en este orden: ${order}.`,
  );
  const columns = Object.fromEntries(
    Object.keys(definition.fields).map((key, index) => [key, index]),
  );
  return { definition, source, columns, firstRow };
}

/** Undefined, with an error among the findings, when the columns cannot be told for certain. */
export function findLayout(
  definition: TableDefinition,
  source: Source,
  findings: Findings,
): Layout | undefined {
  const header = findHeader(definition, source);
  if (!header) return positionalLayout(definition, source, findings);
  const unknown = unknownHeaders(definition, header);
  const sound = Object.entries(definition.fields).map(([key, field]) => {
    const place = { sheet: source.name, line: header.index + 1, header: field.header };
    return header.fields.includes(key)
      ? checkPresent(field, key, header, place, findings)
      : checkAbsent(field, unknown, place, findings);
  });
  if (sound.includes(false)) return undefined;
  const columns = Object.fromEntries(
    header.fields.flatMap((key, index) => (key ? [[key, index] as const] : [])),
  );
  const [file, line] = [
    header.texts.indexOf(ORIGIN_HEADERS.file),
    header.texts.indexOf(ORIGIN_HEADERS.line),
  ];
  const origin = file >= 0 && line >= 0 ? { file, line } : undefined;
  return {
    definition,
    source,
    columns,
    origin,
    firstRow: header.index + 1,
    headerRow: header.index,
  };
}
