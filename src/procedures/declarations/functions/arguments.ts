import {
  isDay,
  isPeriod,
  periodOfDay,
  dayShown,
  type Day,
  type Period,
} from "../../../core/calendar";
import { significant } from "../../../core/decimal";
import { listText, quoted } from "../../../core/wording";
import { ArgumentError } from "./declaration";

/** Turns what Excel passes into a value, or throws `ArgumentError`. `label` names the argument. */
export interface Reader<T> {
  readonly range: boolean;
  readonly dates: boolean;
  readonly read: (given: unknown, label: string) => T;
}

export function refuse(label: string, problem: string): never {
  throw new ArgumentError(`${label}: ${problem}`);
}

/** One cell may come bare, as [[value]] or as a data-type object. */
export function single(given: unknown, label: string): unknown {
  if (Array.isArray(given)) {
    const cells: unknown[] = given.flat();
    if (cells.length !== 1) refuse(label, "debe ser un solo valor, no un rango.");
    return single(cells[0], label);
  }
  const isTyped = typeof given === "object" && given !== null && "basicValue" in given;
  return isTyped ? given.basicValue : given;
}

export function isOmitted(given: unknown): boolean {
  if (Array.isArray(given)) return given.length === 1 && isOmitted(given[0]);
  return given === null || given === undefined || given === "";
}

function finite(
  given: unknown,
  label: string,
  wanted = "Escriba un número (0 si no hay monto).",
): number {
  const value = single(given, label);
  if (typeof value === "number" && Number.isFinite(value)) return significant(value);
  if (isOmitted(value)) refuse(label, `está vacío. ${wanted}`);
  if (typeof value === "string") refuse(label, `${quoted(value)} es texto. Escriba un número.`);
  return refuse(label, "no es un número. Revise si la celda tiene un error.");
}

/** Desktop Excel passes a blank cell as 0. */
export const MAY_BE_BLANK = "La celda puede estar vacía.";

export function numberThat(accepts: (value: number) => boolean, demand: string): Reader<number> {
  const read = (given: unknown, label: string): number => {
    const value = finite(given, label, accepts(0) ? undefined : `Su valor ${demand}.`);
    if (accepts(value)) return value;
    return refuse(label, `${demand}; se recibió ${value}.${value === 0 ? ` ${MAY_BE_BLANK}` : ""}`);
  };
  return { range: false, dates: false, read };
}

export const amount: Reader<number> = { range: false, dates: false, read: finite };
export const notNegative = numberThat((value) => value >= 0, "no puede ser negativo");
export const positive = numberThat((value) => value > 0, "debe ser mayor que cero");

// Zero is refused because desktop Excel passes a blank cell as 0.
export const rate = numberThat(
  (value) => value > 0 && value < 1,
  "debe ser mayor que 0 y menor que 1 (para 12 % escriba 12% o 0.12)",
);

export const exchangeRate = numberThat(
  (value) => value >= 1 && value <= 20,
  "debe estar entre 1 y 20 soles por dólar",
);

export const years = numberThat(
  (value) => value >= 1 && value <= 100,
  "debe estar entre 1 y 100 años",
);

// A blank cell would round an index factor or a toll to a whole number.
export const places = numberThat(
  (value) => Number.isInteger(value) && value >= 1 && value <= 12,
  "debe ser un entero de 1 a 12",
);

const moment = numberThat(
  (value) => isDay(dayShown(value)),
  "debe ser una fecha entre 1990 y 2100",
);

const WRITE_A_DATE = "Use FECHA(año; mes; día), o una celda que Excel reconozca como fecha.";

/** Text is never read as a date: 01/05/2018 is May or January, depending on who wrote it. */
function refuseFalseDate(cell: unknown, label: string, remedy: string): void {
  if (typeof cell === "string" && cell !== "")
    refuse(label, `${quoted(cell)} es texto, no una fecha. ${remedy}`);
  if (typeof cell === "number" && cell > 0 && cell < 0.02)
    refuse(label, `no es una fecha: dentro de una fórmula, 01/05/2018 es una división. ${remedy}`);
}

export const day: Reader<Day> = {
  range: false,
  dates: true,
  read(given, label) {
    refuseFalseDate(single(given, label), label, WRITE_A_DATE);
    return dayShown(moment.read(given, label));
  },
};

/** Gives `blank` for an empty cell and for 0, which is how desktop Excel passes one. */
export function orBlank<T, const B>(reader: Reader<T>, blank: B): Reader<T | B> {
  const read = (given: unknown, label: string): T | B =>
    isOmitted(given) || single(given, label) === 0 ? blank : reader.read(given, label);
  return { ...reader, read };
}

export const dayOrBlank: Reader<Day> = orBlank(day, 0);

/** Unlike `orBlank`, it takes 0 for an amount. */
export const amountOrBlank: Reader<number | null> = {
  ...amount,
  read: (given, label) => (isOmitted(given) ? null : amount.read(given, label)),
};

/** The Formatos declare Periodo alphanumeric, so "201802" is as good as 201802. */
export const period: Reader<Period> = {
  ...day,
  read(given, label) {
    const cell = single(given, label);
    const isDigits = typeof cell === "string" && /^\d{6}$/.test(cell.trim());
    const remedy = "Escriba un mes AAAAMM (201802).";
    if (!isDigits) refuseFalseDate(cell, label, remedy);
    const value = finite(isDigits ? Number(cell) : cell, label, remedy);
    if (isPeriod(value)) return value;
    if (isDay(dayShown(value))) return periodOfDay(dayShown(value));
    return refuse(label, `debe ser un mes AAAAMM (201802) o una fecha; se recibió ${value}.`);
  },
};

export function oneOf<T extends string>(...options: T[]): Reader<T> {
  const read = (given: unknown, label: string): T => {
    const value = single(given, label);
    const text = typeof value === "string" ? value.trim().toUpperCase() : undefined;
    const found = options.find((option) => option === text);
    return (
      found ?? refuse(label, `debe ser ${options.map((option) => `"${option}"`).join(" o ")}.`)
    );
  };
  return { range: false, dates: false, read };
}

/** A text that `find` knows under some spelling. `options` are for the message. */
export function word<T>(
  find: (text: string) => T | undefined,
  options: readonly string[],
): Reader<T> {
  const read = (given: unknown, label: string): T => {
    const value = single(given, label);
    const demand = `debe ser ${listText(
      options.map((option) => `"${option}"`),
      "o",
    )}.`;
    return (typeof value === "string" ? find(value) : undefined) ?? refuse(label, demand);
  };
  return { range: false, dates: false, read };
}

export function cellsInLine(given: unknown, label: string): unknown[] {
  const rows: unknown[] = Array.isArray(given) ? given : [given];
  const cells = rows.flat();
  if (rows.length > 1 && cells.length !== rows.length) {
    refuse(label, "debe ser una sola fila o una sola columna.");
  }
  return cells;
}

/** A row or a column of `item`, with one of the given `lengths` if there are any. */
export function listOf<T>(item: Reader<T>, ...lengths: number[]): Reader<T[]> {
  const read = (given: unknown, label: string): T[] => {
    const cells = cellsInLine(given, label);
    if (lengths.length > 0 && !lengths.includes(cells.length)) {
      refuse(label, `debe tener ${lengths.join(" o ")} valores; el rango tiene ${cells.length}.`);
    }
    return cells.map((cell, index) => item.read(cell, `${label} (valor ${index + 1})`));
  };
  return { range: true, dates: item.dates, read };
}
