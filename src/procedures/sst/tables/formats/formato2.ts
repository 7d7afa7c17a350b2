import { defineTable } from "../../../../tables/table";
import { comments, area } from "../../../common/tables/fields";
import { holderCode, level, period, soles, supplier, userType } from "../fields";

export const FORMATO_2 = defineTable({
  name: "Formato2",
  title: "Formato 2: Transferencias de Suministradores a Titulares",
  description:
    "Lo que cada Suministrador transfiere a cada titular, según la fórmula (13) (Res. 056-2020, Anexo 1).",
  key: ["company", "area", "holder", "period", "part", "userType"],
  fields: {
    company: { ...supplier, header: "Código de Empresa", aliases: ["Empresa", "Suministrador"] },
    area,
    holder: {
      ...holderCode,
      header: "Código de Empresa Titular de Transmisión",
      aliases: ["Titular", "Titular de Transmisión"],
    },
    period,
    part: level,
    userType,
    amount: {
      header: "Transferencias del Mes en Soles",
      aliases: ["Transferencias", "Transferencia"],
      help: "Facturación × peaje del titular / peaje del área, sin IGV.",
      type: soles,
      required: true,
    },
    comments,
  },
});
