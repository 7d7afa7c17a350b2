import { isoDay, isoMonth } from "../../core/calendar";
import { decimal } from "../../core/decimal";
import { isCellError, type CellValue } from "../cells";
import { Problem } from "../findings";
import { rawCell, type Field, type Row } from "../table";
import { dayText } from "../../core/wording";

/** The value as read or, where it could not be read, the cell as it came. */
export function valueOrRaw(row: Row, key: string): CellValue {
  const value = row[key];
  if (!(value instanceof Problem)) return value as CellValue;
  const raw = rawCell(row, key);
  return isCellError(raw) ? raw.error : raw === null ? null : String(raw);
}

/** Decimal point, no thousands, at least the format's decimals and never fewer than the value has. */
function numberForFile(value: number, { type }: Field): string {
  const declared = type.decimals ?? 0;
  const places = Math.max(declared, decimal(value).decimalPlaces());
  // 1.234 could be read back as a thousand and more.
  return decimal(value).toFixed(places === 3 && declared < 3 ? 4 : places);
}

export function textForFile(value: CellValue, field: Field): string {
  if (typeof value !== "number") return isCellError(value) ? value.error : String(value ?? "");
  return field.type.kind === "date" ? dayText(value) : numberForFile(value, field);
}

/** For a format that declares its month (AAAA-MM) and its date (AAAA-MM-DD) as text. */
export function isoText(value: CellValue, { type }: Field): CellValue {
  if (typeof value !== "number") return value;
  if (type.kind === "period") return isoMonth(value);
  return type.kind === "date" ? isoDay(value) : value;
}
