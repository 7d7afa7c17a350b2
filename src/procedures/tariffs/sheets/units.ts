import { UNITS, type Unit } from "../../../sheets/book/meaning";

export const TARIFF_UNITS = {
  factor: { name: "factor", format: "0.0000", width: 12 },
  change: { name: "%", format: "0.00%", width: 12 },
  index: { name: "valor", format: "#,##0.000###", width: 13 },
  power: { name: "S//kW-mes", format: "0.00", width: 12 },
  unitToll: { name: "S//kW-mes", format: "0.000", width: 12 },
  energy: { ...UNITS.toll, format: "0.00" },
  reactive: { name: "ctm S//kVARh", format: "0.000", width: 13 },
} as const satisfies Record<string, Unit>;

export const PRICE_UNITS = {
  PPM: TARIFF_UNITS.power,
  PEMP: TARIFF_UNITS.energy,
  PEMF: TARIFF_UNITS.energy,
} as const;
