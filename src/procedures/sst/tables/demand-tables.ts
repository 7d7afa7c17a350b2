import { defineTable } from "../../../tables/table";
import { number } from "../../../tables/types/number";
import { year, area, part } from "../../common/tables/fields";
import { period, userType } from "./fields";

export const DEMAND = defineTable({
  name: "Demanda",
  title: "Demanda histórica y proyectada",
  description:
    "Energía de los meses que quedan fuera del año liquidado. La futura de los Usuarios Regulados puede omitirse: se proyecta con Crecimiento (numeral 4.17).",
  key: ["area", "period", "part", "userType"],
  fields: {
    area,
    period,
    part: { ...part, help: "Nivel de entrega: MAT, AT o MT." },
    userType,
    energy: {
      header: "Energía (kWh)",
      aliases: ["Demanda"],
      help: "Energía entregada solo en ese nivel, sin acumular.",
      type: number({ min: 0, format: "#,##0" }),
      required: true,
    },
  },
});

export const GROWTH = defineTable({
  name: "Crecimiento",
  title: "Crecimiento de la demanda regulada",
  description: "Tasas de crecimiento anual del Plan de Inversiones (numeral 4.17.iii.a).",
  key: ["area", "year"],
  fields: {
    area,
    year: { header: "Año", help: "Año calendario.", type: year, required: true },
    rate: {
      header: "Tasa",
      aliases: ["Tasa de crecimiento", "Crecimiento"],
      help: "Crecimiento sobre el año anterior: 3% o 0.03.",
      type: number({
        percent: true,
        min: -0.5,
        max: 0.5,
        demand: "debe estar entre -50 % y 50 % (para 3 % escriba 3% o 0.03)",
      }),
      required: true,
    },
  },
});
