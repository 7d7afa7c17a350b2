import { BY_EXCHANGE_RATE, BY_PREVIOUS_BALANCE } from "../common/causes";
import type { Causes, Driver } from "../declarations/causes";
import { SST_CODES } from "./finding-codes";

export const BY_ENERGY: Driver = {
  id: "energia",
  label: "Energía",
  tables: ["Formato1", "EnergiaMensual", "Demanda", "DemandaLibre", "Crecimiento"],
};
export const BY_TOLLS: Driver = {
  id: "peajes",
  label: "Peajes",
  tables: ["Peajes", "PeajeFijado"],
};

/** Next year's toll may lack data that the balance does not need. */
export const BESIDE_THE_BALANCE = [
  SST_CODES.FALTA_DEMANDA,
  SST_CODES.FALTA_CRECIMIENTO,
  SST_CODES.SIN_DEMANDA,
  SST_CODES.FALTA_PEAJE_FIJADO,
  SST_CODES.FALTA_ENERGIA,
  SST_CODES.SIN_CMA_PARA_REPARTO,
];

export const SST_CAUSES: Causes = {
  table: "liquidacion",
  column: "saldo_acumulado",
  unit: "USD",
  drivers: [
    BY_ENERGY,
    BY_TOLLS,
    BY_EXCHANGE_RATE,
    { id: "cma", label: "CMA", tables: ["CMA", "Reasignados", "RevisionesReasignados"] },
    { id: "it", label: "IT", tables: ["IT"] },
    BY_PREVIOUS_BALANCE,
  ],
  harmless: BESIDE_THE_BALANCE,
};
