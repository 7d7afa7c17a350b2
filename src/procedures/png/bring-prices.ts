import type { ExtraAction } from "../declarations/extra-action";
import { PNG } from "./procedure";
import { REFERENCE_PLIEGOS } from "./tables/price-sources";

/** Adds Lima's prices from the year's pliegos to their table, and changes no row that is there. */
export const BRING_PRICES: ExtraAction = {
  label: "Traer los precios de los pliegos",
  offeredWith: [PNG],
  done: "Tabla PreciosLima lista",
  failed: {
    title: "No se trajeron los precios",
    text: "El libro necesita las tablas de los pliegos del año, sin errores. No se cambió ninguna hoja.",
  },
  command: {
    name: "precios-lima",
    description:
      "agrega los Precios en Barra de Lima de los pliegos a la tabla PreciosLima del PNG",
    needs: "la tabla Indicadores",
    addsTo: REFERENCE_PLIEGOS,
  },
  plan: async (context) => (await import("./pliego-prices")).planPrices(context),
};
