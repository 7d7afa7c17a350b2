import { CHARGE_AMOUNTS, IDLE_PLANTS, RESIDUAL_USES } from "./tables/payment-tables";
import { NEW_SHARING, OLD_SHARING, SHARING_PARAMETERS } from "./tables/sharing-tables";
import * as update from "./tables/update-tables";
import { nameKey } from "../common/published-names";
import type { Procedure } from "../declarations/procedure";
import {
  PLIEGOS_FIRST_LAYOUT,
  REPARTO_FIRST_LAYOUT,
  RESOLUTION_FIRST_LAYOUT,
} from "./first-layout";
import { DATED_TABLES, PLIEGO_EXTRAS, PLIEGO_SOURCES } from "./sheets/tariff-sources";

// The calculations load on demand, with the cuadros that only they read.

export const PLIEGOS: Procedure<typeof update.UPDATE_PARAMETERS> = {
  id: "PLIEGOS",
  name: "Tarifas: pliegos del año",
  description:
    "Actualiza mes a mes los Precios en Barra y los peajes (Res. 060 a 062-2017-OS/CD). Las de 2017 vienen incluidas; para otro año, cargue su resolución.",
  parameters: update.UPDATE_PARAMETERS,
  tables: [
    update.INDICATORS,
    update.FUELS,
    update.P_FACTORS,
    update.COMMISSIONINGS,
    update.OTHER_BARS,
    update.SCT_ELEMENTS,
    update.HOLDER_CODES,
    ...PLIEGO_SOURCES,
    ...PLIEGO_EXTRAS,
    IDLE_PLANTS,
    CHARGE_AMOUNTS,
    RESIDUAL_USES,
  ],
  requiredTables: [update.INDICATORS],
  guide: async () => (await import("./guide")).PLIEGOS_GUIDE,
  next: async (liquidated) => (await import("./next-case")).nextPliegos(liquidated),
  nameKey,
  exampleNote:
    "Las tarifas son las de las resoluciones 060 a 062-2017. Los indicadores, los factores p, las fechas de operación, los elementos, los coeficientes de CONENHUA y casi todos los códigos son inventados: no son los pliegos de Osinergmin.",
  history: { first: PLIEGOS_FIRST_LAYOUT },
  example: async () => (await import("./examples")).PLIEGOS_EXAMPLE,
  calculate: async (context) =>
    (await import("./sheets/pliegos/pliegos")).calculatePliegos(context),
};

export const RESOLUCION: Procedure = {
  id: "RESOLUCION",
  name: "Tarifas: comprobar una resolución",
  description:
    "Busca errores de digitación en los cuadros cargados: totales, coeficientes, factores nodales y peajes unitarios.",
  parameters: {},
  tables: DATED_TABLES,
  requiredTables: [],
  checksLooseTables: true,
  nameKey,
  exampleNote:
    "Son los cuadros de las resoluciones 060 a 063-2017, con los nombres de las empresas unificados. Solo es supuesto el precio inicial del combustible de Electro Ucayali.",
  history: {
    first: RESOLUTION_FIRST_LAYOUT,
    changes: [{ sheet: "Comprobaciones", rewritten: ["Calculada"] }],
  },
  example: async () => (await import("./examples")).RESOLUTION_EXAMPLE,
  calculate: async (context) =>
    (await import("./sheets/resolution-check")).checkResolution(context),
};

export const REPARTO: Procedure<typeof SHARING_PARAMETERS> = {
  id: "REPARTO",
  name: "Tarifas: nuevo reparto entre generadores",
  description:
    "Diferencia mensual y anual de cada generador tras una revisión (Res. 063-2017-OS/CD).",
  parameters: SHARING_PARAMETERS,
  tables: [OLD_SHARING, NEW_SHARING],
  requiredTables: [OLD_SHARING, NEW_SHARING],
  nameKey,
  exampleNote:
    "El reparto nuevo es el de las adendas 6 y 9 de REP en la Resolución 063-2017. El anterior es inventado.",
  history: { first: REPARTO_FIRST_LAYOUT },
  example: async () => (await import("./examples")).SHARING_EXAMPLE,
  calculate: async (context) => (await import("./sheets/resharing")).reshare(context),
};
