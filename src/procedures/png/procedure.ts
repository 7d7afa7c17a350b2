import { nameKey } from "../common/published-names";
import type { Procedure } from "../declarations/procedure";
import { PNG_CAUSES } from "./causes";
import { PNG_FIRST_LAYOUT } from "./first-layout";
import { LATE_TRANSFERS } from "./tables/late-transfers";
import { PNG_PARAMETERS } from "./tables/parameters";
import { BILLED_AMOUNTS, REFERENCE_PLIEGOS } from "./tables/price-sources";
import { READJUSTMENT } from "./tables/readjustment";
import { BAR_FACTORS, EXECUTED_BALANCES, PRICES_IN_FORCE } from "./tables/review-tables";
import { TABLA_1 } from "./tables/tabla1";
import { TABLA_3 } from "./tables/tabla3";
import { TABLA_5 } from "./tables/tabla5";

export const PNG: Procedure<typeof PNG_PARAMETERS> = {
  id: "PNG",
  name: "Precio a Nivel Generación",
  description:
    "Revisión trimestral y transferencias mensuales entre distribuidoras (Res. 084-2018-OS/CD).",
  parameters: PNG_PARAMETERS,
  tables: [
    TABLA_1,
    TABLA_3,
    TABLA_5,
    PRICES_IN_FORCE,
    BAR_FACTORS,
    EXECUTED_BALANCES,
    REFERENCE_PLIEGOS,
    BILLED_AMOUNTS,
    READJUSTMENT,
    LATE_TRANSFERS,
  ],
  requiredTables: [TABLA_5],
  guide: async () => (await import("./guide")).PNG_GUIDE,
  causes: PNG_CAUSES,
  statedFigures: {
    powerAdjustment: () => [],
    peakAdjustment: () => [],
    offPeakAdjustment: () => [],
  },
  next: async (liquidated) => (await import("./next-case")).nextPng(liquidated),
  nameKey,
  exampleNote:
    "Los factores nodales y los Precios en Barra de Lima vienen de la Resolución 060-2017. Las compras, los contratos, el PNG vigente, los saldos y las transferencias son inventados: no es un resultado de Osinergmin.",
  history: { first: PNG_FIRST_LAYOUT },
  example: async () => (await import("./example")).EXAMPLE,
  sense: async (sense) => (await import("./checks/sense")).questionPng(sense),
  calculate: async (context) => (await import("./calculate")).calculatePng(context),
};
