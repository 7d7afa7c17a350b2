import type { Procedure } from "../declarations/procedure";
import { BOOT } from "./boot/procedure";
import { SCT_CONTRACTS } from "./sct/procedure";
import { SGT } from "./sgt/procedure";

export const CONTRACT_PROCEDURES: readonly Procedure[] = [SGT, SCT_CONTRACTS, BOOT];
