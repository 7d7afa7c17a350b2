import { addMonths, periodOf, yearOf, type Period } from "../../../../core/calendar";
import { indexBy, keyOf } from "../../../../core/grouping";
import { plus, times, type Term } from "../../../../core/term";
import { periodLabel, periodsText } from "../../../../core/wording";
import type { Block } from "../../../../sheets/book/column-sheet";
import { meaning, UNITS } from "../../../../sheets/book/meaning";
import { SST_CODES } from "../../finding-codes";
import { DEMAND, GROWTH } from "../../tables/demand-tables";
import type { AreaScope } from "../accounts";
import { seriesText, type AllSeries, type DemandSeries } from "./demand-series";

type Monthly = Block<DemandSeries, Period>;

function isProjected({ schedule }: AreaScope, series: DemandSeries, month: Period): boolean {
  return series.userType === "R" && month >= periodOf(schedule.year, 1) && !series.given.has(month);
}

/** The months that a result rests on, directly or as the base of a projection. */
function neededMonths(scope: AreaScope, series: DemandSeries): Period[] {
  const needed = new Set([...scope.schedule.recalculatedMonths, ...scope.schedule.collection]);
  for (const month of needed) {
    if (isProjected(scope, series, month)) needed.add(addMonths(month, -12));
  }
  return [...needed].sort((a, b) => a - b);
}

function reportGaps(
  scope: AreaScope,
  all: AllSeries,
  monthly: Monthly,
  hasGrowth: (area: number, year: number) => boolean,
): void {
  const { data, findings } = scope;
  const missingRates = new Set<string>();
  for (const series of all.items) {
    const gaps = neededMonths(scope, series).filter((month) => !monthly.find(series, month));
    const years = gaps.filter((month) => isProjected(scope, series, month)).map(yearOf);
    for (const year of years.filter((candidate) => !hasGrowth(series.area, candidate))) {
      missingRates.add(
        `Falta la tasa de ${year} del área ${series.area}, con que se proyecta su demanda regulada. Agréguela, o ponga esos meses en Demanda.`,
      );
    }
    const absent = gaps.filter((month) => !isProjected(scope, series, month));
    if (absent.length === 0) continue;
    const message = `Falta la energía de ${seriesText(series)} en ${periodsText(absent)}. Agregue una fila por mes, con 0 si no hay consumo.`;
    findings.add(SST_CODES.FALTA_DEMANDA, { sheet: data.table(DEMAND).sheet }, message);
  }
  for (const message of missingRates)
    findings.add(SST_CODES.FALTA_CRECIMIENTO, { sheet: data.table(GROWTH).sheet }, message);
}

/** Each series over every month. A month that is unknown stays blank, and is an error if needed. */
export function layOutProjection(scope: AreaScope, all: AllSeries, energy: Monthly): Monthly {
  const { book, data, schedule } = scope;
  const growth = indexBy(data.table(GROWTH).rows, (row) => keyOf(row.area, row.year));
  const project = (series: DemandSeries, month: Period, done: Monthly): Term | undefined => {
    const [base, row] = [
      done.find(series, addMonths(month, -12)),
      growth.get(keyOf(series.area, yearOf(month))),
    ];
    return base && row && times(base, plus(1, book.inputs.cell(row, "rate")));
  };
  const sheet = book.columns(
    {
      name: "Proyección",
      title: "Demanda registrada y proyectada",
      note: `${schedule.year - 1} viene del Formato 1 y los demás meses, de la tabla Demanda. Un mes futuro de Usuarios Regulados que no esté allí es el mismo mes del año anterior por (1 + tasa de crecimiento).`,
    },
    all,
  );
  const monthly = sheet.block(
    meaning("Energía entregada en el nivel", UNITS.kwh, "4.17"),
    schedule.months,
    periodLabel,
    (series, month, done) => {
      const [row] = series.given.get(month) ?? [];
      if (row) return book.inputs.cell(row, "energy");
      return isProjected(scope, series, month)
        ? project(series, month, done)
        : energy.find(series, month);
    },
  );
  reportGaps(scope, all, monthly, (area, year) => growth.has(keyOf(area, year)));
  return monthly;
}
