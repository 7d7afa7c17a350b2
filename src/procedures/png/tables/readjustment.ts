import { locate } from "../../../tables/location";
import { defineTable } from "../../../tables/table";
import { period } from "../../../tables/types/date";
import { number } from "../../../tables/types/number";
import { choice, text } from "../../../tables/types/text";

export const EVERY_PRICE = "Todos";

const indicator = number({ min: 0.000001, demand: "debe ser mayor que 0", format: "#,##0.00##" });

export const READJUSTMENT = defineTable({
  name: "Reajuste",
  title: "Fórmula de reajuste del PNG",
  description:
    "Un término por fila de la fórmula que fije la resolución trimestral: factor = Σ coeficiente × valor / valor base (numeral 4.1).",
  key: ["month", "price", "indicator"],
  fields: {
    month: {
      header: "Periodo",
      help: "Mes del reajuste, como AAAAMM.",
      type: period,
      required: true,
    },
    base: {
      header: "Mes base",
      help: "Mes de PNGVigente que tiene los precios fijados, sin reajustar.",
      type: period,
      required: true,
    },
    price: {
      header: "Precio",
      help: "El que reajusta este término: Todos, Potencia, Energía HP o Energía HFP.",
      type: choice([EVERY_PRICE, "Potencia", "Energía HP", "Energía HFP"]),
      required: true,
    },
    indicator: {
      header: "Indicador",
      help: "Su nombre en la fórmula.",
      type: text(60),
      required: true,
    },
    weight: {
      header: "Coeficiente",
      help: "Los de un precio suman 1.",
      type: number({ min: 0, max: 1, format: "0.0000" }),
      required: true,
    },
    initial: {
      header: "Valor base",
      help: "En un término fijo, 1.",
      type: indicator,
      required: true,
    },
    current: {
      header: "Valor del mes",
      help: "En un término fijo, 1.",
      type: indicator,
      required: true,
    },
  },
  check(rows, findings) {
    for (const row of rows) {
      const first = rows.find(({ month }) => month === row.month) ?? row;
      if (row.base === first.base && row.base <= row.month) continue;
      const message =
        row.base === first.base
          ? "El mes base es posterior al del reajuste. Corrija uno de los dos."
          : `La fila ${first.line} da otro mes base para el mismo reajuste. Ponga el mismo en todas.`;
      findings.add("FECHAS_INCOHERENTES", locate(row, "base"), message);
    }
  },
});
