import { at } from "../../core/term";
import { groupByFields } from "../../core/grouping";
import { locate } from "../location";
import type { Fields, Located, Row, TableDefinition } from "../table";
import type { Sense, TableCheck } from "./context";
import {
  figureOf,
  figureText,
  median,
  nameOf,
  roughText,
  timesApart,
  total,
  towards,
  type Figure,
  type NumberField,
} from "./figure";

// A value against its own series.

/** One month, day or year of a series: the sum of one or more figures. */
export interface Point {
  readonly at: number;
  readonly parts: readonly Figure[];
  /** What it adds to its parts, in which no slip is sought. */
  readonly rest?: number;
  /** At either end of the series it may cover a few days only, and be low for that reason. */
  readonly mayBePartial?: boolean;
  /** What it alone spoils, if that is less than the series does. */
  readonly about?: readonly string[];
}

export interface Series {
  readonly points: readonly Point[];
  /** How many times a point may differ from its neighbours. */
  readonly times: number;
  /** Opens the message, for a point that is a sum: "La energía de ... en enero de 2018". */
  readonly text?: (point: Point) => string;
  /** How much `at` grows in a year, where a peak that returns every year is a season. */
  readonly year?: number;
  readonly about?: readonly string[];
}

interface Valued extends Point {
  readonly value: number;
}

const NEIGHBOURS = 6;
/** Neighbours further apart than this among themselves set no standard. */
const STEADY = 2;
const OTHER_UNIT = 1000;

function isSteady(values: readonly number[]): boolean {
  return values.length >= 2 && timesApart(Math.min(...values), Math.max(...values)) <= STEADY;
}

/** The usual value around a point, if that point alone departs from it. */
function spikeAt(points: readonly Valued[], index: number, series: Series): number | undefined {
  const own = at(points, index);
  const { value, mayBePartial } = own;
  const start = Math.max(0, Math.min(index - NEIGHBOURS / 2, points.length - NEIGHBOURS - 1));
  const around = points
    .slice(start, start + NEIGHBOURS + 1)
    .flatMap((point) => (point === own ? [] : point.value));
  if (!isSteady(around)) return undefined;
  const usual = median(around);
  if (timesApart(value, usual) <= series.times) return undefined;
  const isEnd = index === 0 || index === points.length - 1;
  if (isEnd && mayBePartial && value > 0 && value < usual) return undefined;
  const isSeason = points.some(
    (point) =>
      Math.abs(point.at - own.at) === series.year && timesApart(point.value, value) <= STEADY,
  );
  return isSeason ? undefined : usual;
}

/** The level before a point, if from it on the series goes in another unit. */
function stepAt(points: readonly Valued[], index: number): number | undefined {
  const valuesOf = (from: number, to: number): number[] =>
    points.slice(Math.max(0, from), to).map(({ value }) => value);
  const [before, after] = [valuesOf(index - 3, index), valuesOf(index, index + 3)];
  if (!isSteady(before) || !isSteady(after)) return undefined;
  const step = timesApart(median(before), median(after));
  return timesApart(step, OTHER_UNIT) <= STEADY ? median(before) : undefined;
}

/** A ramp, a season or a lasting change of level is no slip; a lone spike or a change of unit is. */
export function checkSeries({ doubts }: Sense, series: Series): void {
  const points = series.points
    .map((point) => ({
      ...point,
      value: total(point.parts.map(({ value }) => value)) + (point.rest ?? 0),
    }))
    .filter(({ value }) => value !== 0)
    .sort((a, b) => a.at - b.at);
  points.forEach((point, index) => {
    const spike = spikeAt(points, index, series);
    const usual = spike ?? stepAt(points, index);
    if (usual === undefined) return;
    const largest = point.parts.reduce((a, b) => (Math.abs(b.value) > Math.abs(a.value) ? b : a));
    const shown = point.value === largest.value ? figureText(point.value) : roughText(point.value);
    const opening = `${series.text?.(point) ?? nameOf(largest)} es ${shown}`;
    doubts.add({
      code: "CIFRA_ATIPICA",
      at: locate(largest.row, largest.field),
      seen: spike
        ? `${opening}, y sus valores vecinos rondan ${roughText(usual)}.`
        : `${opening} y sigue en ese nivel, pero antes rondaba ${roughText(usual)}.`,
      advice: spike
        ? "Compruébelo con su fuente."
        : "Revise la unidad: uno de los dos tramos parece mil veces el otro.",
      correction: spike
        ? towards(point.parts, usual, Math.min(STEADY, series.times), point.rest)
        : undefined,
      about: (spike ? point.about : undefined) ?? series.about,
    });
  });
}

export interface SeriesOf<R> {
  readonly fields: readonly NumberField<R>[];
  /** The fields that tell one series from another. */
  readonly by: readonly (keyof R)[];
  readonly along: NumberField<R>;
  /** Prices, rates and indices move far less than amounts. */
  readonly kind: "amount" | "price";
  readonly about?: (row: R) => readonly string[];
}

/** Each of `fields` makes a series in each group of rows. */
export function checkRowSeries<R extends Located>(
  sense: Sense,
  rows: readonly R[],
  { fields, by, along, kind, about }: SeriesOf<R>,
): void {
  const times = kind === "price" ? sense.limits.priceJump : sense.limits.amountJump;
  for (const own of by.length > 0 ? groupByFields(rows, by) : [rows]) {
    if (own.length < 3) continue;
    const usual = fields.map((field) => median(own.map((row) => figureOf(row, field).value)));
    // A month of few days lowers several of a row's quantities; a slip, only one.
    const isShort = (row: R): boolean =>
      fields.filter((field, index) => figureOf(row, field).value * STEADY < at(usual, index))
        .length > 1;
    for (const field of fields) {
      const points = own.map((row) => ({
        at: figureOf(row, along).value,
        parts: [figureOf(row, field)],
        mayBePartial: isShort(row),
      }));
      checkSeries(sense, { points, times, about: about?.(at(own, 0)) });
    }
  }
}

export function series<F extends Fields>(
  table: TableDefinition<F>,
  declared: SeriesOf<Row<F>>,
): TableCheck {
  return (sense) => checkRowSeries<Row<F>>(sense, sense.rows(table), declared);
}
