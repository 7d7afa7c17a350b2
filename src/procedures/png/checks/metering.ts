import { number } from "../../../tables/types/number";
import type { Period } from "../../../core/calendar";
import { sumBy, sumOf, toNumber } from "../../../core/decimal";
import { keyOf } from "../../../core/grouping";
import type { Steps } from "../../../core/pausable";
import { kwhText, numberText, periodText } from "../../../core/wording";
import type { Located } from "../../../tables/table";
import { reconcile, reportMismatch, type Entry } from "../../common/checks/reconcile";
import type { CrossContext } from "../../declarations/cross-check";
import { PNG_CODES } from "../finding-codes";
import { TABLA_1 } from "../tables/tabla1";
import { metersOf, TABLA_4 } from "../tables/tabla4";

export const METERING_TOLERANCES = {
  metering: {
    header: "Diferencia de medición",
    help: "Entre la Tabla 4 y la Tabla 1. Vacío: 0.1 %.",
    type: number({
      percent: true,
      min: 0,
      max: 0.5,
      demand: "debe estar entre 0 y 50 % (para 1 % escriba 1% o 0.01)",
    }),
    required: false,
    usual: 0.001,
  },
} as const;

interface Meter {
  readonly company: string;
  readonly month: Period;
  readonly bar: string;
}

function entry(item: Meter, value: number, row: Located, field: string): Entry<Meter> {
  const report = keyOf(item.company, item.month);
  return { item, value, row, field, key: keyOf(report, item.bar), reports: [report, report] };
}

export function* checkMetering({ rows, tolerances, findings }: CrossContext): Steps {
  const { metering } = tolerances(METERING_TOLERANCES);
  const bought = rows(TABLA_1).map((row) =>
    entry(
      { ...row, company: row.distributor },
      toNumber(sumOf([row.peakEnergy, row.offPeakEnergy])),
      row,
      "peakEnergy",
    ),
  );
  if (bought.length === 0) return;
  const metered = (yield* metersOf(rows(TABLA_4))).map((readings) => {
    const [first] = readings;
    const energy = toNumber(sumBy(readings, (row) => row.energy));
    return { ...entry(first, energy, first, "energy"), count: readings.length };
  });
  for (const mismatch of yield* reconcile(metered, bought, findings)) {
    // Tabla 1 is billed in whole kWh, so one is always allowed.
    if (
      mismatch.gap.abs().lte(1) ||
      mismatch.gap.abs().lte(mismatch.expected?.value.times(metering) ?? 0)
    )
      continue;
    const { company, bar, month } = mismatch.item;
    const fix = `La diferencia pasa del ${numberText(metering * 100, 2)} % tolerado: revise las mediciones y la energía facturada.`;
    const subject = `Barra ${bar} de ${company}, ${periodText(month)}`;
    reportMismatch(
      mismatch,
      {
        code: PNG_CODES.MEDICION_DISTINTA,
        subject,
        sides: ["la Tabla 4", "la Tabla 1"],
        format: kwhText,
        fix,
      },
      findings,
    );
  }
}
