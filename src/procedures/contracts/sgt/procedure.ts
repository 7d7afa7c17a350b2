import { HOLIDAYS } from "../../../tables/holidays";
import { nameKey } from "../../common/published-names";
import { EXCHANGE_RATES } from "../../common/tables/exchange-rates";
import { INDICES } from "../../common/tables/indices";
import type { Procedure } from "../../declarations/procedure";
import { INVOICED_CAUSES } from "../causes";
import { SGT_FIRST_LAYOUT } from "../first-layout";
import { AUDITS } from "../tables/audits";
import { CONTRACTS, REVISIONS } from "../tables/contracts";
import { OPTIONAL_TABLES } from "../tables/optional-tables";
import { SGT_PARAMETERS } from "../tables/parameters";
import { SGT_INVOICES } from "../tables/sgt-invoices";

export const SGT: Procedure<typeof SGT_PARAMETERS> = {
  id: "SGT",
  name: "Contratos SGT",
  description:
    "Liquidación de marzo a febrero, con su Anexo 1, según el proyecto de procedimiento de 2010. No recoge la Res. 055-2020-OS/CD, que lo reemplazó.",
  parameters: SGT_PARAMETERS,
  tables: [
    CONTRACTS,
    REVISIONS,
    SGT_INVOICES,
    EXCHANGE_RATES,
    AUDITS,
    INDICES,
    HOLIDAYS,
    ...OPTIONAL_TABLES,
  ],
  requiredTables: [CONTRACTS, REVISIONS],
  guide: async () => (await import("../guides")).SGT_GUIDE,
  causes: [INVOICED_CAUSES],
  next: async (liquidated) => (await import("../next-case")).nextSgt(liquidated),
  splitBridges: async (current, previous) =>
    (await import("../sheets/results/split")).splitContractBridges(current, previous),
  nameKey,
  exampleNote:
    "Los índices son del BLS y los tipos de cambio, de la SBS. Los contratos y las facturas son inventados: no es un resultado de Osinergmin.",
  history: { first: SGT_FIRST_LAYOUT },
  example: async () => (await import("./example")).EXAMPLE,
  otherExamples: [
    {
      id: "spt-2007",
      label: "Cargar caso real de 2007",
      note: "Seis contratos que Osinergmin liquidó en 2007 (Res. 584-2007 y 0585-2007). La facturación, los tipos de cambio y las cifras de CifrasOsinergmin son los publicados; al liquidar, la hoja Cotejo las compara. Los CTT de 2005 y 2006, la restitución de TRANSMANT y la demanda se dedujeron de lo publicado; los documentos, los índices y la POC son de relleno. No use los peajes unitarios de PUNO, TACNA y AGUAYTIA, que son sistemas secundarios.",
      tables: async () => (await import("./example-2007")).EXAMPLE_2007,
    },
  ],
  sense: async (sense) => (await import("../checks/sense")).questionSgt(sense),
  calculate: async (context) => (await import("./calculate")).calculateSgt(context),
};
