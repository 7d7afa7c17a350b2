import type { TableCheck } from "../../../tables/sense/context";
import { series } from "../../../tables/sense/series";
import { INDICATORS } from "../tables/update-tables";

export const TARIFFS_SENSE: readonly TableCheck[] = [
  series(INDICATORS, {
    fields: ["TC", "IPM", "Pcu", "Pal", "PGN", "PCB", "DP"],
    by: [],
    along: "period",
    kind: "price",
  }),
];
