import { AUDITS } from "../../../formats/contracts/audits";
import { CONTRACTS, REVISIONS } from "../../../formats/contracts/contracts";
import { SECONDARY_PARAMETERS } from "../../../formats/contracts/parameters";
import { ALLOCATIONS } from "../../../formats/contracts/toll-tables";
import { EXCHANGE_RATES, HOLIDAYS } from "../../../formats/exchange-tables";
import { INDICES } from "../../../formats/indices";
import { DEMAND, GROWTH } from "../../../formats/sst/demand-tables";
import { FORMATO_1 } from "../../../formats/sst/formato1";
import { FIXED_TOLLS, TOLLS } from "../../../formats/sst/toll-tables";
import type { Procedure } from "../../procedure";
import { layOutDemand } from "../../sst/demand";
import { layOutBalances } from "../balances";
import { SCT_FIRST_LAYOUT } from "../first-layout";
import { openLedger } from "../ledger";
import { OPTIONAL_TABLES } from "../optional-tables";
import { SCT_REGIME } from "../regime";
import { secondaryScopeOf } from "../secondary";
import { publish } from "../summary";
import { areasOf } from "./areas";
import { addBillable } from "./billing";
import { layOutToll } from "./toll";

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
  ],
  requiredTables: [CONTRACTS, REVISIONS, ALLOCATIONS, FORMATO_1, EXCHANGE_RATES],
  exampleNote:
    "Las inversiones y los COyM vienen del Cuadro 4.1 de la Resolución 061-2017; los índices, del BLS; los tipos de cambio, de la SBS. Los códigos, las fechas, el reparto entre partes, los peajes, los saldos y la energía son inventados: no es un resultado de Osinergmin.",
  history: { first: SCT_FIRST_LAYOUT },
  example: async () => (await import("./example")).EXAMPLE,
  async calculate(context) {
    const scope = secondaryScopeOf(context, SCT_REGIME);
    const areas = scope && areasOf(scope);
    if (!scope || !areas) return undefined;
    await context.task.step("Calculando la liquidación", 0);
    const ledger = openLedger(
      scope,
      "IMF = Σ peaje propio × demanda de la parte / 100 / tipo de cambio + IT × FM.",
    );
    const demand = await layOutDemand(areas, areas.calendar);
    await context.task.step("Calculando la liquidación", 0.5);
    const balances = layOutBalances(ledger, addBillable(ledger, areas, demand), scope.isCarried);
    return publish(
      ledger,
      balances,
      layOutToll(ledger, { areas, demand, balances, tollYears: scope.tollYears }),
    );
  },
};
