import { COMMON } from "./common";
import { CONTRACTS_NORM } from "./contracts";
import type { Norm } from "./declarations/norm";
import { PNG_NORM } from "./png";
import { SST_NORM } from "./sst";
import { TARIFFS_NORM } from "./tariffs";

/** The one list, in the order in which the pane offers them. */
export const NORMS: readonly Norm[] = [
  COMMON,
  SST_NORM, // Res. 056-2020
  CONTRACTS_NORM, // SGT, SCT and BOOT contracts
  PNG_NORM, // Res. 084-2018
  TARIFFS_NORM, // Res. 060 to 063-2017
];
