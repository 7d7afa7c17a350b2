import type { Norm } from "../declarations/norm";
import { BRING_PRICES } from "./bring-prices";
import { checkMetering, METERING_TOLERANCES } from "./checks/metering";
import { PNG_TIMETABLE } from "./deadlines";
import { PNG_CODES } from "./finding-codes";
import { PNG_FORMATS } from "./formats";
import functions from "./functions";
import { PNG } from "./procedure";
import { PNG_VOCABULARY } from "./vocabulary";

export const PNG_NORM: Norm = {
  procedures: [PNG],
  family: PNG_FORMATS,
  vocabulary: PNG_VOCABULARY,
  codes: PNG_CODES,
  sense: async () => (await import("./checks/sense")).PNG_SENSE,
  crossChecks: (context) => ({ ofFormats: [checkMetering(context)] }),
  tolerances: METERING_TOLERANCES,
  functions,
  actions: [BRING_PRICES],
  functionGroup: "Calcular el Precio a Nivel Generación",
  timetable: PNG_TIMETABLE,
};
