import { indexBy } from "../../../../../core/grouping";
import type { Term } from "../../../../../core/term";
import type { Block } from "../../../../../sheets/book/column-sheet";
import { meaning } from "../../../../../sheets/book/meaning";
import { barKey } from "../../../../common/published-names";
import { largest, PLACES, updated } from "../../../rules/factors";
import { barPowerPrice } from "../../../rules/prices";
import type { DatedRowOf } from "../../../tables/dated-table";
import { ISOLATED } from "../../../tables/fields";
import { BAR_PRICES, type Price } from "../../../tables/price-tables";
import { nameColumn, sourceColumn } from "../../key-columns";
import { PRICE_UNITS, TARIFF_UNITS } from "../../units";
import type { Sein } from "../factors/systems";
import type { Step } from "../pliego-dates";
import { changesOf, type ResultRow } from "../results/result-values";
import { UNKNOWN, type TariffScope, type Tracked } from "../tariff-year";
import type { UnitTolls } from "./unit-tolls";

export type Bar = Tracked<DatedRowOf<typeof BAR_PRICES>>;
export type BarPrice = Price | "PPB";

export interface BarPrices {
  readonly bars: readonly Bar[];
  readonly find: (bar: string, voltage: string) => Bar | undefined;
  /** Undefined before the bar's first edition. */
  readonly price: (bar: Bar, step: Step, price: BarPrice) => Term | undefined;
  readonly lima: (step: Step, price: BarPrice) => Term;
  readonly highest: (step: Step, price: Price) => Term;
  readonly results: readonly ResultRow[];
}

export function eachPrice<T>(make: (price: Price) => T): Record<Price, T> {
  return { PPM: make("PPM"), PEMP: make("PEMP"), PEMF: make("PEMF") };
}

const HEADINGS = {
  PPM: ["PPM", "art. 2 (1)"],
  PEMP: ["PEBP = PEMP", "art. 1 (1) y art. 2 (6)"],
  PEMF: ["PEBF = PEMF", "art. 1 (2) y art. 2 (7)"],
} as const;

export function layOutBarPrices(scope: TariffScope, sein: Sein, tolls: UnitTolls): BarPrices {
  const bars = scope.require(BAR_PRICES, "los precios del SEIN", (row) => row.voltage !== ISOLATED);
  // Bars that start later go last, so that those with a price always make one range.
  const startOf = ({ row }: Bar): number => Math.max(row.from, scope.calendar.first.day);
  bars.sort((a, b) => startOf(a) - startOf(b));
  const sheet = scope.book.columns(
    {
      name: "Precios en Barra",
      title: "Precios en Barra del SEIN",
      note: "Precio publicado por el factor aplicado, a dos decimales. PPB = PPM + PCSPT + PTSGT.",
      isResult: true,
    },
    {
      items: bars,
      keys: [
        nameColumn("Barra", bars, ({ row }) => `${row.bar} ${row.voltage} kV`),
        sourceColumn(bars),
      ],
    },
  );
  const generation = eachPrice((price) => {
    const [label, numeral] = HEADINGS[price];
    return scope.overSteps(sheet, meaning(label, PRICE_UNITS[price], numeral), (bar, step) => {
      const [row, factor] = [bar.at(step), price === "PPM" ? sein.power : sein.energy];
      return row && updated(scope.value(row, price), factor(step), PLACES.price);
    });
  });
  const PPB = scope.overSteps(
    sheet,
    meaning("PPB", TARIFF_UNITS.power, "art. 1 (3)"),
    (bar, step) => {
      const power = generation.PPM.find(bar, step);
      return power && barPowerPrice(power, tolls.total("PCSPT", step), tolls.total("PTSGT", step));
    },
  );
  const blocks: Record<BarPrice, Block<Bar, Step>> = { ...generation, PPB };
  const price: BarPrices["price"] = (bar, step, name) => blocks[name].find(bar, step);
  const byKey = indexBy(bars, ({ row }) => BAR_PRICES.identity(row));
  const find: BarPrices["find"] = (name, voltage) => byKey.get(barKey(name, voltage));
  const lima = find("Lima", "220");
  if (!lima?.at(scope.calendar.first))
    scope.lacks(BAR_PRICES, "los precios de Lima 220 kV", scope.calendar.first.day);
  return {
    bars,
    find,
    price,
    lima: (step, name) => (lima && price(lima, step, name)) ?? UNKNOWN,
    highest: (step, name) => largest(bars.flatMap((bar) => price(bar, step, name) ?? [])),
    results: bars.flatMap((bar) =>
      changesOf(scope.calendar.steps, { barra: bar.row.bar, tension: bar.row.voltage }, (step) => ({
        ppm: price(bar, step, "PPM"),
        ppb: price(bar, step, "PPB"),
        pebp: price(bar, step, "PEMP"),
        pebf: price(bar, step, "PEMF"),
      })),
    ),
  };
}
