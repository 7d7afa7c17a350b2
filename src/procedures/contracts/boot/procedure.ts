import { HOLIDAYS } from "../../../tables/holidays";
import { nameKey } from "../../common/published-names";
import { EXCHANGE_RATES } from "../../common/tables/exchange-rates";
import { INDICES } from "../../common/tables/indices";
import type { Procedure } from "../../declarations/procedure";
import { BOOT_INVOICES } from "../../sst";
import { INVOICED_CAUSES } from "../causes";
import { BOOT_FIRST_LAYOUT } from "../first-layout";
import { AUDITS } from "../tables/audits";
import { CONTRACTS, REVISIONS } from "../tables/contracts";
import { OPTIONAL_TABLES } from "../tables/optional-tables";
import { BOOT_PARAMETERS } from "../tables/parameters";
import { BOOT_DEMAND, BOOT_HISTORY } from "../tables/toll-tables";

export const BOOT: Procedure<typeof BOOT_PARAMETERS> = {
  id: "BOOT",
  name: "Contratos BOOT",
  description:
    "CTT, saldo y compensación mensual o peaje de los SST de un Contrato BOOT y sus Ampliaciones (Res. 056-2020-OS/CD).",
  parameters: BOOT_PARAMETERS,
  tables: [
    CONTRACTS,
    REVISIONS,
    BOOT_INVOICES,
    BOOT_HISTORY,
    BOOT_DEMAND,
    EXCHANGE_RATES,
    AUDITS,
    INDICES,
    HOLIDAYS,
    ...OPTIONAL_TABLES,
  ],
  requiredTables: [CONTRACTS, REVISIONS],
  guide: async () => (await import("../guides")).BOOT_GUIDE,
  causes: [INVOICED_CAUSES],
  next: async (liquidated) => (await import("../next-case")).nextBoot(liquidated),
  splitBridges: async (current, previous) =>
    (await import("../sheets/results/split")).splitContractBridges(current, previous),
  nameKey,
  exampleNote:
    "Los índices son del BLS y los tipos de cambio, de la SBS. Los contratos, las facturas, la historia, la auditoría y la demanda son inventados: no es un resultado de Osinergmin.",
  history: { first: BOOT_FIRST_LAYOUT },
  example: async () => (await import("./example")).EXAMPLE,
  sense: async (sense) => (await import("../checks/sense")).questionBoot(sense),
  calculate: async (context) => (await import("./calculate")).calculateBoot(context),
};
