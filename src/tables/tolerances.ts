import type { Period } from "../core/calendar";
import type { Case } from "./case";
import type { Findings } from "./findings";
import { PARAMETERS, readParameters } from "./parameters";
import { defineTable } from "./table";
import { period } from "./types/date";
import { number } from "./types/number";

export const TOLERANCES = defineTable({
  name: "Tolerancias",
  title: "Tolerancias de los cruces",
  description:
    "Cuánto pueden diferir dos formatos antes de que se advierta. Sin esta tabla rigen los valores indicados en su ayuda.",
  fields: PARAMETERS.fields,
});

export const TOLERANCE_FIELDS = {
  toll: {
    header: "Diferencia de peaje",
    help: "En ctm S/ por kWh. Vacío: 0.",
    type: number({ min: 0, max: 1, format: "0.0000" }),
    required: false,
  },
  amount: {
    header: "Diferencia de monto",
    help: "En soles, entre dos formatos. Vacío: 0.01.",
    type: number({ min: 0 }),
    required: false,
  },
  charge: {
    header: "Diferencia de cobro",
    help: "En soles, entre lo facturado y lo que correspondía facturar. Vacío: 1.00.",
    type: number({ min: 0 }),
    required: false,
  },
  energy: {
    header: "Diferencia de energía",
    help: "En kWh, entre Recaudación y el Formato 1. Vacío: 0.",
    type: number({ min: 0, format: "#,##0" }),
    required: false,
  },
  metering: {
    header: "Diferencia de medición",
    help: "Entre la Tabla 4 y la Tabla 1. Vacío: 0.1 %.",
    type: number({
      percent: true,
      min: 0,
      max: 0.5,
      demand: "debe estar entre 0 y 50 % (para 1 % escriba 1% o 0.01)",
    }),
    required: false,
  },
  jump: {
    header: "Salto de energía",
    help: "Veces que puede variar un suministro de un mes al siguiente. Vacío: 200.",
    type: number({ min: 2, format: "0" }),
    required: false,
  },
  refundMonth: {
    header: "Mes de la devolución",
    help: "AAAAMM hasta cuyo fin se actualiza un cobro indebido. Vacío: abril del año siguiente, como en la liquidación.",
    type: period,
    required: false,
  },
} as const;

const DEFAULTS = { toll: 0, amount: 0.01, charge: 1, energy: 0, metering: 0.001, jump: 200 };

export type Tolerances = typeof DEFAULTS & { readonly refundMonth?: Period };

export function tolerancesOf(data: Case, findings: Findings): Tolerances {
  const stated = readParameters(TOLERANCE_FIELDS, data.table(TOLERANCES), findings)?.values ?? {};
  return {
    ...DEFAULTS,
    ...Object.fromEntries(Object.entries(stated).filter(([, value]) => value !== null)),
  };
}
