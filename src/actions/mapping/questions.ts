import type { Steps } from "../../core/pausable";
import { isBlank, textOf, type CellValue } from "../../tables/cells";
import { readingsOf } from "../../tables/read/number-text";
import { rowAt } from "../../tables/rows";
import { Findings, Problem } from "../../tables/findings";
import type { Field } from "../../tables/table";
import { conversionsOf, lacksOtherHalf, type Feed, type Plan } from "./plan";
import { isOmitted } from "./edits";
import { shareOf } from "./match-columns";
import { followsMoment, missingFields } from "./profile";
import { eachRecord } from "./records";
import { isFigure, isMoment, obviousValue, readerOf } from "./values";
import { remembering } from "./remembering";
import { valueKey } from "./words";

// What only the user can say.

/** One of their values that is none of ours; "" for a blank where a value is required. */
export interface Stranger {
  readonly field: Field;
  readonly value: string;
  rows: number;
}

/** With more than these, the column is the wrong one rather than its values. */
const MOST_STRANGERS = 30;

/** Goes through the whole file. It ignores the profile's answers, so that they can be changed. */
export function* strangersIn(plan: Plan): Steps<Stranger[]> {
  const { profile, foreign, spread } = plan;
  const watched = plan.feeds
    .filter(
      ({ field, columns }) => columns.length > 0 || field.header === profile.ancho?.encabezados,
    )
    .filter(
      ({ field, addend }) =>
        !addend && field.header !== profile.ancho?.celdas && !followsMoment(field, profile),
    )
    .map((feed) => {
      const { field } = feed;
      const read = readerOf(field, [], foreign.source.dateSystem);
      const isNamed = !isFigure(field) && ["code", "choice", "number"].includes(field.type.kind);
      const isStrange = remembering(
        (cell) => read(cell) instanceof Problem && !obviousValue(field, cell),
      );
      return { feed, isNamed, isStrange, found: new Map<string, Stranger>() };
    });
  yield* eachRecord(plan, new Findings(), (cells) => {
    for (const { feed, isNamed, isStrange, found } of watched) {
      const { field } = feed;
      for (const across of field.header === profile.ancho?.encabezados ? spread : [undefined]) {
        const cell = feed.cell(cells, across);
        if (
          isBlank(cell)
            ? !field.required || field.oncePerBlock
            : !isNamed || !textOf(cell) || !isStrange(cell)
        )
          continue;
        const stranger = found.get(valueKey(cell));
        if (stranger) stranger.rows += 1;
        else if (found.size < MOST_STRANGERS)
          found.set(valueKey(cell), { field, value: textOf(cell), rows: 1 });
      }
    }
  });
  return watched.flatMap(({ found }) => [...found.values()]);
}

export function isAnswered({ profile }: Plan, { field, value }: Stranger): boolean {
  const mapped = Object.keys(profile.valores[field.header] ?? {}).map(valueKey);
  return (
    mapped.includes(valueKey(value)) ||
    isOmitted(profile, profile.columnas[field.header] ?? "", value)
  );
}

/** Figures whose unit the file does not state, or states as one that no factor turns into ours. */
export function unsureUnits(plan: Plan): Field[] {
  return plan.feeds
    .filter((feed) => {
      const conversions = conversionsOf(plan, feed);
      const isOurs = feed.columns.every(({ label }) => label === feed.field.header);
      return conversions.includes("other") || (conversions.includes("unstated") && !isOurs);
    })
    .map(({ field }) => field);
}

/** The required fields that nothing gives yet. */
export function unfilled(plan: Plan): Field[] {
  const across = plan.feeds.find(({ field }) => field.header === plan.profile.ancho?.encabezados);
  return [
    ...missingFields(plan.profile),
    ...(across && lacksOtherHalf(plan) ? [across.field] : []),
  ];
}

/** Fractions where ours are whole, as MWh are beside kWh. */
export function looksScaled({ field, columns }: Feed): boolean {
  const isFraction = (cell: CellValue): boolean => {
    const { point, comma } = readingsOf(textOf(cell));
    return ![point, comma].some((value) => Number.isInteger(value));
  };
  return (
    field.type.numberFormat === "#,##0" &&
    columns.some((column) => shareOf(column, isFraction) > 0.5)
  );
}

/** Whether the first time of all is a midnight, as where times mark the start of their quarter hour. */
export function startsAtMidnight({ feeds, foreign, spread }: Plan): boolean {
  const feed = feeds.find(({ field }) => isMoment(field));
  if (!feed) return false;
  const cell = feed.cell(rowAt(foreign.source.grid, foreign.firstRow), spread[0]);
  const stamp = readerOf(feed.field, [], foreign.source.dateSystem)(cell);
  return typeof stamp === "number" && stamp % 1e4 === 0;
}
