import { companyField } from "../../common/tables/fields";
import { defineTable, type Field } from "../../../tables/table";
import { period } from "../../../tables/types/date";
import { number } from "../../../tables/types/number";
import { bar, priceField } from "./fields";

export const PRICES_IN_FORCE = defineTable({
  name: "PNGVigente",
  title: "PNG vigente",
  description: "Precio a Nivel Generación de cada mes en cada barra de compra (numeral 6.4.a).",
  key: ["month", "bar"],
  fields: {
    month: {
      header: "Periodo",
      aliases: ["Mes"],
      help: "Mes en que rigió, como AAAAMM; por ejemplo, 201802.",
      type: period,
      required: true,
    },
    bar,
    power: priceField("Potencia", "PNG de Potencia", "potencia", "PNG de potencia"),
    peak: priceField("Energía HP", "PNG de Energía HP", "energía", "PNG en Horas de Punta"),
    offPeak: priceField(
      "Energía HFP",
      "PNG de Energía HFP",
      "energía",
      "PNG en Horas Fuera de Punta",
    ),
  },
});

function barFactor(header: string, alias: string, help: string): Field<number, true> {
  // The bounds catch a price or a percentage in place of a factor.
  const type = number({ min: 0.1, max: 5, format: "0.0000" });
  return { header, aliases: [alias], help, type, required: true };
}

export const BAR_FACTORS = defineTable({
  name: "Factores",
  title: "Factores de pérdidas y nodales",
  description:
    "Factores de cada barra respecto de la Barra de Referencia, desde el mes t+1 (numeral 5.1).",
  key: ["bar"],
  fields: {
    bar: {
      ...bar,
      help: "Código de la barra. Si no es Subestación Base, multiplique sus factores por los de pérdidas medias.",
    },
    power: barFactor(
      "Potencia",
      "Factor de Pérdidas de Potencia",
      "Factor de pérdidas de potencia.",
    ),
    peak: barFactor("Energía HP", "Factor Nodal HP", "Factor nodal en Horas de Punta."),
    offPeak: barFactor("Energía HFP", "Factor Nodal HFP", "Factor nodal en Horas Fuera de Punta."),
  },
});

export const EXECUTED_BALANCES = defineTable({
  name: "SaldoAnterior",
  title: "Saldo Ejecutado Acumulado anterior",
  description:
    "Saldo Ejecutado Acumulado de la última revisión trimestral anterior al mes t (numerales 6.3.b y 6.4.e).",
  key: ["company"],
  fields: {
    company: companyField("Empresa", "Código de la distribuidora.", "Distribuidora"),
    balance: {
      header: "Saldo (Soles)",
      aliases: ["Saldo Ejecutado Acumulado", "Saldo ejecutado"],
      help: "Antes de sus transferencias; positivo si es a favor de la distribuidora.",
      type: number(),
      required: true,
    },
    review: {
      header: "Mes de Revisión",
      help: "Revisión que lo determinó, como AAAAMM. Con él se comprueba que es el saldo que corresponde.",
      type: period,
      required: false,
    },
  },
});
