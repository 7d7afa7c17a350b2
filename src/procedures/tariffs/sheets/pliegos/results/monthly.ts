import { periodLabel } from "../../../../../core/wording";
import { addMonths, firstDayOf, type Period } from "../../../../../core/calendar";
import { PLACES } from "../../../rules/factors";
import { monthlyValue } from "../../../rules/prices";
import type { BarPrices } from "../prices/bar-prices";
import type { Column } from "../../../../../sheets/book/column-sheet";
import { meaning, type Unit } from "../../../../../sheets/book/meaning";
import { figure, type ResultRow } from "./result-values";
import type { Scope } from "../tariff-year";
import type { Step } from "../pliego-dates";
import type { UnitTolls } from "../prices/unit-tolls";
import { TARIFF_UNITS } from "../../units";

function daysIn(month: Period, { day, end }: Step): number {
  return Math.min(end, firstDayOf(addMonths(month, 1))) - Math.max(day, firstDayOf(month));
}

export function layOutMonthly(scope: Scope, bars: BarPrices, tolls: UnitTolls): ResultRow[] {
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
