import { groupByFields, type Group } from "../../../../core/grouping";
import { periodText } from "../../../../core/wording";
import type { Sense } from "../../../../tables/sense/context";
import { figureOf, total, type Figure } from "../../../../tables/sense/figure";
import { checkSeries, type Point } from "../../../../tables/sense/series";
import type { RowOf } from "../../../../tables/table";
import { seriesText } from "../../sheets/demand/demand-series";
import { DEMAND } from "../../tables/demand-tables";
import { levelEnergies, MONTHLY_ENERGY } from "../../tables/energy-tables";
import { FORMATO_1 } from "../../tables/formats/formato1";
import { aboutDemand } from "./subjects";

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

function pointOf(months: Group<Month>): Point {
  const parts = months.map(({ largest }) => largest);
  const rest = total(months.map((month) => month.rest));
  return { at: months[0].period, parts, rest, mayBePartial: true };
}

/** The year's energy, for a holder who gives it without Formato 1. */
function levelMonths({ rows }: Sense, sales: readonly Group<Sale>[]): Month[] {
  const billed = new Set(sales.map(([{ area }]) => area));
  return levelEnergies(rows(MONTHLY_ENERGY))
    .filter(({ area }) => !billed.has(area))
    .map((one) => ({ ...one, largest: figureOf(one.row, one.part), rest: 0 }));
}

/** Each level and user type of an area, as one series through every table that gives its energy. */
export function checkDemandSeries(sense: Sense, sales: readonly Group<Sale>[]): void {
  const months = [
    ...sales.map(monthOfRows),
    ...sense.rows(DEMAND).map((row) => monthOfRows([row])),
    ...levelMonths(sense, sales),
  ];
  for (const own of groupByFields(months, ["area", "part", "userType"])) {
    checkSeries(sense, {
      points: groupByFields(own, ["period"]).map(pointOf),
      times: sense.limits.amountJump,
      year: 100,
      text: ({ at }) => `La energía de ${seriesText(own[0])} en ${periodText(at)}`,
      about: aboutDemand(own[0].area),
    });
  }
}
