import type { Norm } from "../declarations/norm";
import { BOOT } from "./boot/procedure";
import { SGT_TIMETABLE } from "./deadlines";
import { CONTRACT_CODES } from "./finding-codes";
import { SGT_FORMATS } from "./formats";
import functions from "./functions";
import { SCT_CONTRACTS } from "./sct/procedure";
import { SGT } from "./sgt/procedure";
import { CONTRACTS_VOCABULARY } from "./vocabulary";

export const CONTRACTS_NORM: Norm = {
  procedures: [SGT, SCT_CONTRACTS, BOOT],
  family: SGT_FORMATS,
  vocabulary: CONTRACTS_VOCABULARY,
  codes: CONTRACT_CODES,
  sense: async () => (await import("./checks/sense")).CONTRACTS_SENSE,
  functions,
  functionGroup: "Liquidar contratos SGT, SCT y BOOT",
  timetable: SGT_TIMETABLE,
};

// What other norms build on.
export { sgtUnitToll } from "./rules/remuneration";
