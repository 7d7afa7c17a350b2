import type { Case } from "../../../tables/case";
import { PARAMETERS } from "../../../tables/parameters";
import { isSameName, isTotal } from "../../common/published-names";
import { BENEFICIARIES, GENERATION_PRICES, STATED_VALUES } from "../tables/stated-tables";
import type { DatedRowOf, DatedTable } from "../tables/dated-table";
import * as prices from "../tables/price-tables";
import { RELEVANT_GENERATORS } from "../tables/relevant-generators";
import { asLoaded, isBundled, Tariffs } from "../tables/tariffs";
import * as transmission from "../tables/transmission-tables";
import { constant } from "../../../core/term";
import type { Inputs } from "../../../sheets/book/inputs";

/** The cuadros that pliegos are made from, in tab order. */
export const PLIEGO_SOURCES: readonly DatedTable[] = [
  prices.BAR_PRICES,
  prices.NODAL_FACTORS,
  prices.UNIT_TOLLS,
  prices.ANNUAL_TOLLS,
  prices.BASE_VALUES,
  prices.ENERGY_FORMULAS,
  prices.BASE_FUELS,
  prices.CONNECTION_FORMULAS,
  prices.ISOLATED_SYSTEMS,
  transmission.AREA_TOLLS,
  transmission.CONTRACT_TOLLS,
  transmission.OWN_TOLLS,
  transmission.LOSS_FACTORS,
  transmission.TOLL_FORMULAS,
  transmission.BASE_INDICES,
  transmission.COMPENSATIONS,
];

export const DATED_TABLES: readonly DatedTable[] = [
  ...PLIEGO_SOURCES,
  transmission.PUBLISHED_COSTS,
  transmission.PUBLISHED_AMOUNTS,
  RELEVANT_GENERATORS,
];

/** Dated tables that only some sheets of the pliegos read, and that no year has to load. */
export const PLIEGO_EXTRAS: readonly DatedTable[] = [
  transmission.PUBLISHED_AMOUNTS,
  STATED_VALUES,
  BENEFICIARIES,
  GENERATION_PRICES,
];

/** Whether a published amount is a generator's part of a monthly compensation. */
export function isShare(row: DatedRowOf<typeof transmission.PUBLISHED_AMOUNTS>): boolean {
  return isSameName(row.concept, "Reparto mensual") && !isTotal(row.name);
}

export async function tariffsOf(data: Case): Promise<Tariffs> {
  const { BUNDLE } = await import("../bundled/bundle");
  const { STATED_BUNDLE } = await import("../bundled/stated-bundle");
  return new Tariffs({ ...BUNDLE, ...STATED_BUNDLE }, (table) => data.table(table).rows);
}

/** A row's figure, wherever the row is. */
export type ValueOf = Inputs["cell"];

export const asNumber: ValueOf = (row, field) => constant((row[field] as number | null) ?? 0);

/** The user's own cell, or the published number if the row comes with Liquida. */
export function liveValues(inputs: Inputs): ValueOf {
  return (row, field) =>
    isBundled(row) ? asNumber(row, field) : inputs.cell(asLoaded(row), field);
}

/** Names, areas, years and dates pick rows without entering a formula. */
export function watchChoices({ tables }: Case, inputs: Inputs): void {
  for (const { definition, rows } of tables.filter((table) => table.definition !== PARAMETERS)) {
    const choices = Object.entries(definition.fields)
      .filter(([key, { type }]) => type.kind !== "number" || key === "area" || key === "year")
      .map(([key]) => key);
    for (const row of rows) inputs.watch(row, ...choices);
  }
}
