import { BY_PREVIOUS_BALANCE } from "../common/causes";
import type { Causes } from "../declarations/causes";

const PURCHASES = {
  unit: "S/",
  drivers: [
    { id: "compras", label: "Compras", tables: ["Tabla1", "Tabla5"] },
    { id: "png", label: "PNG vigente", tables: ["PNGVigente", "Factores"] },
    { id: "transferencias", label: "Transferencias", tables: ["Tabla3"] },
    BY_PREVIOUS_BALANCE,
  ],
  lenient: { useLatest: "Sí" },
};

export const PNG_CAUSES: readonly Causes[] = [
  { ...PURCHASES, table: "saldos", column: "saldo_ejecutado" },
  { ...PURCHASES, table: "saldos_mensuales", column: "saldo_mensual" },
];
