import type { Day } from "../../../core/calendar";
import { dayText } from "../../../core/wording";
import { locate } from "../../../tables/location";
import { setCell } from "../../../tables/remedy";
import { defineTable } from "../../../tables/table";
import { date } from "../../../tables/types/date";
import { text } from "../../../tables/types/text";
import { BUNDLED_RATES, BUNDLED_SOURCE } from "../bundled/sbs-rates";
import { checkNotSunat } from "../checks/sunat-rates";
import { COMMON_CODES } from "../finding-codes";
import { exchangeRate } from "./fields";
import { exchangeRateDownload } from "./rate-downloads";

export const EXCHANGE_RATES = defineTable({
  name: "TipoCambio",
  aliases: ["Tipo de cambio"],
  title: "Tipo de cambio",
  description:
    "Tipo de cambio venta de la SBS. Basta con los días que se usan: Preparar escribe los que Liquida incluye e indica cuáles faltan.",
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
    source: {
      header: "Fuente",
      help: "De dónde se tomó.",
      type: { ...text(1000), width: 58 },
      required: false,
    },
  },
  checkRow(row, findings) {
    const known = BUNDLED_RATES.get(row.day);
    if (known === undefined || known === row.rate) return;
    findings.add(
      COMMON_CODES.TIPO_CAMBIO_DISTINTO,
      locate(row, "rate"),
      `El tipo de cambio venta de la SBS del ${dayText(row.day)} que incluye Liquida es ${known.toFixed(3)}, y aquí figura ${row.rate}. Se usa el suyo: confirme que es el de venta y el de ese día.`,
      setCell(row, "rate", known),
    );
  },
  check: checkNotSunat,
});

/** A day's row: whole if Liquida has its rate, and otherwise for the user to fill. */
export function rateRow(day: Day): { day: Day; rate?: number; source?: string } {
  const rate = BUNDLED_RATES.get(day);
  return rate === undefined ? { day } : { day, rate, source: BUNDLED_SOURCE };
}
