import { dayOf, periodOfDay, firstDayAfter, type Day } from "../../../core/calendar";
import { dayText, quoted } from "../../../core/wording";
import { nearest } from "../../../tables/read/names";
import { barKey, nameKey } from "../../common/published-names";
import { refuse, single, type Reader } from "../../declarations/functions/arguments";
import { updateDayOf } from "../rules/schedule";

// Reads a sheet of the pliegos back from its range.

type Cells = readonly unknown[];
const ARGUMENT = "pliego";

export const pliegoRange: Reader<readonly Cells[]> = {
  range: true,
  dates: false,
  read(given, name) {
    if (!Array.isArray(given) || !given.every(Array.isArray))
      refuse(name, "debe ser el rango de una hoja de los pliegos, desde su celda A1.");
    return given as Cells[];
  },
};

/** One subject's figure through the year. */
export interface History {
  readonly values: readonly { readonly from: Day; readonly cell: unknown }[];
  /** The day after the last that the pliegos cover. */
  readonly end: Day;
}

interface Line {
  readonly keys: readonly string[];
  readonly values: History["values"];
}

/** Desktop Excel passes a blank as 0. */
function textOf(given: unknown): string {
  const cell = single(given, ARGUMENT);
  return typeof cell === "string" || (typeof cell === "number" && cell !== 0) ? String(cell) : "";
}

function dayIn(cell: unknown): Day | undefined {
  const parts = /^(\d\d)\/(\d\d)\/(\d{4})$/.exec(textOf(cell));
  return parts ? dayOf(Number(parts[3]), Number(parts[2]), Number(parts[1])) : undefined;
}

function columnOf(headings: Cells, concept: string): number {
  const column = headings.findIndex((cell) => textOf(cell).split(" ").includes(concept));
  if (column >= 0) return column;
  return refuse("concepto", `el rango no tiene columnas de ${concept}. Revise la hoja elegida.`);
}

/** A column for each date, under the concept's heading. */
function linesAcross(rows: readonly Cells[], dated: number, concept: string): Line[] {
  const [headings = [], dates = []] = [rows[dated - 1], rows[dated]];
  const first = columnOf(headings, concept);
  const next = headings.findIndex((cell, column) => column > first && textOf(cell) !== "");
  const days = dates.slice(first, next < 0 ? undefined : next).flatMap((cell) => dayIn(cell) ?? []);
  const keys = dates.findIndex((cell) => dayIn(cell) !== undefined);
  return rows.slice(dated + 1).map((cells) => ({
    keys: cells.slice(0, keys).map(textOf),
    values: days.map((from, index) => ({ from, cell: cells[first + index] })),
  }));
}

/** A row for each date: the other bars. */
function linesDown(rows: readonly Cells[], headings: Cells, concept: string): Line[] {
  const column = columnOf(headings, concept);
  return rows.flatMap((cells) => {
    const from = dayIn(cells[1]);
    if (from === undefined) return [];
    return { keys: [textOf(cells[0])], values: [{ from, cell: cells[column] }] };
  });
}

function linesOf(rows: readonly Cells[], concept: string): Line[] {
  const dated = rows.findIndex((cells) => cells.some((cell) => dayIn(cell) !== undefined));
  if (dated < 1)
    refuse(ARGUMENT, "no trae los encabezados con las fechas. Tome la hoja desde su celda A1.");
  const above = rows.slice(0, dated);
  if (above.some(([cell]) => /vuelva a liquidar/i.test(textOf(cell))))
    refuse(ARGUMENT, "la hoja avisa que sus cifras ya no valen. Vuelva a liquidar.");
  const headings = above.find((cells) => textOf(cells[1]) === "Vigente desde");
  return headings ? linesDown(rows, headings, concept) : linesAcross(rows, dated, concept);
}

/** A bar goes by its name and voltage, with or without «kV». */
function keyOfName(name: string): string {
  const [, bar, voltage] = /^(.+?) +(\d+(?:[.,]\d+)?) ?(?:kV)?$/i.exec(name.trim()) ?? [];
  return bar && voltage ? barKey(bar, voltage.replace(",", ".")) : nameKey(name);
}

export interface Subject {
  readonly name: string;
  /** What the first column must hold: an area, a holder or a system. */
  readonly group: string | undefined;
  readonly concept: string;
}

export function historyOf(rows: readonly Cells[], { name, group, concept }: Subject): History {
  const lines = linesOf(rows, concept).filter(
    ({ keys: [first = ""] }) => group === undefined || nameKey(first) === nameKey(group),
  );
  if (lines.length === 0 && group !== undefined)
    refuse("grupo", `${quoted(group)} no figura en la primera columna del rango.`);
  const wanted = keyOfName(name);
  const own = lines.filter(({ keys }) => keys.some((key) => key && keyOfName(key) === wanted));
  const values = own.flatMap((line) => line.values).sort((a, b) => a.from - b.from);
  const last = values.at(-1)?.from;
  if (last === undefined) {
    const guess = nearest(name, lines.flatMap(({ keys }) => keys).filter(Boolean));
    const fix = guess ? `¿Quiso decir «${guess}»?` : "Escríbalo como en la hoja.";
    return refuse("nombre", `${quoted(name)} no figura en el rango. ${fix}`);
  }
  if (new Set(values.map(({ from }) => from)).size < values.length)
    refuse("grupo", `${quoted(name)} está en varias filas. Indique su área, titular o sistema.`);
  const month = periodOfDay(last);
  const end = last < updateDayOf(month) ? updateDayOf(month) : firstDayAfter(month);
  return { values, end };
}

/** Null where the sheet is blank. */
export function figureOn({ values, end }: History, day: Day, argument: string): number | null {
  const found = values.findLast(({ from }) => from <= day);
  if (!found || day >= end)
    return refuse(
      argument,
      `el rango va del ${dayText(values[0]?.from ?? end)} al ${dayText(end - 1)}. Para otra fecha, agregue sus indicadores y vuelva a liquidar.`,
    );
  const cell = single(found.cell, ARGUMENT) ?? "";
  if (typeof cell === "number") return cell;
  return cell === "" ? null : refuse(ARGUMENT, "la celda buscada tiene un texto o un error.");
}
