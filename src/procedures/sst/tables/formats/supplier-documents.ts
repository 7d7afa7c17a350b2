import { defineTable } from "../../../../tables/table";
import { code } from "../../../../tables/types/text";
import { checkDocument } from "../../../common/tables/documents";
import { area, toll } from "../../../common/tables/fields";
import { checkDocumentAmount } from "../../checks/arithmetic";
import { holderCode, kwh, level, period, supplier } from "../fields";
import { amount, description, document, documentType, issued, paid } from "./document-fields";

export const COLLECTIONS = defineTable({
  name: "Recaudacion",
  aliases: ["Recaudación a Usuarios Libres", "Recaudación Libres"],
  title: "Recaudación a Usuarios Libres",
  description:
    "Documentos con que el Suministrador cobra el peaje a cada Usuario Libre (Res. 056-2020, Anexo 1).",
  key: ["document", "documentType", "supplier", "area", "period", "user", "part", "energy"],
  fields: {
    supplier,
    area,
    period,
    user: {
      header: "Usuario Libre",
      help: "Código del Usuario Libre; por ejemplo, CL0104.",
      type: code(6),
      required: true,
      codeList: "UsuariosLibres",
    },
    documentType,
    document,
    issued,
    part: level,
    energy: {
      header: "Energía (kWh)",
      help: "Energía facturada, sin decimales.",
      type: kwh,
      required: true,
    },
    toll: {
      header: "Peaje Aplicado",
      unit: "ctm S/ por kWh",
      help: "Peaje acumulado del área, en ctm S/ por kWh.",
      type: toll,
      required: true,
    },
    amount,
  },
  checkRow(row, findings) {
    checkDocument(row, findings);
    checkDocumentAmount(row, row.energy, findings);
  },
});

export const TRANSFERS = defineTable({
  name: "Transferencias",
  aliases: ["Transferencias a Titulares"],
  title: "Transferencias a Titulares",
  description: "Documentos que el Suministrador pagó a cada titular (Res. 056-2020, Anexo 1).",
  key: ["document", "documentType", "supplier", "holder", "area", "period", "part", "amount"],
  fields: {
    supplier,
    area,
    period,
    holder: holderCode,
    documentType,
    document,
    issued,
    paid,
    part: level,
    description,
    amount,
  },
  checkRow: checkDocument,
});
