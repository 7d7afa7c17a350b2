// What a user types in the form's boxes. It reads alike whatever the host's separators are.
import type { SheetArea } from "../../actions/workbook";
import { dayOf, isDay, partsOf } from "../../core/calendar";
import { significant } from "../../core/decimal";
import { MAX_COLUMNS } from "../../core/limits";
import { dayText, quoted } from "../../core/wording";
import { refuse } from "../../procedures/declarations/functions/arguments";
import {
  NAMESPACE,
  type FunctionDeclaration,
} from "../../procedures/declarations/functions/declaration";
import { areaAddress, sheetPrefix } from "../../sheets/address";
import { unquoted } from "../../sheets/review/formula-text";
import { area, MAX_ROWS } from "../../sheets/sheet-data";
import type { CellValue } from "../../tables/cells";
import { FormulaReader, positionOf } from "../formula-reader";

interface Reference {
  readonly area: SheetArea;
  /** Without its sheet, and with the `$` that the user typed. */
  readonly address: string;
}

export interface Constant {
  /** In US formula syntax. */
  readonly formula: string;
  readonly value: CellValue | CellValue[][];
}

const CELL = String.raw`\$?[A-Z]{1,3}\$?[1-9]\d*`;
const REFERENCE = new RegExp(`^=?(?:('.+'|[^!]+)!)?(${CELL}(?::${CELL})?)$`, "i");
const NUMBER = /^([+-]?(?:\d+\.?\d*|\.\d+)(?:E[+-]?\d+)?) ?(%?)$/i;
const DATE = /^(\d{1,2})[/-](\d{1,2})[/-](\d{4})$/;

export function referenceText(place: SheetArea): string {
  return sheetPrefix(place.sheet) + areaAddress(place);
}

/** Undefined if the text is no reference. One that names no sheet is on `sheet`. */
export function referenceIn(text: string, sheet: string): Reference | undefined {
  const [, named, address] = REFERENCE.exec(text.trim()) ?? [];
  if (address === undefined) return undefined;
  const corners = address.replaceAll("$", "").split(":").map(positionOf);
  const [rows, columns] = [corners.map(({ row }) => row), corners.map(({ column }) => column)];
  const [top, bottom] = [Math.min(...rows), Math.max(...rows)];
  const [left, right] = [Math.min(...columns), Math.max(...columns)];
  if (bottom >= MAX_ROWS || right >= MAX_COLUMNS) return undefined;
  const cells = area(top, left, bottom - top + 1, right - left + 1);
  return {
    area: { sheet: named === undefined ? sheet : unquoted(named), ...cells },
    address: address.toUpperCase(),
  };
}

function dateIn(text: string, label: string): (Constant & { value: number }) | undefined {
  const [day, month, year] = DATE.exec(text)?.slice(1).map(Number) ?? [];
  if (day === undefined || month === undefined || year === undefined) return undefined;
  const value = dayOf(year, month, day);
  if (partsOf(value).month !== month)
    refuse(label, `${quoted(text)} no es una fecha. Escriba día/mes/año.`);
  return { formula: `DATE(${year},${month},${day})`, value };
}

function scalarIn(text: string, label: string): Constant & { value: string | number } {
  const [, digits, percent] = NUMBER.exec(text) ?? [];
  if (digits !== undefined) {
    const value = significant(Number(digits) / (percent ? 100 : 1));
    return { formula: `${Number(digits)}${percent}`, value };
  }
  const date = dateIn(text, label);
  if (date) return date;
  // 1,500 is one figure or two, and a thousand times one or the other.
  if (/^[+-]?\d[\d.]*[, ][\d., ]+%?$/.test(text))
    refuse(label, "escriba el número con punto decimal y sin separador de miles.");
  if (/^\d+\/\d+\/\d+$/.test(text)) refuse(label, "escriba la fecha como 24/05/2018.");
  if (/^=|^[A-Z]+:[A-Z]+$|!/i.test(text))
    refuse(
      label,
      "escriba un valor, una celda o un rango como B2:M2. Calcule lo demás en la hoja.",
    );
  const value = /^".*"$/.test(text) ? unquoted(text) : text;
  return { formula: `"${value.replaceAll('"', '""')}"`, value };
}

/** A number, a date, a text or, for a range, several with `;` between them and `|` between rows. */
export function constantIn(text: string, label: string, isRange: boolean): Constant {
  if (!isRange || !/[;|]/.test(text)) return scalarIn(text.trim(), label);
  const rows = text.split("|").map((row) => row.split(";").map((one) => one.trim()));
  if (rows.some((row) => row.includes("") || row.length !== rows[0]?.length))
    refuse(label, "falta un valor en la lista.");
  const items = rows.map((row) => row.map((one) => scalarIn(one, label)));
  // An array constant takes neither DATE nor %.
  const written = items.map((row) =>
    row.map(({ formula, value }) => (typeof value === "number" ? value : formula)).join(","),
  );
  return {
    formula: `{${written.join(";")}}`,
    value: items.map((row) => row.map(({ value }) => value)),
  };
}

function entryOf(value: CellValue, isDate: boolean): string {
  if (typeof value === "number") return isDate && isDay(value) ? dayText(value) : String(value);
  if (typeof value !== "string") return "";
  const looksLikeDate = /^\d+\/\d+\/\d+$/.test(value);
  return referenceIn(value, "") || NUMBER.test(value) || looksLikeDate ? `"${value}"` : value;
}

/** The declaration's example, as the user would type it in each box. */
export function exampleEntries(declaration: FunctionDeclaration): string[] {
  const formula = `${NAMESPACE}.${declaration.name}(${declaration.example})`;
  const call = new FormulaReader(formula, "", [declaration], () => null).firstCall();
  return declaration.parameters.map(({ dates }, index) => {
    const given = call?.args[index]?.value ?? null;
    const rows = Array.isArray(given) ? given : [[given]];
    return rows.map((row) => row.map((cell) => entryOf(cell, dates)).join("; ")).join(" | ");
  });
}
