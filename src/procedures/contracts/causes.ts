import { BY_EXCHANGE_RATE } from "../common/causes";
import type { Causes, Driver } from "../declarations/causes";
import { BESIDE_THE_BALANCE, BY_ENERGY, BY_TOLLS } from "../sst";

const BY_BILLING: Driver = {
  id: "facturacion",
  label: "Facturación",
  tables: ["Facturacion", "BOOT"],
};
const BY_CONTRACT: Driver = {
  id: "cma",
  label: "Contrato y revisiones",
  tables: [
    "Contratos",
    "Revisiones",
    "Indices",
    "Asignacion",
    "MontosAdicionales",
    "CambiosEnElAnio",
  ],
};
const BY_AUDITS: Driver = { id: "auditorias", label: "Auditorías", tables: ["Auditorias"] };

/** For the SGT and the BOOT, whose income is what was invoiced. */
export const INVOICED_CAUSES: Causes = {
  table: "liquidacion",
  column: "saldo",
  unit: "USD",
  drivers: [BY_BILLING, BY_EXCHANGE_RATE, BY_CONTRACT, BY_AUDITS],
  lenient: { stage: "Preliquidación" },
  harmless: BESIDE_THE_BALANCE,
};

export const SCT_CAUSES: Causes = {
  ...INVOICED_CAUSES,
  drivers: [BY_ENERGY, BY_TOLLS, BY_EXCHANGE_RATE, BY_CONTRACT, BY_AUDITS],
};
