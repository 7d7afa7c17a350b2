import { firstDayOf, firstDayAfter, type Period } from "../../../../../core/calendar";
import { periodLabel } from "../../../../../core/wording";
import type { Column } from "../../../../../sheets/book/column-sheet";
import { meaning, type Unit } from "../../../../../sheets/book/meaning";
import { PLACES } from "../../../rules/factors";
import { monthlyValue } from "../../../rules/prices";
import { TARIFF_UNITS } from "../../units";
import type { Step } from "../pliego-dates";
import type { BarPrices } from "../prices/bar-prices";
import type { UnitTolls } from "../prices/unit-tolls";
import type { TariffScope } from "../tariff-year";
import { figure, type ResultRow } from "./result-values";

function daysIn(month: Period, { day, end }: Step): number {
  return Math.min(end, firstDayAfter(month)) - Math.max(day, firstDayOf(month));
}

export function layOutMonthly(scope: TariffScope, bars: BarPrices, tolls: UnitTolls): ResultRow[] {
  const { months, steps } = scope.calendar;
  const sheet = scope.book.columns(
    {
      name: "Facturación mensual",
      title: "Tarifas equivalentes de cada mes",
      note: "Cada valor, ponderado por sus días de vigencia en el mes. El artículo 6 lo manda para la potencia y los peajes; la energía se pondera igual.",
      isResult: true,
    },
    { items: months, keys: [{ label: "Mes", width: 24, of: periodLabel }] },
  );
  const weighted = (
    label: string,
    unit: Unit,
    places: number,
    value: Column<Step>,
  ): Column<Period> =>
    sheet.column(meaning(label, { ...unit, width: 20 }, "art. 6"), (month) =>
      monthlyValue(
        steps
          .filter((step) => daysIn(month, step) > 0)
          .map((step) => [value(step), daysIn(month, step)]),
        places,
      ),
    );
  const power = weighted("PPM de Lima", TARIFF_UNITS.power, PLACES.price, (step) =>
    bars.lima(step, "PPM"),
  );
  const connection = weighted("PCSPT", TARIFF_UNITS.unitToll, PLACES.unitToll, (step) =>
    tolls.total("PCSPT", step),
  );
  const transmission = weighted("PTSGT", TARIFF_UNITS.unitToll, PLACES.unitToll, (step) =>
    tolls.total("PTSGT", step),
  );
  const energy = (label: string, price: "PEMP" | "PEMF"): Column<Period> =>
    weighted(label, TARIFF_UNITS.energy, PLACES.price, (step) => bars.lima(step, price));
  const [peak, offPeak] = [energy("PEBP de Lima", "PEMP"), energy("PEBF de Lima", "PEMF")];
  return months.map((month) => ({
    periodo: String(month),
    ppm: figure(power(month)),
    pcspt: figure(connection(month)),
    ptsgt: figure(transmission(month)),
    pebp: figure(peak(month)),
    pebf: figure(offPeak(month)),
  }));
}
