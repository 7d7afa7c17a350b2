import { companyField } from "../../common/tables/fields";
import type { Field } from "../../../tables/table";
import { period } from "../../../tables/types/date";
import { number } from "../../../tables/types/number";
import { code } from "../../../tables/types/text";

// Fields that several tables of 084-2018 share. The norm states no lengths: company and bar codes
// take those of 056-2020, which uses the same Cuadros.

export const month = {
  header: "Mes Reportado",
  help: "Mes de la compra, como AAAAMM; por ejemplo, 201802.",
  type: period,
  required: true,
} as const;

export const company = companyField(
  "Empresa",
  "Código de la distribuidora que reporta.",
  "Código de la Empresa",
);

export const bar = {
  header: "Barra",
  aliases: ["Código de la Barra de Compra", "Barra de Compra"],
  help: "Código de la barra de compra; por ejemplo, B0001.",
  type: code(7),
  required: true,
  codeList: "Barras",
} as const;

const quantity = number({ min: 0, format: "#,##0" });

/** The bounds only catch a misplaced separator. */
const price = number({ min: 0, max: 500 });

export const factor = number({ decimals: 4, min: 0, max: 10, format: "0.0000" });

export const soles = number({ decimals: 2 });

export const POWER_UNIT = "S/ por kW-mes";
export const ENERGY_UNIT = "ctm S/ por kWh";

export function priceField(
  header: string,
  alias: string,
  of: "potencia" | "energía",
  help: string,
): Field<number, true> {
  const unit = of === "potencia" ? POWER_UNIT : ENERGY_UNIT;
  return {
    header,
    aliases: [alias],
    unit,
    help: `${help}, en ${unit}.`,
    type: price,
    required: true,
  };
}

/** Fields 1 to 13, the same in Tabla 1 and Tabla 5. */
export const PURCHASE_FIELDS = {
  month,
  distributor: companyField(
    "Distribuidora",
    "Código de la empresa que compra.",
    "Código de la Empresa Distribuidora",
  ),
  supplier: companyField(
    "Suministradora",
    "Código de la empresa que vende.",
    "Código de la Empresa Suministradora",
  ),
  bar,
  contract: {
    header: "Contrato",
    aliases: ["Código de Contrato"],
    help: "COMPRADORA_VENDEDORA_AAAAMMDD_correlativo_00. Vacío solo en un retiro sin contrato.",
    type: code(40),
    required: false,
  },
  offer: {
    header: "Oferta",
    aliases: ["Número de oferta del contrato licitado", "Número de oferta"],
    help: "Correlativo de la oferta. Solo en contratos licitados de largo plazo.",
    type: number({ whole: true, min: 0, max: 9999 }),
    required: false,
  },
  contractType: {
    header: "Tipo de Contrato",
    help: "1 (licitación) o 0 (sin licitación).",
    type: number({
      whole: true,
      min: 0,
      max: 1,
      options: [0, 1],
      demand: "debe ser 1 (licitación) o 0 (sin licitación)",
    }),
    required: true,
  },
  power: {
    header: "Potencia Facturada (kW)",
    help: "Potencia del mes.",
    type: quantity,
    required: true,
  },
  peakEnergy: {
    header: "Energía HP (kWh)",
    aliases: ["Energía Facturada en Horas Punta"],
    help: "Energía en Horas de Punta.",
    type: quantity,
    required: true,
  },
  offPeakEnergy: {
    header: "Energía HFP (kWh)",
    aliases: ["Energía Facturada en Horas Fuera de Punta"],
    help: "Energía en Horas Fuera de Punta.",
    type: quantity,
    required: true,
  },
  powerPrice: priceField(
    "Precio de Potencia",
    "Precio de Potencia del Contrato a Nivel de Generación",
    "potencia",
    "Del contrato",
  ),
  peakPrice: priceField(
    "Precio de Energía HP",
    "Precio de Energía en Hora Punta del Contrato a Nivel de Generación",
    "energía",
    "Del contrato",
  ),
  offPeakPrice: priceField(
    "Precio de Energía HFP",
    "Precio de Energía en Hora Fuera de Punta del Contrato a Nivel de Generación",
    "energía",
    "Del contrato",
  ),
} as const;

export const PURCHASE_KEY = [
  "month",
  "distributor",
  "supplier",
  "bar",
  "contract",
  "offer",
] as const;
