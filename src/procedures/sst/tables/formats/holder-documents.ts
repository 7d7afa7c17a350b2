import { decimal, toNumber } from "../../../../core/decimal";
import { defineTable } from "../../../../tables/table";
import { number } from "../../../../tables/types/number";
import { choice, code, text } from "../../../../tables/types/text";
import { checkDocument } from "../../../common/tables/documents";
import { comments, companyField, area, toll } from "../../../common/tables/fields";
import { checkDocumentAmount } from "../../checks/arithmetic";
import { holderCode, level, period, supplier, userType } from "../fields";
import {
  amount,
  billedAmount,
  description,
  document,
  documentType,
  issued,
  paid,
} from "./document-fields";

const holder = { ...holderCode, header: "Titular de Transmisión", aliases: ["Titular"] } as const;

export const HOLDER_INVOICES = defineTable({
  name: "Anexo2Titulares",
  aliases: ["Anexo 2 de Titulares", "Anexo 2"],
  title: "Anexo 2: Información de Titulares",
  description:
    "Documentos que el titular emitió a cada Suministrador por el peaje (Res. 056-2020, Anexo 2).",
  key: [
    "document",
    "documentType",
    "holder",
    "supplier",
    "area",
    "period",
    "part",
    "userType",
    "amount",
  ],
  fields: {
    holder,
    area,
    period,
    supplier,
    documentType,
    document,
    issued,
    paid,
    part: level,
    description: { ...description, required: true },
    amount: billedAmount,
    userType,
    toll: {
      header: "Peaje Unitario (ctm.S./kWh)",
      help: "Peaje acumulado del titular en ese nivel.",
      type: toll,
      required: true,
    },
    demand: {
      header: "Demanda (MWh)",
      help: "Energía facturada, en MWh y no en kWh.",
      type: number({ digits: 12, decimals: 3 }),
      required: true,
    },
    comments,
  },
  checkRow(row, findings) {
    checkDocument(row, findings);
    checkDocumentAmount(row, toNumber(decimal(row.demand).times(1000)), findings, true);
  },
});

export const INCOME_INVOICES = defineTable({
  name: "IngresosIT",
  aliases: ["Ingresos por IT"],
  title: "Ingresos por IT",
  description: "Documentos con que el titular cobra el Ingreso Tarifario (Res. 056-2020, Anexo 2).",
  key: ["document", "documentType", "holder", "company", "area", "period", "part", "amount"],
  fields: {
    holder: holderCode,
    area,
    period,
    company: companyField("Empresa", "Código de la empresa que paga; por ejemplo, LDS."),
    documentType,
    document,
    issued,
    paid,
    part: { ...level, help: "Parte a la que corresponde: MAT, AT o MT." },
    description,
    amount,
  },
  checkRow: checkDocument,
});

export const BOOT_INVOICES = defineTable({
  name: "BOOT",
  aliases: ["Formato BOOT"],
  title: "Titulares de SST de Contratos BOOT",
  description:
    "Documentos emitidos por las instalaciones de un Contrato BOOT (Res. 056-2020, Anexo 2).",
  key: [
    "document",
    "documentType",
    "holder",
    "supplier",
    "period",
    "concept",
    "facility",
    "amount",
  ],
  unguarded: ["amount"],
  fields: {
    holder,
    period,
    supplier,
    documentType,
    document,
    issued,
    concept: {
      header: "Concepto",
      help: "PE (peaje), IT (Ingreso Tarifario) o COMPAG (compensación de la generación).",
      type: choice(["PE", "IT", "COMPAG"], {
        COMPG: "COMPAG",
        Peaje: "PE",
        "Ingreso Tarifario": "IT",
      }),
      required: true,
    },
    description: { ...description, type: text(50), required: true },
    amount: billedAmount,
    facility: {
      header: "Código de Instalación",
      help: "Identificador de la instalación.",
      type: code(10),
      required: true,
    },
    demand: {
      header: "Demanda (MWh)",
      help: "Energía facturada, en MWh; 0 si no aplica.",
      type: number({ digits: 12, decimals: 2 }),
      required: true,
    },
  },
  checkRow: checkDocument,
});
