import { HOLIDAYS } from "../../../tables/holidays";
import { nameKey } from "../../common/published-names";
import { EXCHANGE_RATES } from "../../common/tables/exchange-rates";
import { INDICES } from "../../common/tables/indices";
import type { Procedure } from "../../declarations/procedure";
import {
  DEMAND,
  ENERGY_SUBSTITUTES,
  FREE_DEMAND,
  MONTHLY_ENERGY,
  GROWTH,
  FORMATO_1,
  FIXED_TOLLS,
  TOLLS,
} from "../../sst";
import { SCT_CAUSES } from "../causes";
import { SCT_FIRST_LAYOUT } from "../first-layout";
import { AUDITS } from "../tables/audits";
import { CONTRACTS, REVISIONS } from "../tables/contracts";
import { OPTIONAL_TABLES } from "../tables/optional-tables";
import { SECONDARY_PARAMETERS } from "../tables/parameters";
import { ALLOCATIONS } from "../tables/toll-tables";

export const SCT_CONTRACTS: Procedure<typeof SECONDARY_PARAMETERS> = {
  id: "Contratos-SCT",
  name: "Contratos SCT",
  description:
    "CMA, saldo y Peaje Recalculado de cada contrato, con la demanda de su área (Res. 056-2020-OS/CD).",
  parameters: SECONDARY_PARAMETERS,
  tables: [
    CONTRACTS,
    REVISIONS,
    ALLOCATIONS,
    TOLLS,
    FIXED_TOLLS,
    FORMATO_1,
    DEMAND,
    GROWTH,
    EXCHANGE_RATES,
    AUDITS,
    INDICES,
    HOLIDAYS,
    ...OPTIONAL_TABLES,
    MONTHLY_ENERGY,
    FREE_DEMAND,
  ],
  requiredTables: [CONTRACTS, REVISIONS, ALLOCATIONS, FORMATO_1, EXCHANGE_RATES],
  substitutes: ENERGY_SUBSTITUTES,
  guide: async () => (await import("../guides")).SCT_GUIDE,
  causes: [SCT_CAUSES],
  next: async (liquidated) => (await import("../next-case")).nextSct(liquidated),
  splitBridges: async (current, previous) =>
    (await import("../sheets/results/split")).splitContractBridges(current, previous),
  nameKey,
  exampleNote:
    "Las inversiones y los COyM vienen del Cuadro 4.1 de la Resolución 061-2017; los índices, del BLS; los tipos de cambio, de la SBS. Los códigos, las fechas, el reparto entre partes, los peajes, los saldos y la energía son inventados: no es un resultado de Osinergmin.",
  history: { first: SCT_FIRST_LAYOUT },
  example: async () => (await import("./example")).EXAMPLE,
  sense: async (sense) => (await import("../checks/sense")).questionSct(sense),
  calculate: async (context) => (await import("./calculate")).calculateSct(context),
};
