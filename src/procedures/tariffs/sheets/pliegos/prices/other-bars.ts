import { groupBy } from "../../../../../core/grouping";
import type { Term } from "../../../../../core/term";
import type { Column, ColumnSheet } from "../../../../../sheets/book/column-sheet";
import { meaning, UNITS, type Unit } from "../../../../../sheets/book/meaning";
import { locate } from "../../../../../tables/location";
import type { RowOf } from "../../../../../tables/table";
import { NATIONAL_AREA, type Part } from "../../../../common/rules/parts";
import { TARIFF_CODES } from "../../../finding-codes";
import { added } from "../../../rules/factors";
import { expandedPrice, limitFactor, limitMeanPrice, type Prices } from "../../../rules/prices";
import { identityOf } from "../../../tables/dated-table";
import type { Level } from "../../../tables/fields";
import { AREA_TOLLS, LOSS_FACTORS, type MAGNITUDES } from "../../../tables/transmission-tables";
import { OTHER_BARS } from "../../../tables/update-tables";
import { nameColumn } from "../../key-columns";
import { TARIFF_UNITS } from "../../units";
import { stepLabel, type Step } from "../pliego-dates";
import { changesOf, type ResultRow } from "../results/result-values";
import { UNKNOWN, type TariffScope } from "../tariff-year";
import type { AreaTolls } from "../tolls/area-tolls";
import type { OwnTolls } from "../tolls/own-tolls";
import type { BarPrice, BarPrices } from "./bar-prices";
import type { IsolatedPrices } from "./isolated";

/** A bar past a transformer pays the part that holds the transformer. */
const PART_OF: Readonly<Record<Level, Part>> = {
  MAT: "MAT",
  "MAT/AT": "AT",
  AT: "AT",
  "AT/MT": "MT",
};

interface Item {
  readonly row: RowOf<typeof OTHER_BARS>;
  readonly step: Step;
}

interface Sources {
  readonly bars: BarPrices;
  readonly areas: AreaTolls;
  readonly own: OwnTolls;
  readonly isolated: IsolatedPrices;
}

function referencePrice(
  scope: TariffScope,
  bars: BarPrices,
  { row, step }: Item,
  price: BarPrice,
): Term {
  const bar = bars.find(row.bar, row.voltage);
  const found = bar && bars.price(bar, step, price);
  if (found) return found;
  const known = bars.bars.map((each) => `${each.row.bar} ${each.row.voltage}`);
  scope.unknownName(
    row,
    "bar",
    `${row.bar} ${row.voltage}`,
    known,
    "una barra del SEIN con precio todo el año",
  );
  return UNKNOWN;
}

function tollOf(scope: TariffScope, { areas, own }: Sources, { row, step }: Item): Term {
  const tolls = [row.area, NATIONAL_AREA].map((area) => {
    const toll = areas.total(area, PART_OF[row.level], step);
    if (!toll) scope.lacks(AREA_TOLLS, `los peajes del área ${area}`, step.day);
    return toll ?? UNKNOWN;
  });
  if (row.ownToll === null) return added(tolls);
  const toll = own.toll(row.ownToll, step);
  if (!toll)
    scope.unknownName(
      row,
      "ownToll",
      row.ownToll,
      own.names,
      "un CPSEE ni un peaje BOOT de estos pliegos",
    );
  return added([...tolls, toll ?? UNKNOWN]);
}

function addLosses(
  scope: TariffScope,
  sheet: ColumnSheet<Item>,
  label: string,
  magnitude: (typeof MAGNITUDES)[number],
): Column<Item> {
  return sheet.column(meaning(label, TARIFF_UNITS.factor, "061, anexo 8"), ({ row, step }) => {
    const found = scope.tariffs.find(LOSS_FACTORS, identityOf(magnitude, row.area), step.day);
    if (!found) scope.lacks(LOSS_FACTORS, `el ${label} del área ${row.area}`, step.day);
    return found ? scope.value(found, row.level) : UNKNOWN;
  });
}

/** FLT, which only a bar in medium voltage has. */
function addLimitFactor(
  scope: TariffScope,
  sheet: ColumnSheet<Item>,
  items: readonly Item[],
  isolated: IsolatedPrices,
  prices: (item: Item) => Prices,
): (item: Item) => Term | undefined {
  const limited = new Set<Item>();
  const message =
    "No se calcula el FLT de esta barra: faltan los sistemas aislados que forman el promedio.";
  for (const item of items.filter(({ row }) => row.level === "AT/MT")) {
    if (isolated.average(item.step)) limited.add(item);
    else scope.report(TARIFF_CODES.TARIFA_OMITIDA, locate(item.row), message);
  }
  const column = (
    label: string,
    unit: Unit,
    compute: (item: Item) => Term | undefined,
  ): Column<Item> =>
    sheet.column(meaning(label, unit, "art. 9"), (item) =>
      limited.has(item) ? compute(item) : undefined,
    );
  const mean = column("PMBEMT", UNITS.toll, (item) => limitMeanPrice(prices(item)));
  const average = column("PMSA", UNITS.toll, ({ step }) => isolated.average(step));
  const limit = column("FLT", TARIFF_UNITS.factor, (item) =>
    limitFactor(average(item), mean(item)),
  );
  return (item) => (limited.has(item) ? limit(item) : undefined);
}

export function layOutOtherBars(scope: TariffScope, sources: Sources): ResultRow[] {
  const { rows } = scope.context.data.table(OTHER_BARS);
  const items = rows.flatMap((row) => scope.calendar.steps.map((step): Item => ({ row, step })));
  const sheet = scope.book.columns(
    {
      name: "Precios en otras barras",
      title: "Precios en Barra expandidos",
      note: "Precio de la barra de referencia por el Factor de Pérdidas Medias; la energía suma los peajes de su área y del área 15. En MT, el FLT compara su precio medio con el del Sistema Aislado Promedio; los precios se muestran antes del FLT.",
      isResult: true,
    },
    {
      items,
      keys: [
        nameColumn("Barra", items, ({ row }) => row.name),
        { label: "Vigente desde", width: 12, of: ({ step }) => stepLabel(step) },
      ],
    },
  );
  const energyLosses = addLosses(scope, sheet, "FPMdE", "Energía");
  const powerLosses = addLosses(scope, sheet, "FPMdP", "Potencia");
  const toll = sheet.column(meaning("PSSCT", UNITS.toll, "art. 1.1.2"), (item) =>
    tollOf(scope, sources, item),
  );
  const energy = (label: string, formula: number, price: BarPrice): Column<Item> =>
    sheet.column(meaning(label, TARIFF_UNITS.energy, `art. 1 (${formula})`), (item) =>
      expandedPrice(
        referencePrice(scope, sources.bars, item, price),
        energyLosses(item),
        toll(item),
      ),
    );
  const [peak, offPeak] = [energy("PEBP", 4, "PEMP"), energy("PEBF", 5, "PEMF")];
  const power = sheet.column(meaning("PPB", TARIFF_UNITS.power, "art. 1 (6)"), (item) =>
    expandedPrice(referencePrice(scope, sources.bars, item, "PPB"), powerLosses(item)),
  );
  const limit = addLimitFactor(scope, sheet, items, sources.isolated, (item) => ({
    PPM: power(item),
    PEMP: peak(item),
    PEMF: offPeak(item),
  }));
  return [...groupBy(items, ({ row }) => row)].flatMap(([row, own]) =>
    changesOf(scope.calendar.steps, { barra: row.name }, (step) => {
      const item = own.find((each) => each.step === step);
      if (!item) return {};
      return {
        ppb: power(item),
        pebp: peak(item),
        pebf: offPeak(item),
        flt: limit(item),
      };
    }),
  );
}
