import { defineTable, type RowOf } from "../../../tables/table";
import { date } from "../../../tables/types/date";
import { number } from "../../../tables/types/number";
import { text } from "../../../tables/types/text";
import {
  dollars,
  facility,
  OPTIONAL,
  priceIndex,
  recoveryYears,
} from "../../common/tables/investment-fields";

// What a contract earns besides the annuity and the COyM of its row in Contratos.

export const EXTRA_AMOUNTS = defineTable({
  name: "MontosAdicionales",
  title: "Montos con plazo propio",
  description:
    "Opcional. Montos que un contrato recupera aparte de su inversión, como un monto a restituir. No los incluya también en Contratos.",
  key: ["facility", "concept"],
  fields: {
    facility,
    concept: {
      header: "Concepto",
      help: "Nombre del monto, como «Monto a restituir».",
      type: text(60),
      required: true,
    },
    principal: {
      header: "Monto (USD)",
      help: "Total por recuperar, sin actualizar; no su anualidad. No genera COyM.",
      type: dollars,
      required: true,
    },
    years: {
      ...recoveryYears,
      help: "Años en que se recupera, a la tasa del contrato. Después deja de pagarse.",
      required: true,
    },
    start: {
      header: "Fecha de inicio",
      help: "Primer día de su plazo. Vacío: la POC.",
      type: date,
      ...OPTIONAL,
    },
    initialIndex: {
      header: "IPP inicial",
      help: "Índice base de este monto. Vacío: el del contrato.",
      type: priceIndex,
      ...OPTIONAL,
    },
  },
});

export const COST_CHANGES = defineTable({
  name: "CambiosEnElAnio",
  aliases: ["CambiosEnElAño"],
  title: "Cambios del CTT o CMA dentro del año tarifario",
  description:
    "Opcional. Cada cambio rige hasta el 30 de abril siguiente y se suma a los anteriores de ese año tarifario.",
  key: ["facility", "start"],
  fields: {
    facility,
    start: {
      header: "Vigente desde",
      help: "Primer día con el nuevo CTT o CMA. Ese mes cuenta por días.",
      type: date,
      required: true,
    },
    change: {
      header: "Variación anual (USD)",
      help: "CTT o CMA nuevo menos el que regía, ambos por un año completo. Negativa si baja.",
      type: number({ format: "#,##0.00" }),
      required: true,
    },
    reason: {
      header: "Motivo",
      help: "Resolución o adenda que lo dispone.",
      type: text(200),
      required: false,
    },
  },
});

export type ExtraAmount = RowOf<typeof EXTRA_AMOUNTS>;
export type CostChange = RowOf<typeof COST_CHANGES>;
