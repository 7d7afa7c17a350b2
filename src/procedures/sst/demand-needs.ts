import { periodOf, yearOf, type Period } from "../../core/calendar";
import type { TableDefinition } from "../../tables/table";
import { NATIONAL_AREA } from "../common/rules/parts";
import { needed, optional, unneeded, awaiting, type Draft, type Need } from "../declarations/guide";
import { SST_CODES } from "./finding-codes";
import { monthRows } from "./sheets/demand/recorded-energy";
import { DEMAND, GROWTH } from "./tables/demand-tables";
import { FREE_DEMAND, levelEnergies, MONTHLY_ENERGY } from "./tables/energy-tables";
import { FORMATO_1 } from "./tables/formats/formato1";

export const DEMAND_LACKS = [
  SST_CODES.FALTA_ENERGIA,
  SST_CODES.FALTA_DEMANDA,
  SST_CODES.FALTA_CRECIMIENTO,
];

const BY_AREA: readonly TableDefinition[] = [MONTHLY_ENERGY, GROWTH, FREE_DEMAND];

/**
 * For the areas of liquidation `year`, which looks at `months`. Once an area has energy, the
 * calculation knows its levels and asks for exactly what they lack. `awaits` will name more areas.
 */
export function demandNeeds(
  { data, has }: Draft,
  areas: readonly number[],
  year: number,
  months: readonly Period[],
  awaits: readonly TableDefinition[],
): Need[] {
  const levels = levelEnergies(data.table(MONTHLY_ENERGY).rows);
  const isBilled = has(FORMATO_1);
  const unbilled = areas.filter(
    (area) => !has(FORMATO_1, { area }) && !(area === NATIONAL_AREA && isBilled),
  );
  const recorded = new Set(levels.map(({ area }) => area));
  const isSummed = (area: number): boolean =>
    area === NATIONAL_AREA && recorded.size >= NATIONAL_AREA - 1;
  const blank = unbilled.filter((area) => !recorded.has(area) && !isSummed(area));
  const past = (area: number): Period[] =>
    months.filter(
      (period) =>
        period < periodOf(year, 1) &&
        (yearOf(period) === year - 1 || !has(DEMAND, { area, period })),
    );
  const future = [...new Set(months.map(yearOf))].filter((one) => one >= year);
  const years = blank.flatMap((area) =>
    future
      .filter((one) => !has(DEMAND, { area, period: periodOf(one, 4) }))
      .map((one) => ({ area, year: one })),
  );
  const hasFreeUsers =
    has(FORMATO_1, { userType: "L" }) || levels.some(({ userType }) => userType === "L");
  const byYear = "Por año, el crecimiento o la energía de los Usuarios Libres, si los hay.";
  const energyRows = blank.flatMap((area) => monthRows(data, area, past(area)));
  const earlier = blank.some((area) => past(area).some((period) => yearOf(period) < year - 1))
    ? ` Llene también los meses anteriores a ${year - 1}: los usa el Peaje Recalculado.`
    : "";
  const needs = [
    unbilled.length > 0 || !isBilled
      ? needed(
          MONTHLY_ENERGY,
          `R son los Usuarios Regulados y L, los Libres. Deje vacío lo que no tenga consumo.${earlier}`,
          energyRows,
        )
      : unneeded(MONTHLY_ENERGY, "La energía viene del Formato 1."),
    isBilled
      ? needed(FORMATO_1)
      : optional(FORMATO_1, "Si lo tiene, impórtelo en Formatos y no llene EnergiaMensual."),
    years.length > 0 ? needed(GROWTH, undefined, years) : optional(GROWTH),
    years.length > 0
      ? needed(FREE_DEMAND, byYear, years)
      : hasFreeUsers || has(FREE_DEMAND, { year })
        ? optional(FREE_DEMAND, byYear)
        : optional(FREE_DEMAND, "Solo si espera nuevos Usuarios Libres."),
    optional(DEMAND, "Para dar mes a mes la energía de otros años."),
  ];
  return needs.map((need) => (BY_AREA.includes(need.definition) ? awaiting(need, awaits) : need));
}
