import { firstDayAfter, firstDayOf } from "../../../core/calendar";
import { grouped, type Group } from "../../../core/grouping";
import { eachGroup, type Steps } from "../../../core/pausable";
import { countText, periodText } from "../../../core/wording";
import { rowText, type Findings } from "../../../tables/findings";
import { locate } from "../../../tables/location";
import { defineTable, type Row } from "../../../tables/table";
import { number } from "../../../tables/types/number";
import {
  quarterHour,
  quarterOf,
  QUARTERS_PER_DAY,
  quarterText,
} from "../../../tables/types/quarter-hour";
import { PNG_CODES } from "../finding-codes";
import { bar, company, month } from "./fields";

const FIELDS = {
  company,
  month,
  bar,
  stamp: {
    header: "Fecha",
    aliases: ["Fecha y hora"],
    help: "Fin del cuarto de hora, como AAAAMMDDHHMM. El último del mes es las 00:00 del día siguiente.",
    type: quarterHour,
    required: true,
  },
  energy: {
    header: "Energía Activa (kWh)",
    aliases: [
      "Energía",
      "Registro de Energía Activa total",
      "Registro de Energía Activa",
      "Registro de Energía Activa total efectuado en la barra de retiro",
    ],
    help: "Energía del cuarto de hora en la barra de retiro.",
    type: number({ format: "#,##0.000" }),
    required: true,
  },
} as const;

type Reading = Row<typeof FIELDS>;

/** The readings of each bar in each month. */
export function metersOf(rows: readonly Reading[]): Steps<Group<Reading>[]> {
  return grouped(rows, ["company", "month", "bar"]);
}

/** One bar's month runs from 00:15 of its first day to 00:00 of the next month's. */
function checkMonth(rows: Group<Reading>, findings: Findings): void {
  const [head] = rows;
  const first = firstDayOf(head.month) * QUARTERS_PER_DAY + 1;
  const slots = Array<Reading | undefined>(
    firstDayAfter(head.month) * QUARTERS_PER_DAY + 1 - first,
  ).fill(undefined);
  for (const row of rows) {
    const slot = quarterOf(row.stamp) - first;
    const earlier = slots[slot];
    if (slot < 0 || slot >= slots.length) {
      const span = `${quarterText(first)} a ${quarterText(first + slots.length - 1)}`;
      findings.add(
        PNG_CODES.INTERVALO_AJENO,
        locate(row, "stamp"),
        `${quarterText(first + slot)} no es de ${periodText(head.month)}, que va de ${span}. Cada registro lleva la hora en que termina.`,
      );
    } else if (earlier) {
      findings.add(
        "FILA_DUPLICADA",
        locate(row, "stamp"),
        `${quarterText(first + slot)} ya figura en ${rowText(earlier, row)} para la misma barra. Deje una sola de las dos.`,
        earlier,
      );
    } else slots[slot] = row;
  }
  const gap = slots.indexOf(undefined);
  if (gap < 0) return;
  const missing = countText(
    slots.filter((row) => !row).length,
    "cuarto de hora",
    "cuartos de hora",
  );
  const message = `La barra ${head.bar} de ${head.company} tiene ${missing} sin registro en ${periodText(head.month)}, desde ${quarterText(first + gap)}. Complételos.`;
  findings.add(PNG_CODES.INTERVALO_FALTANTE, locate(slots[gap - 1] ?? head, "stamp"), message);
}

export const TABLA_4 = defineTable({
  name: "Tabla4",
  title: "Tabla 4: Registro de Mediciones",
  description:
    "Energía activa de cada 15 minutos en cada barra (Res. 084-2018, Anexo 1, numeral 4).",
  fields: FIELDS,
  *check(rows, findings) {
    yield* eachGroup(yield* metersOf(rows), (month) => checkMonth(month, findings));
  },
});
