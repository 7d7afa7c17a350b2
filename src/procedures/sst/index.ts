import type { Norm } from "../declarations/norm";
import { crossChecks } from "./checks/cross-checks";
import { SST_TOLERANCES } from "./checks/tolerances";
import { SST_TIMETABLE } from "./deadlines";
import { SST_CODES } from "./finding-codes";
import { SST_FORMATS, FILL_FORMATS } from "./formats";
import functions from "./functions";
import { SST_SCT } from "./procedure";
import { SST_VOCABULARY } from "./vocabulary";

export const SST_NORM: Norm = {
  procedures: [SST_SCT],
  family: SST_FORMATS,
  vocabulary: SST_VOCABULARY,
  codes: SST_CODES,
  sense: async () => (await import("./checks/sense")).SST_SENSE,
  crossChecks,
  tolerances: SST_TOLERANCES,
  functions,
  functionGroup: "Liquidar los SST y SCT",
  timetable: SST_TIMETABLE,
  actions: [FILL_FORMATS],
};

// What other norms build on.
export const loadAreaSense = (): Promise<typeof import("./checks/sense")> =>
  import("./checks/sense");
export { carryDemand, carryTolls } from "./area-history";
export { BESIDE_THE_BALANCE, BY_ENERGY, BY_TOLLS } from "./causes";
export { carriedTolls } from "./continuity";
export { DEMAND_LACKS, demandNeeds } from "./demand-needs";
export { SST_CODES } from "./finding-codes";
export { reassignedCost } from "./rules/reassigned-cost";
export { scheduleOf, TARIFF_PERIOD_YEARS, type Schedule } from "./rules/schedule";
export { isCompanyCode, pliegosOfKind } from "./rules/toll-kinds";
export { billableIncome, recalculatedToll, TOLL_PLACES } from "./rules/tolls";
export {
  accountOf,
  AREA_KEY,
  holdingOf,
  ownerKey,
  PART_KEY,
  type Account,
  type AreaScope,
  type Holding,
} from "./sheets/accounts";
export { layOutDemand } from "./sheets/demand/demand";
export type { PartDemand } from "./sheets/demand/part-demand";
export { ownToll } from "./sheets/incomes/incomes";
export { layOutMonthlyTolls } from "./sheets/incomes/pliegos";
export type { Calendar } from "./sheets/rates-and-calendar";
export { accumulatedDown, checkDemand } from "./sheets/tolls/unit-values";
export { DEMAND, GROWTH } from "./tables/demand-tables";
export { ENERGY_SUBSTITUTES, FREE_DEMAND, MONTHLY_ENERGY } from "./tables/energy-tables";
export { FORMATO_1 } from "./tables/formats/formato1";
export { BOOT_INVOICES } from "./tables/formats/holder-documents";
export { FIXED_TOLLS, pliegoKey, TOLL_KINDS, TOLLS, type TollRow } from "./tables/toll-tables";
