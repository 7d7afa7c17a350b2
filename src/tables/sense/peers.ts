import { groupByFields } from "../../core/grouping";
import { countText } from "../../core/wording";
import { locate } from "../location";
import type { Fields, Row, TableDefinition } from "../table";
import type { CaseSense, Sense, TableCheck } from "./context";
import {
  figureOf,
  figureText,
  likeliest,
  median,
  nameOf,
  percentText,
  roughText,
  timesApart,
  towards,
  type Figure,
  type NumberField,
} from "./figure";

// A value against its peers: those of its column, its twin in the row, or what is usual for its kind.

/** What is usual for a figure, or for its ratio to a base. */
export interface Usual {
  readonly low: number;
  readonly high: number;
  /** The figure is measured against this, which a message calls `name`. */
  readonly base?: { readonly value: number; readonly name: string };
  readonly isPercent?: true;
  readonly about?: readonly string[];
}

export function isWithin(value: number, { low, high }: Usual): boolean {
  return value >= low && value <= high;
}

/** One finding for all of `figures` that are unusual, since they mostly share their cause. */
export function checkUsual(sense: Sense, figures: readonly Figure[], usual: Usual): void {
  const { base, isPercent, about } = usual;
  if (base?.value === 0) return;
  const slack = sense.limits.rangeSlack;
  const [low, high] = [usual.low > 0 ? usual.low / slack : usual.low * slack, usual.high * slack];
  const measure = (value: number): number => value / (base?.value ?? 1);
  const isUsual = (value: number): boolean => isWithin(measure(value), { low, high });
  const odd = figures.filter(({ value }) => value !== 0 && !isUsual(value));
  const [first] = odd;
  if (!first) return;
  const text = isPercent ? percentText : roughText;

  const misfit = (value: number): number => (isUsual(value) ? 0 : 1);
  const measured = base
    ? `${figureText(first.value)}, ${isPercent ? "el " : ""}${text(measure(first.value))} ${isPercent ? "de" : "veces"} ${base.name}`
    : text(first.value);
  const more = odd.length > 1 ? ` Pasa en ${countText(odd.length - 1, "cifra")} más.` : "";
  sense.doubts.add({
    code: "CIFRA_ATIPICA",
    at: locate(first.row, first.field),
    seen: `${nameOf(first)} es ${measured}; lo habitual va de ${text(low)} a ${text(high)}.${more}`,
    advice: "Compruebe con su fuente el dato y su unidad.",
    correction: more ? undefined : likeliest([{ ...first, misfit }], 0),
    about,
  });
}

/** None if it was left blank. */
export function parameterFigure({ parameters }: CaseSense, key: string): Figure[] {
  const [row, value] = [parameters.rows[key], parameters.values[key]];
  if (!row || typeof value !== "number") return [];
  return [{ row, field: "value", value, name: parameters.fields[key]?.header }];
}

export function usual<F extends Fields>(
  table: TableDefinition<F>,
  field: NumberField<Row<F>>,
  range: (row: Row<F>) => Usual,
): TableCheck {
  return (sense) => {
    for (const row of sense.rows(table)) checkUsual(sense, [figureOf(row, field)], range(row));
  };
}

const FEWEST_PEERS = 3;

/** Columns of prices or factors, whose rows should all be of one size. */
export function peers<F extends Fields>(
  table: TableDefinition<F>,
  fields: readonly NumberField<Row<F>>[],
): TableCheck {
  return ({ rows, limits, doubts }) => {
    if (rows(table).length < FEWEST_PEERS) return;
    for (const field of fields) {
      const figures = rows(table).map((row) => figureOf(row, field));
      const middle = median(figures.map(({ value }) => value));
      for (const figure of figures) {
        if (timesApart(figure.value, middle) <= limits.priceJump) continue;
        doubts.add({
          code: "CIFRA_ATIPICA",
          at: locate(figure.row, field),
          seen: `${nameOf(figure)} es ${figureText(figure.value)}, y en las demás filas ronda ${roughText(middle)}.`,
          advice: "Compruébelo con su fuente.",
          correction: towards([figure], middle, limits.priceJump),
        });
      }
    }
  };
}

/** Two columns that measure nearly the same thing. The other rows of the group tell which is off. */
export function twins<F extends Fields>(
  table: TableDefinition<F>,
  fields: readonly [NumberField<Row<F>>, NumberField<Row<F>>],
  by: readonly (keyof Row<F>)[],
): TableCheck {
  return ({ rows, limits, doubts }) => {
    for (const own of groupByFields<Row<F>>(rows(table), by)) {
      const pairs = own.map((row) => [figureOf(row, fields[0]), figureOf(row, fields[1])] as const);
      const middle = median(pairs.flat().map(({ value }) => value));
      for (const [a, b] of pairs) {
        const [low, high] = a.value < b.value ? [a, b] : [b, a];
        if (low.value * high.value === 0) continue;
        if (timesApart(low.value, high.value) <= limits.amountJump) continue;
        // A first or last period is short, so a low figure is more believable than a high one.
        const isHigh = low.value > 0 && high.value > middle * limits.priceJump;
        const [odd, sound] = isHigh ? [high, low] : [low, high];
        doubts.add({
          code: "DATOS_NO_CONCUERDAN",
          at: locate(odd.row, odd.field),
          seen: `${nameOf(odd)} es ${figureText(odd.value)} y ${nameOf(sound)} es ${figureText(sound.value)}, pero suelen parecerse.`,
          advice: "Compruebe los dos con su fuente.",
          correction: towards([odd], sound.value, limits.priceJump),
        });
      }
    }
  };
}
