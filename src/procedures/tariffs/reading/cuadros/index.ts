import type { Cuadro } from "../cuadro-reader";
import { PRICE_AMOUNT_CUADROS, TOLL_AMOUNT_CUADROS } from "./amounts";
import { AREA_CUADROS, CHARGE_CUADRO } from "./area-tolls";
import { FUEL_CUADRO } from "./fuels";
import { COMPENSATION_CUADROS, RELEVANT_CUADRO, SHARING_CUADRO } from "./generators";
import { OWN_CHARGE_CUADRO, OWN_TOLL_CUADROS } from "./own-tolls";
import { PRICE_CUADROS } from "./prices";
import { UNIT_TOLL_CUADROS } from "./unit-tolls";

export const BAR_PRICE_FAMILY: readonly Cuadro[] = [
  ...PRICE_CUADROS,
  FUEL_CUADRO,
  ...UNIT_TOLL_CUADROS,
  ...PRICE_AMOUNT_CUADROS,
];

/** The cuadros that one resolution prints together: given one, the others are expected. */
export const FAMILIES: readonly (readonly Cuadro[])[] = [
  BAR_PRICE_FAMILY,
  [...AREA_CUADROS, ...OWN_TOLL_CUADROS, ...TOLL_AMOUNT_CUADROS, ...COMPENSATION_CUADROS],
  [CHARGE_CUADRO, OWN_CHARGE_CUADRO],
  [SHARING_CUADRO],
  [RELEVANT_CUADRO],
];

/** In the order of reading: a cuadro of formulas comes before those that name them. */
export const CUADROS: readonly Cuadro[] = FAMILIES.flat();
