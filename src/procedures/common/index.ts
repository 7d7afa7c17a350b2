import type { Norm } from "../declarations/norm";
import { COMMON_CODES } from "./finding-codes";
import functions from "./functions";
import { EXCHANGE_RATES } from "./tables/exchange-rates";
import { INDICES } from "./tables/indices";
import { COMMON_VOCABULARY } from "./vocabulary";

export const COMMON: Norm = {
  series: [EXCHANGE_RATES, INDICES],
  vocabulary: COMMON_VOCABULARY,
  codes: COMMON_CODES,
  sense: async () => (await import("./checks/sense")).COMMON_SENSE,
  functions,
  functionGroup: "Anualizar y mensualizar costos",
};
