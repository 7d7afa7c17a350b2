import { locate } from "../../../tables/location";
import type { Context } from "../../declarations/procedure";
import { TARIFF_PERIOD_YEARS } from "../../sst";
import { tariffPeriodOf } from "../rules/horizons";
import type { SECONDARY_PARAMETERS } from "../tables/parameters";
import { scopeOf, type ContractScope } from "./contracts-in-case";
import type { Regime } from "./regime";

export interface SecondaryScope extends ContractScope {
  /** The tariff years of the Periodo Tarifario in which the new toll holds. */
  readonly tollYears: readonly number[];
  readonly isCarried: boolean;
}

/** The scope of SCT and BOOT contracts, which share their parameters. */
export function secondaryScopeOf(
  context: Context<typeof SECONDARY_PARAMETERS>,
  regime: Regime,
): SecondaryScope | undefined {
  const { book, parameters, findings } = context;
  const { year, firstYear, carryBalance } = parameters.values;
  book.inputs.watchParameters(parameters, ["settingRate"]);
  const first = firstYear ?? tariffPeriodOf(year);
  const tollYears = Array.from({ length: TARIFF_PERIOD_YEARS }, (_, index) => first + index);
  if (parameters.rows.firstYear && !tollYears.includes(year)) {
    const message = `El nuevo peaje rige desde mayo de ${year}, así que su Periodo Tarifario empezó entre ${year - TARIFF_PERIOD_YEARS + 1} y ${year}, no en ${first}. Corrija el año o déjelo vacío.`;
    findings.add("PARAMETRO_INCOHERENTE", locate(parameters.rows.firstYear, "value"), message);
    return undefined;
  }
  const scope = scopeOf(context, regime);
  return scope && { ...scope, tollYears, isCarried: carryBalance !== "No" };
}
