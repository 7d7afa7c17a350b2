import type { Components } from "../../rules/purchase";
import type { Term } from "../../../../core/term";
import { UNITS, type Unit } from "../../../../sheets/book/meaning";

const ENERGY = {
  quantityUnit: UNITS.kwh,
  priceUnit: { name: "ctm S//kWh", format: "0.00", width: 16 },
  valueUnit: { name: "ctm S/", format: "#,##0.00", width: 20 },
} as const;

/** The three elements of the PNG (3.15), with the field that holds each in the tables, parameters and results. */
export const COMPONENTS = [
  {
    key: "power",
    label: "Potencia",
    result: "potencia",
    quantity: "power",
    price: "powerPrice",
    reportedPng: "pngPower",
    adjustment: "powerAdjustment",
    quantityUnit: { ...UNITS.kwh, name: "kW" },
    priceUnit: { ...ENERGY.priceUnit, name: "S//kW-mes" },
    valueUnit: UNITS.soles,
  },
  {
    key: "peak",
    label: "Energía HP",
    result: "punta",
    quantity: "peakEnergy",
    price: "peakPrice",
    reportedPng: "pngPeak",
    adjustment: "peakAdjustment",
    ...ENERGY,
  },
  {
    key: "offPeak",
    label: "Energía HFP",
    result: "fuera_punta",
    quantity: "offPeakEnergy",
    price: "offPeakPrice",
    reportedPng: "pngOffPeak",
    adjustment: "offPeakAdjustment",
    ...ENERGY,
  },
] as const;

export type Component = (typeof COMPONENTS)[number];

export const [POWER, PEAK, OFF_PEAK] = COMPONENTS;

export function eachComponent(of: (component: Component) => Term): Components {
  return [of(POWER), of(PEAK), of(OFF_PEAK)];
}

export function byComponent<T>(of: (component: Component) => T): Record<Component["key"], T> {
  return { power: of(POWER), peak: of(PEAK), offPeak: of(OFF_PEAK) };
}

export function unrounded(unit: Unit): Unit {
  return { ...unit, format: "0.000000" };
}
