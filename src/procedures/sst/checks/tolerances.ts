import { period } from "../../../tables/types/date";
import { number } from "../../../tables/types/number";
import { annualRate } from "../../common/tables/fields";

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
  lateRate: {
    header: "Tasa de mora",
    help: "Efectiva anual, de 360 días, sobre una devolución pagada tarde. La Norma no la fija. Vacío: sin mora.",
    type: annualRate,
    required: false,
  },
  lateDays: {
    header: "Días de mora",
    help: "Días calendario entre el vencimiento de una devolución y su pago. Vacío: 0.",
    type: number({ whole: true, min: 0, max: 3650 }),
    required: false,
  },
} as const;
