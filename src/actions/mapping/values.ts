import { cellFor } from "../../sheets/template";
import { isCellError, type CellValue, type DateSystem } from "../../tables/cells";
import { Problem } from "../../tables/findings";
import { cellReader } from "../../tables/read/row-reader";
import type { Field } from "../../tables/table";
import { quarterHour } from "../../tables/types/quarter-hour";
import { remembering } from "./remembering";
import { conceptsOf, valueKey } from "./words";

export type Value = string | number;

export function isMoment(field: Field): boolean {
  return field.type === quarterHour;
}

export function isMonth(field: Field): boolean {
  return field.type.kind === "period" && !isMoment(field);
}

/** A measure, as against a number that names something, such as an area or a year. */
export function isFigure({ type }: Field): boolean {
  return type.kind === "number" && type.numberFormat !== "0";
}

/** Reads cells one by one, with a decimal point unless `cells` show otherwise. */
export function readerOf(
  field: Field,
  cells: readonly CellValue[] = [],
  dateSystem: DateSystem = 1900,
): (cell: CellValue) => unknown {
  const { header } = field;
  return cellReader(field, {
    header,
    cells,
    dateSystem,
    tableUsesComma: () => false,
    notation: "point",
  });
}

export function problemWith(field: Field, cell: CellValue): Problem | undefined {
  const value = readerOf(field, [cell])(cell);
  return value instanceof Problem ? value : undefined;
}

/** A profile's value, as a cell that reads the same in any column. */
export function asCell(field: Field, value: Value, dateSystem: DateSystem): CellValue {
  const read = readerOf(field, [value])(value);
  return read instanceof Problem ? value : cellFor(field, read, dateSystem);
}

/** Ours for a value that the field does not read, where there can be no doubt of it. */
export function obviousValue(field: Field, cell: CellValue): string | undefined {
  const rules = conceptsOf(field).flatMap(({ values }) => values ?? []);
  if (rules.length === 0 || typeof cell !== "string") return undefined;
  const key = valueKey(cell);
  const value = rules
    .flatMap(([pattern, ours]) => (pattern.test(key) ? [key.replace(pattern, ours)] : []))
    .find((ours) => !problemWith(field, ours));
  return value !== undefined && problemWith(field, cell) ? value : undefined;
}

/** Gives ours for one of their values, or undefined to leave it as it is. */
export function translator(
  field: Field,
  stated: Readonly<Record<string, Value>> = {},
  dateSystem: DateSystem = 1900,
): (cell: CellValue) => CellValue | undefined {
  const ours = new Map(
    Object.entries(stated).map(([theirs, value]) => [
      valueKey(theirs),
      asCell(field, value, dateSystem),
    ]),
  );
  if (ours.size === 0 && !conceptsOf(field).some(({ values }) => values)) return () => undefined;
  return remembering((cell) => {
    if (isCellError(cell)) return undefined;
    const key = valueKey(cell);
    return ours.has(key) ? ours.get(key) : obviousValue(field, cell);
  });
}
