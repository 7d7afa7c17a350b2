import { defineTable } from "../../../../tables/table";
import { checkBilling, checkRepeatedSupplies } from "../../checks/formato1";
import { FORMATO_1_FIELDS } from "./formato1-fields";
import { reportSums, SALES_SUMS } from "./formato1-sums";

const HEADING = {
  name: "Formato1",
  title: "Formato 1: Información Comercial de los Suministradores",
  description: "Ventas mensuales a Usuarios Libres y Regulados (Res. 056-2020, Anexo 1).",
};

/** Formato 1 while its two computed columns may still be blank. */
export const FORMATO_1_DRAFT = defineTable({
  ...HEADING,
  fields: {
    ...FORMATO_1_FIELDS,
    toll: { ...FORMATO_1_FIELDS.toll, required: false },
    amount: { ...FORMATO_1_FIELDS.amount, required: false },
  },
});

export const FORMATO_1 = defineTable({
  ...HEADING,
  fields: FORMATO_1_FIELDS,
  draft: FORMATO_1_DRAFT,
  completedBy: "completar",
  sums: SALES_SUMS,
  checkRow: checkBilling,
  check(rows, findings) {
    reportSums(rows, findings);
    return checkRepeatedSupplies(rows, findings);
  },
});
