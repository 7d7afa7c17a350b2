import { addMonths, periodOf, yearOf, type Period } from "../../../../core/calendar";
import { indexBy, keyOf } from "../../../../core/grouping";
import { plus, times, type Term } from "../../../../core/term";
import { periodLabel, periodsText } from "../../../../core/wording";
import type { Block } from "../../../../sheets/book/column-sheet";
import { meaning, UNITS } from "../../../../sheets/book/meaning";
import { addRows } from "../../../../tables/remedy";
import { SST_CODES } from "../../finding-codes";
import { DEMAND, GROWTH } from "../../tables/demand-tables";
import { MONTHLY_ENERGY } from "../../tables/energy-tables";
import type { AreaScope } from "../accounts";
import { seriesText, type AllSeries, type DemandSeries } from "./demand-series";
import { layOutFreeDemand, reportFreeYears, type FreeDemand } from "./free-demand";
import { monthRows } from "./recorded-energy";

type Monthly = Block<DemandSeries, Period>;

function isFuture({ schedule }: AreaScope, month: Period): boolean {
  return month >= periodOf(schedule.year, 1);
}

function isProjected(scope: AreaScope, series: DemandSeries, month: Period): boolean {
  return series.userType === "R" && isFuture(scope, month) && !series.given.has(month);
}

/** The months that a result rests on, directly or as the base of a projection. */
function neededMonths(scope: AreaScope, series: DemandSeries, free: FreeDemand): Period[] {
  const needed = new Set([...scope.schedule.recalculatedMonths, ...scope.schedule.collection]);
  for (const month of needed) {
    const grows = !series.given.has(month) && free.rowFor(series, month)?.energy === null;
    if (grows || isProjected(scope, series, month)) needed.add(addMonths(month, -12));
  }
  return [...needed].sort((a, b) => a - b);
}

function reportMonths(scope: AreaScope, series: DemandSeries, months: readonly Period[]): void {
  const { data, findings } = scope;
  const { area, part, userType } = series;
  const lack = `Falta la energía de ${seriesText(series)} en ${periodsText(months)}.`;
  if (series.levels.size > 0 && !months.some((month) => isFuture(scope, month))) {
    const rows = monthRows(data, area, months);
    findings.add(
      SST_CODES.FALTA_DEMANDA,
      { sheet: data.table(MONTHLY_ENERGY).sheet },
      `${lack} Escríbala, con 0 si no hubo consumo.`,
      rows.length > 0 ? addRows(MONTHLY_ENERGY, rows) : undefined,
    );
    return;
  }
  findings.add(
    SST_CODES.FALTA_DEMANDA,
    { sheet: data.table(DEMAND).sheet },
    `${lack} Agregue una fila por mes, con 0 si no hay consumo.`,
    addRows(
      DEMAND,
      months.map((period) => ({ area, period, part, userType })),
    ),
  );
}

function reportGaps(scope: AreaScope, all: AllSeries, monthly: Monthly, free: FreeDemand): void {
  const { data, findings } = scope;
  const missingRates = new Map<string, { area: number; year: number }>();
  const freeYears: { series: DemandSeries; year: number }[] = [];
  for (const series of all.items) {
    const { area, given } = series;
    const gaps = neededMonths(scope, series, free).filter(
      (month) => !monthly.find(series, month) && !free.rowFor(series, month),
    );
    for (const year of gaps.filter((month) => isProjected(scope, series, month)).map(yearOf))
      missingRates.set(keyOf(area, year), { area, year });
    // Whoever projects month by month is asked for months, and anyone else for years.
    const isMonthly = [...given.keys()].some((month) => isFuture(scope, month));
    const absent = gaps.filter((month) => !isProjected(scope, series, month));
    const yearly = absent.filter((month) => !isMonthly && isFuture(scope, month));
    freeYears.push(...yearly.map((month) => ({ series, year: yearOf(month) })));
    const months = absent.filter((month) => !yearly.includes(month));
    if (months.length > 0) reportMonths(scope, series, months);
  }
  reportFreeYears(scope, freeYears);
  for (const { area, year } of data.table(GROWTH).rows) missingRates.delete(keyOf(area, year));
  for (const row of missingRates.values())
    findings.add(
      SST_CODES.FALTA_CRECIMIENTO,
      { sheet: data.table(GROWTH).sheet },
      `Falta la tasa de ${row.year} del área ${row.area}, con que se proyecta su demanda regulada. Agréguela, o ponga esos meses en Demanda.`,
      addRows(GROWTH, [row]),
    );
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
  const free = layOutFreeDemand(scope, all, energy);
  const usesLevels = all.items.some(({ levels }) => levels.size > 0);
  const assumed = all.items.some((series) =>
    schedule.months.some((month) => free.rowFor(series, month)),
  );
  const sheet = book.columns(
    {
      name: "Proyección",
      title: "Demanda registrada y proyectada",
      note: `${schedule.year - 1} viene ${usesLevels ? "de la hoja Energía" : "del Formato 1"} y los demás meses, de ${usesLevels ? "Demanda o EnergiaMensual" : "la tabla Demanda"}. Un mes futuro de Usuarios Regulados que no esté allí es el mismo mes del año anterior por (1 + tasa de crecimiento).${assumed ? " Uno de Usuarios Libres sigue la hoja Supuestos de demanda." : ""}`,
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
      if (isProjected(scope, series, month)) return project(series, month, done);
      const level = series.levels.get(month);
      return (
        energy.find(series, month) ??
        (level && book.inputs.cell(level.row, level.part)) ??
        free.energy(series, month, done.find(series, addMonths(month, -12)))
      );
    },
  );
  reportGaps(scope, all, monthly, free);
  return monthly;
}
