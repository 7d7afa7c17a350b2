import { period } from "../../../tables/types/date";
import { number } from "../../../tables/types/number";

export const SST_TOLERANCES = {
  toll: {
    header: "Diferencia de peaje",
    help: "En ctm S/ por kWh. Vacío: 0.",
    type: number({ min: 0, max: 1, format: "0.0000" }),
    required: false,
    usual: 0,
  },
  amount: {
    header: "Diferencia de monto",
    help: "En soles, entre dos formatos. Vacío: 0.01.",
    type: number({ min: 0 }),
    required: false,
    usual: 0.01,
  },
  charge: {
    header: "Diferencia de cobro",
    help: "En soles, entre lo facturado y lo que correspondía facturar. Vacío: 1.00.",
    type: number({ min: 0 }),
    required: false,
    usual: 1,
  },
  energy: {
    header: "Diferencia de energía",
    help: "En kWh, entre Recaudación y el Formato 1. Vacío: 0.",
    type: number({ min: 0, format: "#,##0" }),
    required: false,
    usual: 0,
  },
  jump: {
    header: "Salto de energía",
    help: "Veces que puede variar un suministro de un mes al siguiente. Vacío: 200.",
    type: number({ min: 2, format: "0" }),
    required: false,
    usual: 200,
  },
  refundMonth: {
    header: "Mes de la devolución",
    help: "AAAAMM hasta cuyo fin se actualiza un cobro indebido. Vacío: abril del año siguiente, como en la liquidación.",
    type: period,
    required: false,
  },
} as const;
