import type { Norm } from "../declarations/norm";
import { COMMON_CODES } from "./finding-codes";
import functions from "./functions";
import { EXCHANGE_RATES } from "./tables/exchange-rates";
import { INDICES } from "./tables/indices";

export const COMMON: Norm = {
  series: [EXCHANGE_RATES, INDICES],
  codes: COMMON_CODES,
  sense: async () => (await import("./checks/sense")).COMMON_SENSE,
  functions,
};
