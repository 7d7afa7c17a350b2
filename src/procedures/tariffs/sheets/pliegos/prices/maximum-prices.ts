import { partsOf } from "../../../../../core/calendar";
import type { Term } from "../../../../../core/term";
import { dayText } from "../../../../../core/wording";
import { meaning } from "../../../../../sheets/book/meaning";
import { locate } from "../../../../../tables/location";
import { TARIFF_CODES } from "../../../finding-codes";
import type { Price } from "../../../tables/price-tables";
import { GENERATION_PRICES } from "../../../tables/stated-tables";
import { nameColumn, sourceColumn } from "../../key-columns";
import { PRICE_UNITS } from "../../units";
import type { Step } from "../pliego-dates";
import { changesOf, type ResultRow } from "../results/result-values";
import type { TariffScope } from "../tariff-year";
import { eachPrice, type Bar, type BarPrices } from "./bar-prices";
import type { IsolatedPrices } from "./isolated";

/** `TARIFA_VIGENTE` finds a column by one of these words. */
const LABELS = {
  PPM: "Potencia: PPN o PPM efectivo",
  PEMP: "En punta: PENP o PEMP efectivo",
  PEMF: "Fuera de punta: PENF o PEMF efectivo",
} as const;

interface Item {
  readonly name: string;
  readonly sources: string;
  readonly price: (step: Step, price: Price) => Term | undefined;
}

function checkDates(scope: TariffScope): void {
  const { first, lastDay } = scope.calendar;
  for (const row of scope.tariffs.loaded(GENERATION_PRICES)) {
    if (row.from <= first.day || row.from > lastDay || partsOf(row.from).dayOfMonth === 4) continue;
    const message = `Estos precios rigen desde el ${dayText(row.from)}, y el artículo 5 pone en vigencia los reajustes el día 4. Se usa la fecha escrita: cotéjela con su resolución.`;
    scope.report(TARIFF_CODES.REAJUSTE_FUERA_DE_FECHA, { sheet: locate(row).sheet }, message);
  }
}

function seinItems(scope: TariffScope, bars: BarPrices): Item[] {
  checkDates(scope);
  const known = bars.bars.map(({ row }) => row.bar);
  return scope.track(GENERATION_PRICES).map((item): Item => {
    const { row } = item;
    // A year has four resolutions or more, which would not fit with their cuadros.
    const resolutions = scope.calendar.steps.flatMap((step) => item.at(step)?.resolution ?? []);
    const sources = [...new Set(resolutions)].join(", ");
    const name = `${row.bar} ${row.voltage} kV`;
    if (!bars.find(row.bar, row.voltage))
      scope.unknownName(row, "bar", row.bar, known, `una barra del SEIN en ${row.voltage} kV`);
    const price: Item["price"] = (step, field) => {
      const edition = item.at(step);
      return edition && scope.value(edition, field);
    };
    return { name, sources, price };
  });
}

/** Article 5: the prices that the distributors' pliegos start from. */
export function layOutMaximumPrices(
  scope: TariffScope,
  bars: BarPrices,
  systems: readonly Bar[],
  isolated: IsolatedPrices,
): ResultRow[] {
  const items = [
    ...seinItems(scope, bars),
    ...systems.map(({ row }): Item => ({
      name: row.bar,
      sources: "Precio efectivo",
      price: (step, price) => isolated.on(row.bar, step)?.effective[price],
    })),
  ];
  if (items.length === 0) return [];
  const sheet = scope.book.columns(
    {
      name: "Precios máximos",
      title: "Precios máximos para los pliegos de las distribuidoras",
      note: `En los sistemas aislados, rigen los Precios en Barra Efectivos. En el SEIN, el Precio a Nivel Generación (PPN, PENP y PENF), que fija otra resolución: solo figuran las barras cargadas en ${GENERATION_PRICES.name}. Cada precio rige desde la fecha de su columna.`,
      isResult: true,
    },
    {
      items,
      keys: [nameColumn("Barra o empresa", items, ({ name }) => name), sourceColumn(items)],
    },
  );
  const blocks = eachPrice((price) =>
    scope.overSteps(sheet, meaning(LABELS[price], PRICE_UNITS[price], "art. 5"), (item, step) =>
      item.price(step, price),
    ),
  );
  return items.flatMap((item) =>
    changesOf(scope.calendar.steps, { nombre: item.name }, (step) => ({
      potencia: blocks.PPM.find(item, step),
      punta: blocks.PEMP.find(item, step),
      fuera_de_punta: blocks.PEMF.find(item, step),
    })),
  );
}
