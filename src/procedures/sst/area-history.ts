import { yearOf } from "../../core/calendar";
import { sumBy, toNumber } from "../../core/decimal";
import { groupByFields, groupBy, indexBy, keyOf } from "../../core/grouping";
import { listText } from "../../core/wording";
import type { Case } from "../../tables/case";
import type { Values } from "../../tables/table";
import { PARTS } from "../common/rules/parts";
import { filled, kept, when, type Successor } from "../declarations/next-case";
import { ownerText } from "./sheets/accounts";
import { seriesKey } from "./sheets/demand/demand-series";
import { DEMAND } from "./tables/demand-tables";
import { FREE_DEMAND, levelEnergies, MONTHLY_ENERGY } from "./tables/energy-tables";
import { FORMATO_1 } from "./tables/formats/formato1";
import { pliegoKey, TOLLS, type TollRow } from "./tables/toll-tables";

// What the SST and the SCT contracts both carry: their areas' energy and their pliegos.

type Energy = Values<typeof DEMAND.fields>;
type Carried = Pick<Successor, "tables" | "pending">;

/** As the liquidation read it: a series without rows, in a month that its area reported, is zero. */
function recordedEnergy(data: Case, year: number): Energy[] {
  const sold = data
    .table(FORMATO_1)
    .rows.filter((row) => row.tollType === "SST-SCT" && yearOf(row.period) === year);
  const billed = groupByFields(sold, ["area", "part", "userType", "period"]).map((rows) => ({
    ...rows[0],
    energy: toNumber(sumBy(rows, (row) => row.energy)),
  }));
  const billedAreas = new Set(billed.map(({ area }) => area));
  const levels = levelEnergies(data.table(MONTHLY_ENERGY).rows);
  const sales: Energy[] = [
    ...billed,
    ...levels.filter(({ area, period }) => yearOf(period) === year && !billedAreas.has(area)),
  ];
  const announced = data
    .table(FREE_DEMAND)
    .rows.flatMap(({ area, part, energy }) =>
      part && energy ? { area, part, userType: "L" as const } : [],
    );
  const given = [
    ...data.table(DEMAND).rows.filter((row) => yearOf(row.period) !== year),
    ...levels.filter(({ period }) => yearOf(period) < year),
    ...announced,
  ];
  const byMonth = indexBy(sales, (row) => keyOf(seriesKey(row), row.period));
  const byArea = groupBy(sales, (row) => row.area);
  return [...indexBy([...sales, ...given], seriesKey)].flatMap(([key, { area, part, userType }]) =>
    [...new Set(byArea.get(area)?.map((row) => row.period))].map((period) => {
      const energy = byMonth.get(keyOf(key, period))?.energy ?? 0;
      return { area, period, part, userType, energy };
    }),
  );
}

/** The year liquidated becomes history, and the projection of the next gives way to its Formato 1. */
export function carryDemand(data: Case, year: number): Carried {
  const others = data
    .table(DEMAND)
    .rows.filter(({ period }) => ![year - 1, year].includes(yearOf(period)));
  const earlier = levelEnergies(data.table(MONTHLY_ENERGY).rows).filter(
    ({ period }) => yearOf(period) < year - 1,
  );
  const source = data.table(FORMATO_1).rows.length > 0 ? FORMATO_1 : MONTHLY_ENERGY;
  const rows = [...others, ...earlier, ...recordedEnergy(data, year - 1)].sort(
    (a, b) => a.area - b.area || a.period - b.period,
  );
  return {
    tables: [
      filled(DEMAND, rows),
      kept(data, FORMATO_1, ({ period }) => yearOf(period) >= year),
      kept(data, MONTHLY_ENERGY, ({ period }) => yearOf(period) >= year),
      kept(data, FREE_DEMAND, (row) => row.year > year),
    ],
    pending: [
      `${source.name}: la energía de enero a diciembre de ${year}. La de ${year - 1} ya pasó a Demanda.`,
      `Demanda y Crecimiento: revise las proyecciones desde ${year + 1}, que son las del caso anterior, y complete los meses y años que falten.`,
    ],
  };
}

/** A pliego that the user has for that same day may be the published one, so it stays. */
export function carryTolls(
  existing: readonly TollRow[],
  calculated: readonly TollRow[],
  year: number,
): Carried {
  const present = indexBy(existing, pliegoKey);
  const differing = calculated.filter((row) => {
    const own = present.get(pliegoKey(row));
    return own && PARTS.some((part) => own[part] !== row[part]);
  });
  const added = calculated.filter((row) => !present.has(pliegoKey(row)));
  return {
    tables: [filled(TOLLS, [...existing, ...added])],
    pending: [
      `Peajes: los pliegos de cada actualización de ${year}. Los nuevos peajes son los que calculó Liquida: confírmelos con los publicados.`,
      ...when(
        differing.length > 0,
        `Peajes: se conservó el pliego que usted ya tenía para el inicio del nuevo peaje, distinto del calculado, de ${listText(differing.map(ownerText))}. Confírmelo.`,
      ),
    ],
  };
}
