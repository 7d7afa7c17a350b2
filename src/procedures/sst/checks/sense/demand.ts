import { yearOf } from "../../../../core/calendar";
import { groupByFields, type Group } from "../../../../core/grouping";
import { periodText } from "../../../../core/wording";
import type { Sense } from "../../../../tables/sense/context";
import { figureOf, total, type Figure } from "../../../../tables/sense/figure";
import { checkUsual } from "../../../../tables/sense/peers";
import { checkSeries, type Point } from "../../../../tables/sense/series";
import type { RowOf } from "../../../../tables/table";
import { seriesText } from "../../sheets/demand/demand-series";
import { DEMAND } from "../../tables/demand-tables";
import { FREE_DEMAND, levelEnergies, MONTHLY_ENERGY } from "../../tables/energy-tables";
import { FORMATO_1 } from "../../tables/formats/formato1";
import { aboutDemand, aboutProjection } from "./subjects";

export type Sale = RowOf<typeof FORMATO_1>;

/** The liquidated year's rows that share area, level, user type, month and toll: the one pass over Formato 1. */
export function salesOf({ rows }: Sense, year: number): Group<Sale>[] {
  const alike = ["tollType", "area", "part", "userType", "period", "toll"] as const;
  return groupByFields(rows(FORMATO_1), alike).filter(
    ([row]) => row.tollType === "SST-SCT" && Math.floor(row.period / 100) === year - 1,
  );
}

/** Only a month's largest row is a suspect; the others count as one sum. */
interface Month extends Pick<Sale, "area" | "part" | "userType" | "period"> {
  readonly largest: Figure;
  readonly rest: number;
}

function monthOfRows(rows: Group<Sale | RowOf<typeof DEMAND>>): Month {
  const row = rows.reduce((a, b) => (b.energy > a.energy ? b : a));
  const { area, part, userType, period } = row;
  const rest = rows.reduce((sum, { energy }) => sum + energy, -row.energy);
  return { area, part, userType, period, largest: figureOf(row, "energy"), rest };
}

function pointOf(months: Group<Month>, year: number): Point {
  const parts = months.map(({ largest }) => largest);
  const rest = total(months.map((month) => month.rest));
  const { area, period } = months[0];
  const about = yearOf(period) === year - 1 ? aboutDemand(area) : aboutProjection(area);
  return { at: period, parts, rest, mayBePartial: true, about };
}

/** The year's energy, for a holder who gives it without Formato 1. */
function levelMonths({ rows }: Sense, sales: readonly Group<Sale>[]): Month[] {
  const billed = new Set(sales.map(([{ area }]) => area));
  return levelEnergies(rows(MONTHLY_ENERGY))
    .filter(({ area }) => !billed.has(area))
    .map((one) => ({ ...one, largest: figureOf(one.row, one.part), rest: 0 }));
}

/** A year of free users' demand against the last one recorded at the levels that it covers. */
function checkFreeDemand(sense: Sense, recorded: readonly Month[]): void {
  const rows = sense.rows(FREE_DEMAND);
  const year = recorded.reduce((last, { period }) => Math.max(last, yearOf(period)), 0);
  const free = recorded.filter(
    ({ userType, period }) => userType === "L" && yearOf(period) === year,
  );
  for (const row of rows) {
    const own = rows.filter((other) => other.area === row.area && other.year === row.year);
    const isCovered = ({ area, part }: Month): boolean =>
      area === row.area &&
      (row.part ? row.part === part : !own.some((other) => other.part === part));
    const value = total(free.filter(isCovered).map(({ largest, rest }) => largest.value + rest));
    const [base, about] = [
      { value, name: `la energía libre de ${year}` },
      aboutProjection(row.area),
    ];
    checkUsual(sense, [figureOf(row, "energy")], { low: 0.25, high: 4, base, about });
    checkUsual(sense, [figureOf(row, "growth")], {
      low: -0.25,
      high: 0.25,
      isPercent: true,
      about,
    });
  }
}

/** Each level and user type of an area, as one series through every table that gives its energy. */
export function checkDemandSeries(sense: Sense, sales: readonly Group<Sale>[], year: number): void {
  const recorded = [...sales.map(monthOfRows), ...levelMonths(sense, sales)];
  const months = [...recorded, ...sense.rows(DEMAND).map((row) => monthOfRows([row]))];
  for (const own of groupByFields(months, ["area", "part", "userType"])) {
    checkSeries(sense, {
      points: groupByFields(own, ["period"]).map((month) => pointOf(month, year)),
      times: sense.limits.amountJump,
      year: 100,
      text: ({ at }) => `La energía de ${seriesText(own[0])} en ${periodText(at)}`,
      about: aboutDemand(own[0].area),
    });
  }
  checkFreeDemand(sense, recorded);
}
