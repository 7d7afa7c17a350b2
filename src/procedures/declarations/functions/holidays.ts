import type { HolidayOverrides } from "../../../core/business-days";
import type { Day } from "../../../core/calendar";
import { listOf, dayOrBlank, refuse } from "./arguments";
import { optional } from "./declare";

export const holidays = optional(
  "feriados",
  listOf(dayOrBlank),
  [],
  "Fechas no hábiles, además de los fines de semana y los feriados nacionales.",
);

export const workingDays = optional(
  "habiles",
  listOf(dayOrBlank),
  [],
  "Fechas que sí fueron hábiles aunque el calendario diga lo contrario.",
);

export function overrides(closed: readonly Day[], open: readonly Day[]): HolidayOverrides {
  if (closed.some((day) => day !== 0 && open.includes(day))) {
    refuse("habiles", "tiene una fecha que también está en feriados. Déjela en una sola lista.");
  }
  return new Map([
    ...closed.map((day) => [day, true] as const),
    ...open.map((day) => [day, false] as const),
  ]);
}
