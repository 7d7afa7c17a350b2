import { quoted } from "../../../core/wording";
import type { Findings } from "../../../tables/findings";
import { locate } from "../../../tables/location";
import { defineTable, type Field, type Row } from "../../../tables/table";
import { number } from "../../../tables/types/number";
import { text } from "../../../tables/types/text";
import { COMMON_CODES } from "../../common/finding-codes";
import { reportUntendered, checkContract } from "../checks/contracts";
import { PNG_CODES } from "../finding-codes";
import { factor, PURCHASE_FIELDS, PURCHASE_KEY, soles } from "./fields";

function tenderFactor(header: string, help = "Solo en contratos licitados."): Field<number, false> {
  return { header, help, type: factor, required: false };
}

const FIELDS = {
  ...PURCHASE_FIELDS,
  fte: tenderFactor("Factor fte", "Solo en contratos licitados de largo plazo."),
  eCalculated: tenderFactor("Factor e Calculado"),
  pCalculated: tenderFactor("Factor p Calculado"),
  eApplied: tenderFactor("Factor e Aplicado"),
  pApplied: tenderFactor("Factor p Aplicado"),
  hasConcept: {
    header: "Concepto Económico",
    aliases: [
      "Concepto económico pactado",
      "Concepto económico pactado, diferente al precio por potencia y por energía",
    ],
    help: "1 si se pactó un concepto distinto de los precios; 0 si no.",
    type: number({
      whole: true,
      min: 0,
      max: 1,
      options: [0, 1],
      demand: "debe ser 1 (sí) o 0 (no)",
    }),
    required: true,
  },
  concept: {
    header: "Denominación del Concepto",
    aliases: [
      "Denominación del concepto económico",
      "Denominación del concepto económico en beneficio del Distribuidor de forma directa o indirecta",
    ],
    help: "1 descuentos, 2 comisiones, 3 margen comercial, o 4 seguido del nombre de la ventaja.",
    type: text(200),
    required: false,
  },
  conceptAmount: {
    header: "Monto del Concepto",
    aliases: ["Monto mensual por el concepto económico"],
    unit: "soles",
    help: "Monto mensual del concepto, en soles.",
    type: soles,
    required: false,
  },
} as const;

type Purchase = Row<typeof FIELDS>;

const TENDER_FACTORS = ["fte", "eCalculated", "pCalculated", "eApplied", "pApplied"] as const;

/** Fields 14 to 18. Only a long-term contract has an offer number, and only such a one has fte. */
function checkFactors(row: Purchase, findings: Findings): void {
  for (const field of TENDER_FACTORS) {
    if (row.contractType === 0) {
      if (row[field]) reportUntendered(row, field, findings);
    } else if (row[field] === null && (field !== "fte" || row.offer)) {
      findings.add(
        PNG_CODES.FACTOR_FALTANTE,
        locate(row, field),
        "El contrato es licitado y falta este factor. Complételo o corrija el Tipo de Contrato.",
      );
    }
  }
}

/** Fields 19 to 21. */
function checkConcept(row: Purchase, findings: Findings): void {
  const error = (field: string, message: string): void =>
    findings.add(COMMON_CODES.CAMPO_CONDICIONAL, locate(row, field), message);
  if (row.hasConcept === 0) {
    if (row.conceptAmount || (row.concept ?? "0") !== "0") {
      error(
        "hasConcept",
        "Indica que no hay concepto económico, pero la fila trae su denominación o su monto. Ponga 1 o vacíe esos campos.",
      );
    }
    return;
  }
  if (row.conceptAmount === null)
    error("conceptAmount", "La fila tiene un concepto económico y falta su monto. Complételo.");
  if (row.concept === null || !/^[1-4](?!\d)/.test(row.concept)) {
    const given =
      row.concept === null
        ? "Falta la denominación del concepto"
        : `${quoted(row.concept)} no es una denominación`;
    error("concept", `${given}. Escriba ${FIELDS.concept.help}`);
  }
}

export const TABLA_1 = defineTable({
  name: "Tabla1",
  title: "Tabla 1: Compra de Energía y Potencia",
  description: "Compras facturadas a cada distribuidora (Res. 084-2018, Anexo 1, numeral 1).",
  key: PURCHASE_KEY,
  fields: FIELDS,
  checkRow(row, findings) {
    checkFactors(row, findings);
    checkConcept(row, findings);
    checkContract(row, findings);
  },
});
