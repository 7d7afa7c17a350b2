import type { Day } from "../../../core/calendar";
import { groupBy } from "../../../core/grouping";
import { LEGAL_RATE, ratesOf } from "../../../core/rates";
import { constant } from "../../../core/term";
import { numberText, quoted } from "../../../core/wording";
import { barKey } from "../../common/published-names";
import type { Located } from "../../../tables/table";
import { sgtUnitToll } from "../../contracts";
import { PLACES, rounded, roundingOf, updated } from "../rules/factors";
import { identityOf, type DatedRowOf, type Dating } from "../tables/dated-table";
import { ISOLATED } from "../tables/fields";
import {
  ANNUAL_TOLLS,
  BAR_PRICES,
  BASE_VALUES,
  NODAL_FACTORS,
  PRICES,
  UNIT_TOLLS,
} from "../tables/price-tables";
import { isBundled } from "../tables/tariffs";
import { BASE_INDICES, FOR_TOLLS, INDEX_NAMES } from "../tables/transmission-tables";
import { noteUnchecked, type Checking, type Comparison } from "./comparison";

/** The days on which an edition of the user's starts. */
function startsOf(...tables: (readonly Dating[])[]): Day[] {
  return [...new Set(tables.flat().map(({ from }) => from))];
}

/** Of two rows that must agree, the one of the user's that starts on the day, if any. */
function newOn<A extends Dating, B extends Dating>(
  day: Day,
  first: A,
  second?: B,
): A | B | undefined {
  return [first, second].find((row) => row && !isBundled(row) && row.from === day);
}

function nodalOn(checking: Checking, day: Day): Comparison[] {
  const { tariffs, value } = checking;
  const lima = tariffs.find(BAR_PRICES, barKey("Lima", "220"), day);
  const bars = tariffs.inForce(BAR_PRICES, day).filter(({ voltage }) => voltage !== ISOLATED);
  const unchecked: Located[] = [];
  const comparisons = bars.flatMap((bar) => {
    const factors = tariffs.find(NODAL_FACTORS, BAR_PRICES.identity(bar), day);
    const row = newOn(day, bar, factors);
    if (row && !(lima && factors)) unchecked.push(row);
    if (!row || !lima || !factors) return [];
    return PRICES.map((price): Comparison => ({
      kind: "Factor nodal",
      row,
      field: price,
      subject: `${price} de ${bar.bar} ${bar.voltage} kV`,
      basis: "el precio de Lima por su factor da",
      printed: value(bar, price),
      expected: updated(value(lima, price), value(factors, price), PLACES.price),
      // Lima's own price is rounded.
      tolerance: roundingOf(2, PLACES.price),
      places: PLACES.price,
    }));
  });
  noteUnchecked(
    checking,
    unchecked,
    `falta el precio de Lima o la barra en ${NODAL_FACTORS.name}.`,
  );
  return comparisons;
}

export function nodalPricesOf(checking: Checking): Comparison[] {
  const { tariffs } = checking;
  return startsOf(tariffs.loaded(BAR_PRICES), tariffs.loaded(NODAL_FACTORS)).flatMap((day) =>
    nodalOn(checking, day),
  );
}

interface Pair {
  readonly unit: DatedRowOf<typeof UNIT_TOLLS>;
  readonly annual: DatedRowOf<typeof ANNUAL_TOLLS>;
}

/**
 * The resolution does not print the maximum demand. Each row allows a range of them, given its
 * rounding: this is the middle of the stretch that most rows allow, in kW.
 */
function commonDemand(pairs: readonly Pair[], monthlyFactor: number): number | undefined {
  const half = roundingOf(1, PLACES.unitToll);
  const ranges = pairs
    .filter(({ unit, annual }) => unit.toll > half && annual.toll > 0)
    .map(({ unit, annual }) => ({
      low: (annual.toll * monthlyFactor) / (unit.toll + half),
      high: (annual.toll * monthlyFactor) / (unit.toll - half),
    }));
  const [best = []] = ranges
    .map((range) => ranges.filter(({ low, high }) => low <= range.low && range.low <= high))
    .sort((a, b) => b.length - a.length);
  if (best.length < 2) return undefined;
  const low = Math.max(...best.map((each) => each.low));
  const high = Math.min(...best.map((each) => each.high));
  return Math.round((low + high) / 2);
}

function unitTollsOn(checking: Checking, day: Day): Comparison[] {
  const { tariffs, value } = checking;
  const annuals = tariffs.inForce(ANNUAL_TOLLS, day);
  const pairs = annuals.flatMap((annual) => {
    const unit = tariffs.find(UNIT_TOLLS, identityOf(annual.name), day);
    return unit ? [{ unit, annual }] : [];
  });
  const rates = ratesOf(constant(LEGAL_RATE));
  const demand = commonDemand(pairs, rates.monthlyFactor.value.toNumber());
  const isPaired = (row: Dating): boolean =>
    demand !== undefined && pairs.some(({ unit, annual }) => row === unit || row === annual);
  // The other charges of Cuadro 3 have no annual amount in the resolution.
  const expected = [
    ...tariffs.inForce(UNIT_TOLLS, day).filter(({ kind }) => kind === "PTSGT"),
    ...annuals,
  ];
  const unchecked = expected.filter((row) => newOn(day, row) && !isPaired(row));
  for (const rows of groupBy(unchecked, ({ layout }) => layout).values())
    noteUnchecked(
      checking,
      rows,
      `la instalación debe llamarse igual en ${UNIT_TOLLS.name} y en ${ANNUAL_TOLLS.name}, y hacen falta dos que concuerden.`,
    );
  return pairs.flatMap(({ unit, annual }): Comparison[] => {
    const row = newOn(day, unit, annual);
    if (!row || demand === undefined) return [];
    const item = unit.item ? ` (N° ${unit.item} del cuadro ${unit.exhibit})` : "";
    return [
      {
        kind: "Peaje unitario",
        row,
        field: "toll",
        subject: `${unit.kind} de ${quoted(unit.name)}${item}`,
        basis: `su monto anual, por FM y entre los ${numberText(demand)} kW que implican las demás filas, da`,
        printed: value(unit, "toll"),
        expected: rounded(
          sgtUnitToll(value(annual, "toll"), constant(demand), rates),
          PLACES.unitToll,
        ),
        tolerance: 0,
        places: PLACES.unitToll,
      },
    ];
  });
}

export function unitTollsOf(checking: Checking): Comparison[] {
  const { tariffs } = checking;
  return startsOf(tariffs.loaded(UNIT_TOLLS), tariffs.loaded(ANNUAL_TOLLS)).flatMap((day) =>
    unitTollsOn(checking, day),
  );
}

/** Two resolutions that start on one day print the same initial indices, to three decimals or more. */
export function baseValuesOf({ tariffs, value }: Checking): Comparison[] {
  return startsOf(tariffs.loaded(BASE_VALUES), tariffs.loaded(BASE_INDICES)).flatMap((day) =>
    INDEX_NAMES.flatMap((index): Comparison[] => {
      const base = tariffs.find(BASE_VALUES, identityOf(`${index}o`), day);
      const other = tariffs.find(BASE_INDICES, identityOf(FOR_TOLLS), day);
      const row = base?.from === day && other?.from === day && newOn(day, base, other);
      if (!row) return [];
      return [
        {
          kind: "Valor inicial",
          row,
          field: row === base ? "value" : index,
          subject: `${base.name} de ${BASE_VALUES.name}`,
          basis: `${BASE_INDICES.name} da`,
          printed: value(base, "value"),
          expected: value(other, index),
          tolerance: roundingOf(1, 3),
          places: 4,
        },
      ];
    }),
  );
}
