import { COMMENT_WORDS, MONTH_WORDS, SUPPLIER_WORDS } from "../common/vocabulary";
import { names, type Concept } from "../declarations/vocabulary";

export const PNG_VOCABULARY: readonly Concept[] = [
  { ours: ["Suministradora"], theirs: SUPPLIER_WORDS },
  { ours: ["Distribuidora"], theirs: names("distribuidor, comprador, compradora") },
  { ours: ["Mes Reportado"], theirs: MONTH_WORDS },
  {
    ours: ["Energía HP (kWh)"],
    theirs: names("consumo hp, eahp, ehp, ea hp, energía punta, energía hora punta"),
  },
  {
    ours: ["Energía HFP (kWh)"],
    theirs: names("consumo hfp, eahfp, eafp, ehfp, ea hfp, energía fp, energía fuera de punta"),
  },
  { ours: ["Potencia Facturada (kW)"], theirs: names("potencia") },
  { ours: ["Observaciones"], theirs: COMMENT_WORDS },
];
