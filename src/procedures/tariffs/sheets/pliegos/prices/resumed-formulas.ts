import { constant, greatest, minus, ZERO, type Term } from "../../../../../core/term";
import type { Column, ColumnSheet } from "../../../../../sheets/book/column-sheet";
import { meaning, UNITS } from "../../../../../sheets/book/meaning";
import { held } from "../../../rules/factors";
import { TARIFF_UNITS } from "../../units";
import type { Step } from "../pliego-dates";

export const RESUMED = "art. 3, nota 2";

interface Item<T> {
  readonly step: Step;
  readonly previous?: T;
}

/** What an isolated system needs to leave the reference prices, once the Residual has run out. */
export interface Resumption<T> {
  readonly applies: (item: T) => boolean;
  /** 1 if it leaves the reference prices on this day, and so may fall. */
  readonly leaves: (item: T) => Term;
  /** Article 2, numeral 1.2: k accumulates only until PMRsein is reached. */
  readonly k: Column<T>;
}

export function addResumption<T extends Item<T>>(
  sheet: ColumnSheet<T>,
  from: Step,
  { isUnder, k }: Readonly<Record<"isUnder" | "k", Column<T>>>,
): Resumption<T> {
  const reached = sheet.column(
    meaning("¿Alcanzó el PMRsein?", UNITS.flag, RESUMED),
    (item, above) =>
      item.previous ? greatest(above(item.previous), minus(1, isUnder(item))) : constant(0),
  );
  return {
    applies: ({ step }) => step.day >= from.day,
    leaves: ({ step, previous }) => (step === from && previous ? reached(previous) : ZERO),
    k: sheet.column(meaning("k hasta el PMRsein", TARIFF_UNITS.factor, RESUMED), (item, above) =>
      item.previous ? held(reached(item.previous), above(item.previous), k(item)) : k(item),
    ),
  };
}
