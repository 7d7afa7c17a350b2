import { dayText } from "../../../core/wording";
import type { Findings } from "../../../tables/findings";
import { locate } from "../../../tables/location";
import type { Located } from "../../../tables/table";
import { number } from "../../../tables/types/number";
import { code } from "../../../tables/types/text";
import { annualRate, year } from "./fields";

/** A column whose blank means something. */
export const OPTIONAL = { required: false, affectsResult: true } as const;

export const facility = {
  header: "Código de la Instalación",
  aliases: ["Código de Instalación", "Instalación"],
  help: "Identificador de la instalación, igual en todas las tablas.",
  type: code(10),
  required: true,
} as const;

export const tariffYear = {
  header: "Año tarifario",
  help: "Año en cuyo mayo empieza a regir.",
  type: year,
  required: true,
} as const;

export const dollars = number({ min: 0, format: "#,##0.00" });

/** The series has stayed within these bounds since 1983; they catch a misplaced separator. */
export const priceIndex = number({ min: 100, max: 1000, format: "0.0##" });

export const fraction = number({
  percent: true,
  min: 0.0001,
  max: 1,
  demand: "debe ser mayor que 0 y no pasar de 100 % (para 40 % escriba 40% o 0.4)",
});

export const recoveryYears = {
  header: "Plazo",
  help: "Años de recuperación de la inversión. Vacío: 30.",
  type: number({ whole: true, min: 1, max: 100 }),
  ...OPTIONAL,
} as const;

export const ownRate = {
  header: "Tasa",
  help: "Tasa anual del contrato. Vacío: 12 %.",
  type: annualRate,
  ...OPTIONAL,
} as const;

export function checkService(
  row: Located & { start: number; end: number | null },
  findings: Findings,
): void {
  if (row.end === null || row.end > row.start) return;
  const message = `El fin (${dayText(row.end)}) no es posterior al inicio (${dayText(row.start)}). Corrija una de las dos fechas.`;
  findings.add("FECHAS_INCOHERENTES", locate(row, "end"), message);
}
