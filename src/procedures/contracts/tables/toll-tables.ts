import { defineTable } from "../../../tables/table";
import { number } from "../../../tables/types/number";
import { year, area, part } from "../../common/tables/fields";
import { facility, fraction, tariffYear } from "../../common/tables/investment-fields";

export const ALLOCATIONS = defineTable({
  name: "Asignacion",
  title: "Área y partes de cada Contrato SCT",
  description:
    "Qué demanda paga cada contrato. En Peajes, sus pliegos llevan como Titular el código de la instalación.",
  key: ["facility", "part"],
  fields: {
    facility,
    area,
    part,
    share: {
      header: "Porcentaje del CMA",
      help: "Lo que paga esa parte; las de un contrato suman 100 %.",
      type: fraction,
      required: true,
    },
  },
});

const amount = number({ format: "#,##0.00" });

export const BOOT_HISTORY = defineTable({
  name: "HistoriaBOOT",
  title: "Liquidaciones anteriores de un BOOT",
  description:
    "Lo que correspondía y lo que se cobró desde la puesta en servicio, para un BOOT pagado por la demanda (numeral 5.7.e).",
  key: ["facility", "year"],
  fields: {
    facility,
    year: {
      header: "Año de liquidación",
      help: "Los dos montos van al 1 de mayo de este año.",
      type: year,
      required: true,
    },
    expected: {
      header: "IEA sin saldo (USD)",
      help: "Ingreso esperado por el CTT, sin saldos de otras liquidaciones.",
      type: amount,
      required: true,
    },
    billed: { header: "IAF (USD)", help: "Ingreso facturado.", type: amount, required: true },
  },
});

export const BOOT_DEMAND = defineTable({
  name: "DemandaBOOT",
  title: "Demanda de un BOOT",
  description:
    "Demanda de cada año tarifario: hasta el fin de la concesión en un BOOT; la del Periodo Tarifario en una Ampliación.",
  key: ["facility", "year"],
  fields: {
    facility,
    year: tariffYear,
    demand: {
      header: "Demanda (MWh)",
      help: "Energía de mayo a abril, del año completo, en MWh y no en kWh.",
      type: number({ min: 1, format: "#,##0" }),
      required: true,
    },
  },
});
