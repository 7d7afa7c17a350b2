import { defineTable } from "../../../tables/table";
import { date } from "../../../tables/types/date";
import { checkNotSunat } from "../checks/sunat-rates";
import { exchangeRate } from "./fields";
import { exchangeRateDownload } from "./rate-downloads";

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
  check: checkNotSunat,
});
