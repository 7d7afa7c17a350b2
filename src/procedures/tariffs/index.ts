import type { Norm } from "../declarations/norm";
import { TARIFF_CODES } from "./finding-codes";
import functions from "./functions";
import { LOAD_RESOLUTION } from "./load-resolution";
import { PLIEGOS, RESOLUCION, REPARTO } from "./procedures";
import { WRITE_TOLLS } from "./write-tolls";

export { PLIEGOS };

export const TARIFFS_NORM: Norm = {
  procedures: [PLIEGOS, RESOLUCION, REPARTO],
  codes: TARIFF_CODES,
  sense: async () => (await import("./checks/sense")).TARIFFS_SENSE,
  functions,
  functionGroup: "Consultar y actualizar tarifas",
  documents: [LOAD_RESOLUTION],
  actions: [WRITE_TOLLS],
};
