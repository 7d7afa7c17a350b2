import {
  addMonths,
  firstDayOf,
  periodOf,
  periodsBetween,
  tariffYearOf,
  type Day,
  type Period,
} from "../../../../core/calendar";
import { at } from "../../../../core/term";
import { dayText, periodsText } from "../../../../core/wording";
import type { Rows } from "../../../../sheets/book/column-sheet";
import { locate } from "../../../../tables/location";
import type { RowOf } from "../../../../tables/table";
import { addRows } from "../../../../tables/remedy";
import type { Context } from "../../../declarations/procedure";
import { TARIFF_CODES } from "../../finding-codes";
import { updateDayOf } from "../../rules/schedule";
import type { Tariffs } from "../../tables/tariffs";
import { INDICATORS, type UPDATE_PARAMETERS } from "../../tables/update-tables";
import { GENERATION_PRICES, STATED_VALUES } from "../../tables/stated-tables";
import { PUBLISHED_AMOUNTS } from "../../tables/transmission-tables";
import type { DatedTable } from "../../tables/dated-table";
import { isShare, PLIEGO_SOURCES } from "../tariff-sources";

export type UpdateContext = Context<typeof UPDATE_PARAMETERS>;

/** A day on which a pliego may start: 1 May, each 4th, or the first day of another resolution. */
export interface Step {
  readonly day: Day;
  /** The day after its last one. */
  readonly end: Day;
  /** The latest that are known by then; on 1 May, May's. */
  readonly indicators: RowOf<typeof INDICATORS>;
  readonly isUpdateDay: boolean;
  /** None on 1 May. */
  readonly previous?: Step;
}

export interface Calendar {
  readonly year: number;
  /** From May to the last month that has indicators. */
  readonly months: readonly Period[];
  readonly steps: readonly Step[];
  readonly first: Step;
  readonly lastDay: Day;
}

export function stepLabel({ day }: Step): string {
  return dayText(day);
}

export function stepRows({ steps }: Calendar): Rows<Step> {
  return { items: steps, keys: [{ label: "Vigente desde", width: 12, of: stepLabel }] };
}

function yearOfPliegos({ data, parameters, findings }: UpdateContext): number | undefined {
  const { rows, sheet } = data.table(INDICATORS);
  const years = new Set(rows.map(({ period }) => tariffYearOf(period)));
  if (parameters.values.year !== null || years.size === 1)
    return parameters.values.year ?? [...years][0];
  const message =
    "Los indicadores abarcan más de un año tarifario. Deje los de uno solo (de mayo a abril) o, si el procedimiento de Parametros es PLIEGOS, indique allí el «Año tarifario».";
  findings.add("PARAMETRO_FALTANTE", { sheet }, message);
  return undefined;
}

/** Each month is measured against the last update, so none can be skipped. */
function monthsOf({ data, findings }: UpdateContext, year: number): Period[] | undefined {
  const { rows, sheet } = data.table(INDICATORS);
  const given = rows.map(({ period }) => period).filter((period) => tariffYearOf(period) === year);
  const months = periodsBetween(periodOf(year, 5), Math.max(periodOf(year, 5), ...given));
  const missing = months.filter((month) => !given.includes(month));
  const stray = rows.find(({ period }) => !given.includes(period));
  if (stray) {
    const message = `No se usan los meses ajenos al año tarifario ${year}, como el de esta fila.`;
    findings.add("FUERA_DE_PERIODO", locate(stray, "period"), message);
  }
  if (missing.length === 0) return months;
  const message = `Faltan los indicadores de ${periodsText(missing)}. Agréguelos: de cada mes depende el pliego de los siguientes.`;
  findings.add(
    TARIFF_CODES.FALTA_INDICADOR,
    { sheet },
    message,
    addRows(
      INDICATORS,
      missing.map((period) => ({ period })),
    ),
  );
  return undefined;
}

function editionDays(tariffs: Tariffs): Day[] {
  const tables: readonly DatedTable[] = [...PLIEGO_SOURCES, STATED_VALUES, GENERATION_PRICES];
  return [
    ...tables.flatMap((table) => tariffs.loaded(table)),
    ...tariffs.loaded(PUBLISHED_AMOUNTS).filter(isShare),
  ].map(({ from }) => from);
}

export function calendarOf(context: UpdateContext, tariffs: Tariffs): Calendar | undefined {
  const year = yearOfPliegos(context);
  const months = year === undefined ? undefined : monthsOf(context, year);
  if (year === undefined || !months) return undefined;
  const start = firstDayOf(at(months, 0));
  const end = firstDayOf(addMonths(at(months, 0), months.length));
  const editions = editionDays(tariffs);
  const days = [...new Set([start, ...months.map(updateDayOf), ...editions])]
    .filter((day) => start <= day && day < end)
    .sort((a, b) => a - b);
  const rows = context.data.table(INDICATORS).rows.filter(({ period }) => months.includes(period));
  rows.sort((a, b) => a.period - b.period);
  const steps: Step[] = [];
  for (const [index, day] of days.entries()) {
    const indicators = rows.findLast(({ period }) => updateDayOf(period) <= day) ?? at(rows, 0);
    const isUpdateDay = updateDayOf(indicators.period) === day;
    steps.push({
      day,
      end: days[index + 1] ?? end,
      indicators,
      isUpdateDay,
      previous: steps.at(-1),
    });
  }
  return { year, months, steps, first: at(steps, 0), lastDay: end - 1 };
}
