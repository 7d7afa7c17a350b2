import { dayOf } from "../../core/calendar";
import { HOLIDAYS } from "../../tables/holidays";
import { nameKey } from "../common/published-names";
import { EXCHANGE_RATES } from "../common/tables/exchange-rates";
import type { Procedure, Context } from "../declarations/procedure";
import { SST_CAUSES } from "./causes";
import { SST_FIRST_LAYOUT } from "./first-layout";
import { asPublished, tollWorth } from "./published-layout";
import { COSTS, PREVIOUS_BALANCES, TARIFF_INCOMES } from "./tables/cost-tables";
import { DEMAND, GROWTH } from "./tables/demand-tables";
import { ENERGY_SUBSTITUTES, FREE_DEMAND, MONTHLY_ENERGY } from "./tables/energy-tables";
import { FORMATO_1 } from "./tables/formats/formato1";
import { SST_PARAMETERS } from "./tables/parameters";
import { REASSIGNED, REASSIGNED_REVISIONS } from "./tables/reassigned-tables";
import { FIXED_TOLLS, TOLLS } from "./tables/toll-tables";

/** What a preliquidation has at hand for the cargo: the last quote before March. */
function rateBeforeMarch({ data, parameters }: Pick<Context, "data" | "parameters">): number[] {
  const march = dayOf(Number(parameters.values.year), 3, 1);
  const quotes = data.table(EXCHANGE_RATES).rows.filter(({ day }) => day < march);
  return quotes
    .sort((a, b) => b.day - a.day)
    .slice(0, 1)
    .map(({ rate }) => rate);
}

export const SST_SCT: Procedure<typeof SST_PARAMETERS> = {
  id: "SST-SCT",
  name: "SST y SCT pagados por la demanda",
  description: "Liquidación Anual por área, titular y parte (Res. 056-2020-OS/CD).",
  parameters: SST_PARAMETERS,
  tables: [
    FORMATO_1,
    TOLLS,
    COSTS,
    TARIFF_INCOMES,
    PREVIOUS_BALANCES,
    DEMAND,
    GROWTH,
    EXCHANGE_RATES,
    FIXED_TOLLS,
    HOLIDAYS,
    REASSIGNED,
    REASSIGNED_REVISIONS,
    MONTHLY_ENERGY,
    FREE_DEMAND,
  ],
  requiredTables: [FORMATO_1, TOLLS, COSTS, EXCHANGE_RATES],
  substitutes: ENERGY_SUBSTITUTES,
  guide: async () => (await import("./guide")).SST_GUIDE,
  causes: [SST_CAUSES],
  statedFigures: { chargeRate: rateBeforeMarch },
  asPublished,
  observing: {
    basis: "Numeral 6.4.2.c de la norma aprobada con Resolución 056-2020-OS/CD.",
    worth: tollWorth,
  },
  next: async (liquidated) => (await import("./next-case")).nextSst(liquidated),
  splitBridges: async (current, previous) =>
    (await import("./sheets/bridge/split")).splitSstBridges(current, previous),
  nameKey,
  exampleNote:
    "Las áreas, los titulares, los CMA totales y los peajes base vienen de las resoluciones 061 y 062-2017; los tipos de cambio, de la SBS. La energía, las altas y bajas, los saldos y casi todos los códigos son inventados: no es un resultado de Osinergmin.",
  history: { first: SST_FIRST_LAYOUT },
  example: async () => (await import("./example")).EXAMPLE,
  otherExamples: [
    {
      id: "titular-2026",
      label: "Ejemplo de un titular (2026)",
      note: "Un titular en un área, en la primera liquidación del periodo 2025-2029. Todo es inventado, salvo los tipos de cambio de la SBS: no es un resultado de Osinergmin.",
      tables: async () => (await import("./example-2026")).EXAMPLE_2026,
    },
  ],
  sense: async (sense) => (await import("./checks/sense")).questionSst(sense),
  calculate: async (context) => (await import("./calculate")).calculateSst(context),
};
