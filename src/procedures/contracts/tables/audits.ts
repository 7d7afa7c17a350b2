import { defineTable } from "../../../tables/table";
import { period } from "../../../tables/types/date";
import { yesOrNo } from "../../../tables/types/text";
import { year } from "../../common/tables/fields";
import { dollars, facility } from "../../common/tables/investment-fields";

export const AUDITS = defineTable({
  name: "Auditorias",
  title: "Remuneración provisional y auditada",
  description:
    "Meses ya liquidados con una remuneración provisional que una auditoría corrigió (Res. 056-2020, numeral 5.7.f).",
  key: ["facility", "year", "period"],
  fields: {
    facility,
    year: {
      header: "Año de liquidación",
      help: "Liquidación en que se salda la diferencia.",
      type: year,
      required: true,
    },
    period: {
      header: "Periodo",
      aliases: ["Mes"],
      help: "Mes remunerado, como AAAAMM.",
      type: period,
      required: true,
    },
    provisional: {
      header: "Remuneración provisional (USD)",
      help: "Ingreso esperado con que se liquidó ese mes. Del contrato entero, aunque la demanda pague solo una parte.",
      type: dollars,
      required: true,
    },
    audited: {
      header: "Remuneración definitiva (USD)",
      help: "Ingreso esperado de ese mes según la auditoría, también del contrato entero.",
      type: dollars,
      required: true,
    },
    carries: {
      header: "El contrato reconoce intereses",
      help: "Sí, si el contrato manda actualizar la diferencia.",
      type: yesOrNo,
      required: true,
    },
    onTime: {
      header: "Presentada en plazo",
      help: "Sí, si el informe llegó en el plazo del contrato.",
      type: yesOrNo,
      required: true,
    },
  },
});
