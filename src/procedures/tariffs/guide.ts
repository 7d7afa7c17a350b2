import { periodOf } from "../../core/calendar";
import { needed, type Guide } from "../declarations/guide";
import { TARIFF_CODES } from "./finding-codes";
import { INDICATORS } from "./tables/update-tables";

export const PLIEGOS_GUIDE: Guide = {
  asks: ["year"],
  lacks: [TARIFF_CODES.FALTA_INDICADOR, TARIFF_CODES.SIN_TARIFA_VIGENTE],
  needs: ({ values: { year } }) => [
    needed(INDICATORS, undefined, typeof year === "number" ? [{ period: periodOf(year, 5) }] : []),
  ],
};
