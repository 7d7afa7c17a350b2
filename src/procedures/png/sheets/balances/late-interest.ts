import { isoDay } from "../../../../core/calendar";
import { toNumber } from "../../../../core/decimal";
import { greatest, minus, plus } from "../../../../core/term";
import { dayText } from "../../../../core/wording";
import { meaning, UNITS } from "../../../../sheets/book/meaning";
import type { Results } from "../../../../sheets/results";
import { interestFor } from "../../rules/interest";
import { LATE_TRANSFERS } from "../../tables/late-transfers";
import type { PngScope } from "../review-case";

const RATE = { ...UNITS.rate, width: 16 };

/** Writes «Intereses», which only a case with late transfers has. */
export function layOutLateInterest({ book, data }: PngScope): Results {
  const { inputs } = book;
  const items = data.table(LATE_TRANSFERS).rows;
  if (items.length === 0) return {};
  const sheet = book.columns(
    {
      name: "Intereses",
      title: "Interés y mora de las transferencias atrasadas",
      note: "El interés y la mora se calculan como monto × ((1 + tasa anual)^(días / 360) − 1), al céntimo. Las tasas y los días sin mora se toman de la hoja Atrasos: la Norma remite al artículo 176 del Reglamento de la LCE y no da la fórmula. La receptora puede cobrarlos; no entran en ningún saldo.",
    },
    {
      items,
      keys: [
        { label: "Aportante", width: 12, of: ({ payer }) => payer },
        { label: "Receptora", width: 12, of: ({ receiver }) => receiver },
        { label: "Fecha límite", width: 14, of: ({ due }) => dayText(due) },
        { label: "Fecha de pago", width: 14, of: ({ paid }) => dayText(paid) },
      ],
    },
  );
  const amount = sheet.column(meaning("Monto atrasado", UNITS.soles, "4.6"), (row) =>
    inputs.cell(row, "amount"),
  );
  const days = sheet.column(meaning("Días de atraso", UNITS.days, "4.6"), (row) =>
    minus(inputs.cell(row, "paid"), inputs.cell(row, "due")),
  );
  const rate = sheet.column(meaning("Tasa compensatoria", RATE, "4.6"), (row) =>
    inputs.cell(row, "rate"),
  );
  const interest = sheet.column(meaning("Interés compensatorio", UNITS.soles, "4.6"), (row) =>
    interestFor(amount(row), rate(row), days(row)),
  );
  const lateDays = sheet.column(meaning("Días de mora", UNITS.days, "4.6"), (row) =>
    greatest(0, minus(days(row), inputs.cell(row, "grace"))),
  );
  const lateRate = sheet.column(meaning("Tasa de mora", RATE, "4.6"), (row) =>
    inputs.cell(row, "lateRate"),
  );
  const mora = sheet.column(meaning("Recargo por mora", UNITS.soles, "4.6"), (row) =>
    interestFor(amount(row), lateRate(row), lateDays(row)),
  );
  const total = sheet.column(meaning("Total por pagar", UNITS.soles, "4.6"), (row) =>
    plus(amount(row), interest(row), mora(row)),
  );
  return {
    intereses: items.map((row) => ({
      aportante: row.payer,
      receptora: row.receiver,
      fecha_limite: isoDay(row.due),
      fecha_pago: isoDay(row.paid),
      compensatorio: toNumber(interest(row).value),
      mora: toNumber(mora(row).value),
      total: toNumber(total(row).value),
    })),
  };
}
