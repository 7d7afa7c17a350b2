import { at, ZERO } from "../../../../../core/term";
import type { ChartFigures } from "../../../../../sheets/chart";
import { areaCategories, chartTolls } from "../../../../common/sheets/charts";
import type { AreaTolls } from "../tolls/area-tolls";
import type { TariffScope } from "../tariff-year";
import { stepLabel } from "../pliego-dates";

/** Each area's toll when the year opens and at its last pliego. */
export function layOutTollCharts(
  { book, calendar: { steps } }: TariffScope,
  areas: readonly number[],
  { total }: AreaTolls,
): ChartFigures[] {
  // Only in a case with errors, whose sheets are never written.
  if (areas.length === 0) return [];
  const ends = { Inicial: at(steps, 0), Último: at(steps, steps.length - 1) };
  return chartTolls(
    book,
    {
      title: "Peaje por área",
      note: "El total de cada área, con su Cargo Unitario y sus contratos SCT, en el primer pliego del año y en el último calculado. El peaje del área 15 no se suma a las demás.",
    },
    areaCategories(areas),
    Object.entries(ends).map(([name, step]) => ({
      name: `${name} (${stepLabel(step)})`,
      numeral: "061, anexo 6",
      toll: (area, part) => total(area, part, step) ?? ZERO,
    })),
  );
}
