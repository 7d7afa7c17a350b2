import { defineTable } from "../../../tables/table";
import { number } from "../../../tables/types/number";
import { text } from "../../../tables/types/text";
import { facility, OPTIONAL } from "../../common/tables/investment-fields";

const figure = { type: number({ format: "#,##0.00" }), ...OPTIONAL } as const;

export const OFFICIAL_FIGURES = defineTable({
  name: "CifrasOsinergmin",
  title: "Cifras de Osinergmin para cotejar",
  description:
    "Opcional. Lo que Osinergmin publicó para esta liquidación: la hoja Cotejo lo pone junto a lo calculado. No entra en el cálculo.",
  key: ["facility"],
  fields: {
    facility,
    expected: {
      header: "IAE (USD)",
      aliases: ["IEA (USD)"],
      help: "Ingreso anual esperado (IAE o IEA). Vacío: no se coteja.",
      ...figure,
    },
    billed: { header: "IAF (USD)", help: "Ingreso anual facturado.", ...figure },
    balance: {
      header: "Saldo (USD)",
      help: "Positivo si es a favor de la concesionaria.",
      ...figure,
    },
    carried: {
      header: "Saldo capitalizado (USD)",
      help: "El que se suma al siguiente CTT o CMA.",
      ...figure,
    },
    next: {
      header: "Siguiente CTT (USD)",
      aliases: ["Siguiente CMA (USD)"],
      help: "CTT o CMA del siguiente año tarifario, con el saldo.",
      ...figure,
    },
    source: { header: "Fuente", help: "Resolución y cuadro.", type: text(200), required: false },
  },
});
