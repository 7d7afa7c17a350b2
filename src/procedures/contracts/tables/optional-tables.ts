import { OFFICIAL_FIGURES } from "./official-figures";
import { COST_CHANGES, EXTRA_AMOUNTS } from "./supplements";

/** Every regime reads these, and most cases leave them empty. */
export const OPTIONAL_TABLES = [EXTRA_AMOUNTS, COST_CHANGES, OFFICIAL_FIGURES] as const;
