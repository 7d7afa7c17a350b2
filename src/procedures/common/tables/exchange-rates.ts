import type { HolidayOverrides } from "../../../core/business-days";
import { exchangeRate } from "./fields";
import { exchangeRateDownload } from "./rate-downloads";
import { defineTable, type RowOf } from "../../../tables/table";
import { date } from "../../../tables/types/date";
import { choice, text } from "../../../tables/types/text";

export const EXCHANGE_RATES = defineTable({
  name: "TipoCambio",
  aliases: ["Tipo de cambio"],
  title: "Tipo de cambio",
  description:
    "Tipo de cambio venta de la SBS. Basta con los días que se usan; al validar se indica cuáles faltan.",
  key: ["day"],
  fromDownload: exchangeRateDownload,
  fields: {
    day: { header: "Fecha", help: "Día de la cotización.", type: date, required: true },
    rate: {
      header: "Venta",
      aliases: ["Tipo de cambio", "Tipo de cambio venta"],
      help: "Valor de venta de la SBS, en soles por dólar.",
      type: exchangeRate,
      required: true,
    },
  },
});

export const HOLIDAYS = defineTable({
  name: "Feriados",
  title: "Feriados",
  description:
    "Correcciones al calendario de días hábiles. Los feriados nacionales ya están considerados.",
  key: ["day"],
  fields: {
    day: { header: "Fecha", help: "Día que se corrige.", type: date, required: true },
    kind: {
      header: "Tipo",
      help: "Feriado (o vacío) lo quita de los días hábiles; Hábil lo agrega.",
      type: choice(["Feriado", "Hábil"], {
        Laborable: "Hábil",
        "No laborable": "Feriado",
        "No hábil": "Feriado",
      }),
      required: false,
      affectsResult: true,
    },
    reason: {
      header: "Motivo",
      aliases: ["Descripción", "Comentarios"],
      help: "Norma o motivo.",
      type: text(300),
      required: false,
    },
  },
});

export function holidayOverrides(rows: readonly RowOf<typeof HOLIDAYS>[]): HolidayOverrides {
  return new Map(rows.map((row) => [row.day, row.kind !== "Hábil"]));
}
