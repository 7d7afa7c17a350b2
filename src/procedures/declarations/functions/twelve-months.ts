import { FIRST_YEAR, isPeriod, LAST_YEAR } from "../../../core/calendar";
import { amount, cellsInLine, isOmitted, refuse, single, type Reader } from "./arguments";

// A month out of place changes the answer in silence, so a longer range is taken only when there
// is one way to read it. Desktop Excel passes a blank as 0, and every host must answer alike.

const MONTHS = 12;

function isBlankOrZero(cell: unknown): boolean {
  return isOmitted(cell) || cell === 0;
}

/** Not an amount that was stored as text, such as "S/ 1,200". */
function isHeader(cell: unknown): boolean {
  return typeof cell === "string" && /\p{L}/u.test(cell.replace(/^\s*(S\/|US[D$])(?=.*\d)/i, ""));
}

/** A year, a month, or a whole number far from the amounts after it, as a code or a date is. */
function mayBeHeader([first = 0, ...others]: readonly number[]): boolean {
  if (!Number.isInteger(first)) return false;
  if ((first >= FIRST_YEAR && first <= LAST_YEAR) || isPeriod(first)) return true;
  const sizes = others.filter((other) => other !== 0).map(Math.abs);
  return Math.abs(first) * 10 < Math.min(...sizes) || Math.abs(first) > 10 * Math.max(...sizes);
}

/** To within what rounding each month to a whole amount would leave. */
function endsInTotal(amounts: readonly number[]): boolean {
  const others = amounts.slice(0, -1).reduce((total, one) => total + one);
  return Math.abs(others - (amounts.at(-1) ?? 0)) <= Math.min(MONTHS / 2, Math.abs(others) / 100);
}

function doubtAbout(amounts: readonly number[], hasBlanksAfter: boolean): string | undefined {
  if (amounts.at(-1) === 0) return "el último mes es 0 o está vacío";
  if (endsInTotal(amounts)) return "el último valor parece el total de los otros once";
  if (!hasBlanksAfter) return undefined;
  if (amounts[0] === 0) return "el primer mes es 0 o está vacío";
  return mayBeHeader(amounts)
    ? `el primer valor, ${amounts[0]}, puede ser un encabezado`
    : undefined;
}

function read(given: unknown, label: string): number[] {
  const cells = cellsInLine(given, label).map((cell) => single(cell, label));
  const amountsFrom = (start: number): number[] =>
    cells
      .slice(start, start + MONTHS)
      .map((cell, index) => amount.read(cell, `${label} (valor ${start + index + 1})`));
  if (cells.length === MONTHS && !isHeader(cells[0])) return amountsFrom(0);

  const firstFigure = cells.findIndex((cell) => !isHeader(cell) && !isBlankOrZero(cell));
  const start = cells.slice(0, firstFigure).findLastIndex(isHeader) + 1;
  const after = cells.slice(start + MONTHS);
  const count = `debe tener ${MONTHS} valores; el rango tiene ${cells.length - start}${start > 0 ? " después del texto inicial" : ""}`;
  if (cells.length - start < MONTHS) refuse(label, `${count}.`);
  if (!after.every(isBlankOrZero))
    refuse(label, `${count}. Deje fuera el total, o el encabezado si es un número, como un año.`);
  const amounts = amountsFrom(start);
  const doubt = doubtAbout(amounts, after.length > 0);
  if (doubt === undefined) return amounts;
  return refuse(
    label,
    `el rango tiene ${cells.length} celdas y no es seguro cuáles son los meses: ${doubt}. Seleccione solo los doce.`,
  );
}

/** Twelve amounts in a row or a column, which may have a header before them and blanks after. */
export const twelveMonths: Reader<number[]> = { range: true, dates: false, read };
