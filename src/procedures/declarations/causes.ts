/** The figure whose change a comparison splits, and the tables behind each cause, in the order applied. */
export interface Causes {
  readonly table: string;
  readonly column: string;
  readonly unit: string;
  readonly drivers: readonly {
    readonly id: string;
    readonly label: string;
    readonly tables: readonly string[];
  }[];
}

const ENERGY = { id: "energia", label: "Energía", tables: ["Formato1", "Demanda", "Crecimiento"] };
const TOLLS = { id: "peajes", label: "Peajes", tables: ["Peajes", "PeajeFijado"] };
const EXCHANGE = {
  id: "tipo_de_cambio",
  label: "Tipo de cambio",
  tables: ["TipoCambio", "Feriados"],
};
const BILLING = { id: "facturacion", label: "Facturación", tables: ["Facturacion", "BOOT"] };
const CONTRACT = {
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
const AUDITS = { id: "auditorias", label: "Auditorías", tables: ["Auditorias"] };
const PREVIOUS = { id: "saldo_anterior", label: "Saldo anterior", tables: ["SaldoAnterior"] };

const INVOICED: Causes = {
  table: "liquidacion",
  column: "saldo",
  unit: "USD",
  drivers: [BILLING, EXCHANGE, CONTRACT, AUDITS],
};

const PURCHASES = {
  unit: "S/",
  drivers: [
    { id: "compras", label: "Compras", tables: ["Tabla1", "Tabla5"] },
    { id: "png", label: "PNG vigente", tables: ["PNGVigente", "Factores"] },
    { id: "transferencias", label: "Transferencias", tables: ["Tabla3"] },
    PREVIOUS,
  ],
};

/** By procedure: the first whose table the results have. One that settles no balance has none. */
export const CAUSES: Readonly<Record<string, readonly Causes[]>> = {
  "SST-SCT": [
    {
      table: "liquidacion",
      column: "saldo_acumulado",
      unit: "USD",
      drivers: [
        ENERGY,
        TOLLS,
        EXCHANGE,
        { id: "cma", label: "CMA", tables: ["CMA", "Reasignados", "RevisionesReasignados"] },
        { id: "it", label: "IT", tables: ["IT"] },
        PREVIOUS,
      ],
    },
  ],
  SGT: [INVOICED],
  BOOT: [INVOICED],
  "Contratos-SCT": [{ ...INVOICED, drivers: [ENERGY, TOLLS, EXCHANGE, CONTRACT, AUDITS] }],
  PNG: [
    { ...PURCHASES, table: "saldos", column: "saldo_ejecutado" },
    { ...PURCHASES, table: "saldos_mensuales", column: "saldo_mensual" },
  ],
};
