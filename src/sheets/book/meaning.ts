import { DATE_FORMAT } from "../../tables/types/date";

export interface Unit {
  readonly name: string;
  readonly format: string;
  readonly width: number;
  readonly isDate?: true;
}

/** What a figure is. Its heading on the sheet is made from this. */
export interface Meaning {
  readonly label: string;
  readonly unit: Unit;
  readonly numeral: string;
}

export function meaning(label: string, unit: Unit, numeral: string): Meaning {
  return { label, unit, numeral };
}

export const UNITS = {
  usd: { name: "USD", format: "#,##0.00", width: 15 },
  wholeUsd: { name: "USD", format: "#,##0", width: 14 },
  soles: { name: "S/", format: "#,##0.00", width: 16 },
  kwh: { name: "kWh", format: "#,##0", width: 17 },
  toll: { name: "ctm S/ por kWh", format: "0.0000", width: 12 },
  exactToll: { name: "ctm S/ por kWh", format: "0.00000000", width: 14 },
  exchangeRate: { name: "S/ por USD", format: "0.000#", width: 12 },
  rate: { name: "%", format: "0.0000%", width: 12 },
  factor: { name: "factor", format: "0.000000000", width: 13 },
  share: { name: "fracción", format: "0.0000", width: 10 },
  flag: { name: "1 sí, 0 no", format: "0", width: 13 },
  days: { name: "días", format: "0", width: 10 },
  count: { name: "número", format: "0", width: 10 },
  year: { name: "año", format: "0", width: 10 },
  period: { name: "AAAAMM", format: "0", width: 10 },
  // The empty sections hide the zero that a blank input gives.
  date: { name: "fecha", format: `${DATE_FORMAT};;`, width: 12, isDate: true },
} as const satisfies Record<string, Unit>;
