import { groupByFields, type Group } from "../../../../core/grouping";
import { periodText } from "../../../../core/wording";
import type { Sense } from "../../../../tables/sense/context";
import { figureOf, total } from "../../../../tables/sense/figure";
import { checkSeries, type Point } from "../../../../tables/sense/series";
import type { RowOf } from "../../../../tables/table";
import { seriesText } from "../../sheets/demand/demand-series";
import { DEMAND } from "../../tables/demand-tables";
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

type Month = Pick<Sale, "area" | "part" | "userType" | "period"> & {
  readonly rows: readonly (Sale | RowOf<typeof DEMAND>)[];
};

/** Only a month's largest row is a suspect; the others count as one sum that no slip is sought in. */
function pointOf(months: Group<Month>): Point {
  const rows = months.flatMap((month) => month.rows);
  const largest = rows.reduce((a, b) => (b.energy > a.energy ? b : a));
  const rest = total(rows.map((row) => (row === largest ? 0 : row.energy)));
  return { at: months[0].period, parts: [figureOf(largest, "energy")], rest, mayBePartial: true };
}

/** Each level and user type of an area, through Demanda and Formato 1 as one series. */
export function checkDemandSeries(sense: Sense, sales: readonly Group<Sale>[]): void {
  const groups: Group<Month["rows"][number]>[] = [
    ...sales,
    ...sense.rows(DEMAND).map((row): Group<typeof row> => [row]),
  ];
  const months = groups.map((rows): Month => {
    const [{ area, part, userType, period }] = rows;
    return { area, part, userType, period, rows };
  });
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
