import { groupBy } from "../../../../../core/grouping";
import { constant, greatest, times, type Term } from "../../../../../core/term";
import { dayText } from "../../../../../core/wording";
import type { Block, Column, ColumnSheet } from "../../../../../sheets/book/column-sheet";
import { meaning, UNITS, type Unit } from "../../../../../sheets/book/meaning";
import { isSameName } from "../../../../common/published-names";
import { returnToFormulas } from "../payments/residual";
import { addResumption, RESUMED } from "./resumed-formulas";
import { TARIFF_CODES } from "../../../finding-codes";
import { added, held, PLACES, updated } from "../../../rules/factors";
import {
  effectivePrice,
  isBelow,
  limitMeanPrice,
  meanPrice,
  PEAK_SHARE,
  referenceMeanPrice,
  type Prices,
} from "../../../rules/prices";
import { quartersBy } from "../../../rules/schedule";
import { identityOf, type DatedRowOf } from "../../../tables/dated-table";
import { ISOLATED_SYSTEMS, PRICES, type Price } from "../../../tables/price-tables";
import { nameColumn } from "../../key-columns";
import { PRICE_UNITS, TARIFF_UNITS } from "../../units";
import type { Sein, Systems } from "../factors/systems";
import type { Step } from "../pliego-dates";
import { changesOf, type ResultRow } from "../results/result-values";
import type { TariffScope } from "../tariff-year";
import { eachPrice, type Bar, type BarPrices } from "./bar-prices";

/** An isolated system on one day. */
interface Item {
  readonly name: string;
  readonly step: Step;
  readonly published: Bar["row"];
  readonly terms: DatedRowOf<typeof ISOLATED_SYSTEMS>;
  readonly previous?: Item;
}

type PricesOf = (item: Item) => Prices;

export interface IsolatedPrices {
  /** PMSA of article 9; undefined if no system has weight in it. */
  readonly average: (step: Step) => Term | undefined;
  readonly on: (system: string, step: Step) => Record<"inBar" | "effective", Prices> | undefined;
  readonly results: readonly ResultRow[];
}

function itemsOf(scope: TariffScope, systems: readonly Bar[]): Item[] {
  // Only for its report of rows that run out between two steps.
  scope.track(ISOLATED_SYSTEMS);
  return systems.flatMap((system) => {
    const name = system.row.bar;
    const items: Item[] = [];
    for (const step of scope.calendar.steps) {
      const published = system.at(step);
      const terms = scope.tariffs.find(ISOLATED_SYSTEMS, identityOf(name), step.day);
      if (published && terms) items.push({ name, step, published, terms, previous: items.at(-1) });
      else if (published)
        scope.lacks(ISOLATED_SYSTEMS, `los precios efectivos de ${name}`, step.day);
    }
    return items;
  });
}

function quartersOf(scope: TariffScope, step: Step): number {
  const fromMay = scope.context.parameters.values.adjustFromMay === "Sí";
  if (step.isUpdateDay) return quartersBy(step.indicators.period, fromMay);
  return step.previous ? quartersOf(scope, step.previous) : 0;
}

/** Each quarter adds the k that was in force then, so a new k leaves the past as it was. */
function accumulatedK(
  scope: TariffScope,
  { step, terms, previous }: Item,
  above: (item: Item) => Term,
): Term {
  if (!previous) return constant(0);
  const isNewQuarter = quartersOf(scope, step) > quartersOf(scope, previous.step);
  return added([above(previous), ...(isNewQuarter ? [scope.value(terms, "k")] : [])]);
}

function priceBlock(
  sheet: ColumnSheet<Item>,
  label: string,
  numeral: string,
  compute: (item: Item, price: Price, done: Block<Item, Price>) => Term,
): PricesOf {
  const unit: Unit = { ...PRICE_UNITS.PPM, name: "S//kW-mes y ctm S//kWh", width: 9 };
  const block = sheet.block(meaning(label, unit, numeral), PRICES, String, compute);
  return (item) => eachPrice((price) => block.at(item, price));
}

interface Formulas extends Readonly<Record<"byFormula" | "floor", PricesOf>> {
  readonly k: Column<Item>;
  /** Formulas (5), (8) and (9) under a given k. */
  readonly under: (k: Column<Item>) => (item: Item, price: Price) => Term;
  /** The pliego from which the reference prices no longer apply. */
  readonly returning: Step | undefined;
}

/** The formulas' prices hold while their mean is under PMRsein, and never fall. */
function addEffective(
  { value }: TariffScope,
  sheet: ColumnSheet<Item>,
  sein: Sein,
  { byFormula, floor, k, under, returning }: Formulas,
): { effective: PricesOf; isUnder: Column<Item> } {
  const mean = (prices: Prices, { terms }: Item): Term =>
    meanPrice(prices, value(terms, "load"), constant(PEAK_SHARE.isolated));
  const PMsea = sheet.column(meaning("PMsea", UNITS.toll, "art. 2 (15)"), (item) =>
    mean(byFormula(item), item),
  );
  const PMRsein = sheet.column(
    meaning("PMRsein actualizado", TARIFF_UNITS.energy, "cuadro 7"),
    ({ terms, step }) =>
      referenceMeanPrice(value(terms, "referenceMean"), value(terms, "referenceEnergy"), {
        power: sein.power(step),
        energy: sein.energy(step),
      }),
  );
  const isUnder = sheet.column(meaning("¿PMsea es menor?", UNITS.flag, "art. 2.1.2"), (item) =>
    isBelow(PMsea(item), PMRsein(item)),
  );
  const reference = priceBlock(
    sheet,
    "Referencia del SEIN",
    "cuadro 7",
    ({ terms, step }, price) =>
      price === "PPM"
        ? updated(value(terms, "referencePower"), sein.power(step), PLACES.price)
        : updated(value(terms, "referenceEnergy"), sein.energy(step), PLACES.price),
  );
  const resumption = returning && addResumption(sheet, returning, { isUnder, k });
  const resumed =
    resumption && priceBlock(sheet, "Fórmulas retomadas", RESUMED, under(resumption.k));
  const charged = (item: Item, price: Price, done: Block<Item, Price>): Term => {
    const { previous } = item;
    if (!previous) return byFormula(item)[price];
    const last = eachPrice((each) => done.at(previous, each));
    if (resumed && resumption.applies(item)) {
      const own = resumed(item);
      const kept = held(isBelow(mean(own, item), mean(last, item)), last[price], own[price]);
      return greatest(held(resumption.leaves(item), own[price], kept), floor(item)[price]);
    }
    const kept = held(isBelow(PMsea(item), mean(last, item)), last[price], byFormula(item)[price]);
    return greatest(held(isUnder(item), kept, reference(item)[price]), floor(item)[price]);
  };
  const effective = priceBlock(sheet, "Precio efectivo vigente", "art. 2.1.2 y art. 4", charged);
  return { effective, isUnder };
}

function resultsOf(
  scope: TariffScope,
  items: readonly Item[],
  inBar: PricesOf,
  effective: PricesOf,
): ResultRow[] {
  return [...groupBy(items, ({ name }) => name)].flatMap(([name, own]) =>
    changesOf(scope.calendar.steps, { empresa: name }, (step) => {
      const item = own.find((each) => each.step === step);
      if (!item) return {};
      const [bar, charged] = [inBar(item), effective(item)];
      return {
        ppm: bar.PPM,
        pemp: bar.PEMP,
        pemf: bar.PEMF,
        ppm_efectivo: charged.PPM,
        pemp_efectivo: charged.PEMP,
        pemf_efectivo: charged.PEMF,
      };
    }),
  );
}

export function layOutIsolated(
  scope: TariffScope,
  systems: readonly Bar[],
  { sein, isolated }: Systems,
  bars: BarPrices,
): IsolatedPrices {
  const items = itemsOf(scope, systems);
  const returning = returnToFormulas(scope);
  const sheet = scope.book.columns(
    {
      name: "Sistemas aislados",
      title: "Precios de los sistemas aislados",
      note: `Los precios efectivos siguen las fórmulas (5), (8) y (9) mientras PMsea sea menor que PMRsein; si no, rigen los Precios de Referencia del SEIN actualizados. Si las fórmulas dan un precio medio menor que el vigente, se mantiene este. Ningún precio baja del mayor del SEIN.${returning ? ` Agotado el Monto Específico Residual, desde el ${dayText(returning.day)} se retoman las fórmulas, con el k acumulado hasta alcanzar el PMRsein.` : ""}`,
      isResult: true,
    },
    {
      items,
      keys: [
        nameColumn("Empresa", items, ({ name }) => name),
        { label: "Vigente desde", width: 12, of: ({ step }) => dayText(step.day) },
      ],
    },
  );
  const { value } = scope;
  const factor = ({ name, step }: Item): Term => isolated.energy(step, name);
  const floor = priceBlock(sheet, "Mayor precio del SEIN", "art. 2.1.2", ({ step }, price) =>
    bars.highest(step, price),
  );
  const inBar = priceBlock(sheet, "Precio en Barra", "art. 2.1.1 y 2.1.2", (item, price) =>
    greatest(updated(value(item.published, price), factor(item), PLACES.price), floor(item)[price]),
  );
  const k = sheet.column(meaning("k acumulado", TARIFF_UNITS.factor, "cuadro 6"), (item, above) =>
    accumulatedK(scope, item, above),
  );
  const under: Formulas["under"] = (accumulated) => (item, price) =>
    effectivePrice(
      value(item.terms, price),
      value(item.published, price),
      factor(item),
      accumulated(item),
    );
  const byFormula = priceBlock(sheet, "Según las fórmulas", "art. 2 (5), (8) y (9)", under(k));
  const { effective, isUnder } = addEffective(scope, sheet, sein, {
    byFormula,
    floor,
    k,
    under,
    returning,
  });
  const compensated = items.filter(({ step }) => step.day < (returning?.day ?? Infinity));
  for (const item of compensated.filter((each) => each.previous && isUnder(each).value.isZero())) {
    const message = `${item.name} alcanza el PMRsein el ${dayText(item.step.day)}: sus precios efectivos pasan a ser los de referencia del SEIN. Coteje con el comunicado de Osinergmin.`;
    scope.report(
      TARIFF_CODES.PRECIO_DE_REFERENCIA,
      { sheet: ISOLATED_SYSTEMS.name },
      message,
      item.name,
    );
  }
  for (const { terms } of items) scope.watch(terms, "weight");
  return {
    average(step) {
      const parts = items.filter((item) => item.step === step && item.terms.weight > 0);
      if (parts.length === 0) return undefined;
      return added(
        parts.map((item) => times(value(item.terms, "weight"), limitMeanPrice(inBar(item)))),
      );
    },
    on(system, step) {
      const item = items.find((each) => each.step === step && isSameName(each.name, system));
      return item && { inBar: inBar(item), effective: effective(item) };
    },
    results: resultsOf(scope, items, inBar, effective),
  };
}
