import { isCellError, type CellValue } from "../../tables/cells";
import { cellAt, type Rows } from "../../tables/rows";
import { rawCell, type Located, type Table } from "../../tables/table";
import { round } from "../../core/term";
import { cellAddress, sheetPrefix } from "../address";
import { FormulaWriter, holdsFrozen, textLiteral, wholeColumn } from "./formula";
import { isFigure, type Inputs, type Invariant } from "./inputs";

// Formulas follow a change of value by themselves. They cannot follow a sort, a new row or a new
// option, and would go on showing a plausible figure. Each guard turns to 1 on such a change.

export interface Guard {
  readonly sheet: string;
  readonly line: number | null;
  readonly description: string;
  /** Without "=". Gives 0 while all is as it was. */
  readonly formula: string;
}

function literal(raw: CellValue): string {
  if (typeof raw === "number") return String(raw);
  if (typeof raw === "boolean") return raw ? "TRUE" : "FALSE";
  return textLiteral(raw === null || isCellError(raw) ? "" : raw);
}

/** Excel refuses a longer text inside a formula. */
const LONGEST_LITERAL = 255;

function rowGuard(row: Located, watched: ReadonlySet<string>): Guard {
  const { source, columns, definition } = row.layout;
  const fields = [...watched].filter(
    (field) => field in columns && literal(rawCell(row, field)).length <= LONGEST_LITERAL,
  );
  const tests = fields.map((field) => {
    const cell = sheetPrefix(source.name) + cellAddress(row.line - 1, columns[field] ?? 0);
    return `(${cell}=${literal(rawCell(row, field))})`;
  });
  const description = `Siguen igual: ${fields.map((field) => definition.fields[field]?.header).join(", ")}`;
  return { sheet: source.name, line: row.line, description, formula: `1-${tests.join("*")}` };
}

function countIn(
  grid: Rows,
  column: number,
  counts: (cell: CellValue | undefined) => boolean,
): number {
  let count = 0;
  for (let row = 0; row < grid.length; row += 1) if (counts(cellAt(grid, row, column))) count += 1;
  return count;
}

/** A count of numbers notices a row added or removed, and a figure retyped as text. */
function countGuards({ layout, sheet }: Table): Guard[] {
  if (!layout) return [];
  const counted = Object.entries(layout.definition.fields).filter(
    ([, field]) => field.required && isFigure(field),
  );
  const guard = (
    key: string,
    counter: string,
    counts: (cell: CellValue | undefined) => boolean,
  ): Guard => {
    const column = layout.columns[key] ?? 0;
    const count = countIn(layout.source.grid, column, counts);
    const description = `La columna ${layout.definition.fields[key]?.header ?? key} tiene la misma cantidad de datos`;
    return {
      sheet,
      line: null,
      description,
      formula: `IF(${counter}(${sheetPrefix(sheet)}${wholeColumn(column)})=${count},0,1)`,
    };
  };
  if (counted.length > 0)
    return counted.map(([key]) => guard(key, "COUNT", (cell) => typeof cell === "number"));
  const [firstField = ""] = Object.keys(layout.definition.fields);
  // COUNTA counts empty text too.
  return [guard(firstField, "COUNTA", (cell) => (cell ?? null) !== null)];
}

/** A rate typed as 3 for 3 % would be refused by Validar, but a formula takes it. */
function boundsGuards({ layout, sheet }: Table): Guard[] {
  if (!layout) return [];
  return Object.entries(layout.definition.fields).flatMap(([key, { header, type }]) => {
    const column = layout.columns[key];
    const { min = -Infinity, max = Infinity } = type.bounds ?? {};
    const limits = Object.entries({ MIN: min, MAX: max }).filter(([, limit]) =>
      Number.isFinite(limit),
    );
    if (column === undefined || limits.length === 0) return [];
    const isOutside = (cell: unknown): boolean =>
      typeof cell === "number" && (cell < min || cell > max);
    // A row of totals may be out of bounds already.
    if (countIn(layout.source.grid, column, isOutside) > 0) return [];
    const range = sheetPrefix(sheet) + wholeColumn(column);
    const tests = limits.map(([name, limit]) => `IF(${name}(${range},${limit})=${limit},0,1)`);
    const description = `La columna ${header} sigue dentro de sus límites`;
    return { sheet, line: null, description, formula: tests.join("+") };
  });
}

function invariantGuard(invariant: Invariant, writer: FormulaWriter): Guard {
  const { sheet, term, description = "Ninguna fila quedó fuera de las sumas" } = invariant;
  const rounded = round(term, 0);
  const formula = `IF(${writer.write(rounded)}=${rounded.value.toFixed()},0,1)`;
  return { sheet, line: null, description, formula };
}

export function guardsOf(tables: readonly Table[], inputs: Inputs, controlSheet: string): Guard[] {
  const writer = new FormulaWriter(controlSheet, "excel");
  const invariants = inputs.invariants.filter(({ term }) => !holdsFrozen(term));
  return [
    ...tables.flatMap(countGuards),
    ...tables.flatMap(boundsGuards),
    ...invariants.map((invariant) => invariantGuard(invariant, writer)),
    ...[...inputs.watched].map(([row, fields]) => rowGuard(row, fields)),
  ];
}
