import { number } from "../../../../tables/types/number";
import { choice, code } from "../../../../tables/types/text";
import { comments, area, toll } from "../../../common/tables/fields";
import { kwh, level, period, soles, supplier, userType } from "../fields";

export const FORMATO_1_FIELDS = {
  company: { ...supplier, header: "Código de Empresa", aliases: ["Empresa", "Suministrador"] },
  area,
  system: {
    header: "Sistema Eléctrico",
    help: "Código del sistema; por ejemplo, SE0133.",
    codeList: "Sistemas",
    type: code(6),
    required: false,
  },
  point: {
    header: "Punto de Suministro",
    help: "Código de la barra; por ejemplo, B0001.",
    codeList: "Barras",
    type: code(7),
    required: false,
  },
  part: level,
  voltage: {
    header: "Tensión (kV)",
    help: "Tensión del punto de suministro.",
    type: number({ digits: 10, decimals: 2, min: 0 }),
    required: true,
  },
  user: {
    header: "Usuario",
    help: "Código del Usuario Libre; por ejemplo, CL0501.",
    codeList: "UsuariosLibres",
    type: code(6),
    required: false,
  },
  userType,
  period,
  energy: {
    header: "Energía (kWh)",
    help: "Energía del mes reflejada a su nivel, sin decimales.",
    type: kwh,
    required: true,
  },
  tollType: {
    header: "Tipo de Peaje",
    help: "SST-SCT u Otros. Solo se liquida SST-SCT.",
    type: choice(["SST-SCT", "Otros"], { Otro: "Otros" }),
    required: true,
  },
  toll: {
    header: "Peaje Aplicado (ctm.S./kWh)",
    help: "Peaje acumulado del área en ese nivel.",
    type: toll,
    required: true,
  },
  amount: {
    header: "Facturación (Soles)",
    help: "Energía × peaje / 100, sin IGV.",
    type: soles,
    required: true,
  },
  comments,
} as const;
