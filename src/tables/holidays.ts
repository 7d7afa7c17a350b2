import type { HolidayOverrides } from "../core/business-days";
import { defineTable, type RowOf } from "./table";
import { date } from "./types/date";
import { choice, text } from "./types/text";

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
