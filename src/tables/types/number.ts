import { powerOfTen, significant } from "../../core/decimal";
import { Problem } from "../findings";
import { unitOf } from "../read/names";
import { evidenceOf, plainNumber, readingsOf, type Readings } from "../read/number-text";
import type { ColumnContext, FieldType, Filled, Notation } from "../table";
import { countText, numberText, quoted } from "../../core/wording";

export interface NumberRules {
  /** More than these is a warning; left out, any number of them is fine. */
  readonly decimals?: number;
  /** The norm's length, decimals included: `10.4` is 10 digits of which 4 are decimals. */
  readonly digits?: number;
  /** A year or a code, which a fraction makes meaningless. */
  readonly whole?: true;
  readonly min?: number;
  readonly max?: number;
  /** Replaces "debe estar entre … y …" in the message. */
  readonly demand?: string;
  readonly percent?: true;
  readonly format?: string;
  readonly options?: readonly number[];
}

const NOTATION_NAMES: Readonly<Record<Notation, string>> = {
  point: "punto decimal",
  comma: "coma decimal",
};

const MARKS = { point: ".", comma: ",", none: undefined };

/** Tells what is wrong with a value, if anything. */
function rangeCheck(rules: NumberRules): (value: number) => Problem | undefined {
  const { whole, min = -Infinity, max = Infinity, digits = 15, decimals = 0 } = rules;
  const wholeDigits = rules.digits === undefined ? digits : digits - decimals;
  const tooLong = powerOfTen(wholeDigits);
  return (value) => {
    if (whole && !Number.isInteger(value)) {
      return new Problem("FUERA_DE_RANGO", `${value} no es un número entero. Corríjalo.`);
    }
    if (value < min || value > max) {
      const bounds =
        max === Infinity ? `no puede ser menor que ${min}` : `debe estar entre ${min} y ${max}`;
      return new Problem(
        "FUERA_DE_RANGO",
        `El valor ${rules.demand ?? bounds}, y es ${value}. Corríjalo.`,
      );
    }
    if (Math.abs(value) < tooLong) return undefined;
    return new Problem(
      "LONGITUD",
      `${value} tiene más de ${wholeDigits} dígitos enteros. Revise el valor y su unidad.`,
    );
  };
}

/** Undefined where the column leaves it open; such cells then get a message, never a guess. */
function notationOf(column: ColumnContext, rules: NumberRules): Notation | undefined {
  const { notation, doubtful } = evidenceOf(column.cells);
  if (notation || doubtful.length === 0) return notation;
  const rangeProblem = rangeCheck(rules);
  // An exchange rate of 3,161 can only be three soles and a bit.
  const fits = (way: Notation): boolean => doubtful.some((cell) => !rangeProblem(cell[way]));
  if (fits("point") !== fits("comma")) return fits("point") ? "point" : "comma";
  if (column.notation) return column.notation;
  // 54.211 is how the norms themselves write a field with three decimals or more.
  const isNormNotation =
    (rules.decimals ?? 0) >= 3 &&
    doubtful.every((cell) => Math.abs(cell.point) < Math.abs(cell.comma));
  return isNormNotation && !column.tableUsesComma() ? "point" : undefined;
}

function markProblem(
  text: string,
  readings: Readings,
  column: ColumnContext,
  rules: NumberRules,
): Problem | undefined {
  const invalid = (cause: string): Problem =>
    new Problem("NUMERO_INVALIDO", `${quoted(text)} ${cause}`);
  if (readings.lostDigits) {
    return invalid(
      "perdió dígitos al guardarse en notación científica. Vuelva a exportarlo con formato de número.",
    );
  }
  if (readings.isPercent && !rules.percent)
    return invalid("es un porcentaje y aquí va un número. Corríjalo.");
  if (
    readings.currency &&
    readings.currency !== (unitOf(column.header, "currency") ?? readings.currency)
  ) {
    return invalid("está en otra moneda que la columna. Conviértalo o quite el símbolo.");
  }
  return undefined;
}

function inNotation(
  text: string,
  readings: Readings,
  notation: Notation | undefined,
): number | Problem {
  const { point, comma } = readings;
  if (point === undefined && comma === undefined) {
    return new Problem(
      "NUMERO_INVALIDO",
      `${quoted(text)} no es un número. Escriba solo la cifra, como 1234.50.`,
    );
  }
  const value = point === comma ? point : notation && readings[notation];
  if (value !== undefined) return value;
  if (notation) {
    const cause = `no sigue al resto de la columna, que usa ${NOTATION_NAMES[notation]}`;
    return new Problem(
      "NOTACION_MIXTA",
      `${quoted(text)} ${cause}. Escriba toda la columna igual.`,
    );
  }
  return new Problem(
    "NUMERO_AMBIGUO",
    `${quoted(text)} puede ser ${String(point)} o ${String(comma)}, y ninguna otra celda de la columna lo aclara. Escríbalo sin separador de miles o con otra cantidad de decimales, o indique el separador decimal al importar.`,
  );
}

function readerFor(column: ColumnContext, rules: NumberRules): (cell: Filled) => number | Problem {
  // Whole numbers read the same either way, so most columns never need it worked out.
  let decided: { readonly notation?: Notation } | undefined;
  const notation = (): Notation | undefined =>
    (decided ??= { notation: notationOf(column, rules) }).notation;
  const mark = (): string | undefined => MARKS[notation() ?? "none"];
  const fromText = (text: string): number | Problem => {
    const plain = plainNumber(text, mark);
    if (plain !== undefined) return plain;
    const readings = readingsOf(text);
    return markProblem(text, readings, column, rules) ?? inNotation(text, readings, notation());
  };
  const rangeProblem = rangeCheck(rules);
  return (cell) => {
    const value = typeof cell === "number" ? significant(cell) : fromText(String(cell));
    return value instanceof Problem ? value : (rangeProblem(value) ?? value);
  };
}

function surplusDecimals(value: number, decimals: number | undefined): Problem | undefined {
  if (decimals === undefined || Number.isInteger(value)) return undefined;
  const scale = powerOfTen(decimals);
  if (Math.round(value * scale) / scale === value || Number(value.toFixed(decimals)) === value)
    return undefined;
  const allowed =
    decimals === 0 ? "va sin decimales" : `admite ${countText(decimals, "decimal", "decimales")}`;
  return new Problem(
    "DECIMALES",
    `El campo ${allowed} y tiene ${value}. Redondéelo, por ejemplo a ${numberText(value, decimals)}.`,
  );
}

export function decimalsFormat(decimals: number): string {
  return decimals === 0 ? "#,##0" : `#,##0.${"0".repeat(decimals)}`;
}

export function number(rules: NumberRules = {}): FieldType<number> {
  const { decimals, whole, percent } = rules;
  const precision =
    decimals === undefined ? "" : `, ${countText(decimals, "decimal", "decimales")}`;
  return {
    kind: "number",
    description: percent ? "porcentaje" : whole || decimals === 0 ? "entero" : `número${precision}`,
    numberFormat: rules.format ?? (whole ? "0" : percent ? "0.00%" : decimalsFormat(decimals ?? 2)),
    decimals,
    bounds: { min: rules.min, max: rules.max },
    options: rules.options,
    width: whole ? 12 : 16,
    readerFor: (column) => readerFor(column, rules),
    review: (value) => surplusDecimals(value, decimals),
  };
}
