import { firstDayOf, periodOfDay, type Period } from "../../../core/calendar";
import type { Case } from "../../../tables/case";
import { defineTable, type Field, type RowOf } from "../../../tables/table";
import { date } from "../../../tables/types/date";
import { number } from "../../../tables/types/number";
import { ENERGY_UNIT, POWER_UNIT, PURCHASE_FIELDS, PURCHASE_KEY } from "./fields";

// What the prices of numerals 3.20 and 3.21 are derived from. Both tables are optional.

function barPrice(header: string, unit: string): Field<number, true> {
  const type = number({ min: 0.01, max: 500 });
  return { header, unit, help: `A nivel de generación, en ${unit}.`, type, required: true };
}

export const REFERENCE_PLIEGOS = defineTable({
  name: "PreciosLima",
  title: "Precios en Barra de Lima",
  description:
    "Los del mes t+1, ponderados por días, reemplazan a los que queden vacíos en Parametros (numeral 3.21).",
  key: ["start"],
  fields: {
    start: {
      header: "Vigente desde",
      help: "Cada mes empieza con su fila del día 1, aunque el precio no cambie.",
      type: date,
      required: true,
    },
    power: barPrice("Potencia", POWER_UNIT),
    peak: barPrice("Energía HP", ENERGY_UNIT),
    offPeak: barPrice("Energía HFP", ENERGY_UNIT),
  },
});

export type Pliego = RowOf<typeof REFERENCE_PLIEGOS>;

/** In date order. None without a row of the 1st: a price has no end, so an old one would pass for this month's. */
export function pliegosOf(data: Case, month: Period): Pliego[] {
  const rows = data
    .table(REFERENCE_PLIEGOS)
    .rows.filter(({ start }) => periodOfDay(start) === month);
  rows.sort((a, b) => a.start - b.start);
  return rows[0]?.start === firstDayOf(month) ? rows : [];
}

function billed(of: string): Field<number, true> {
  const type = number({ decimals: 2, min: 0 });
  return { header: `Monto por ${of} (Soles)`, help: "Facturado, sin IGV.", type, required: true };
}

const { month, distributor, supplier, bar, contract, offer } = PURCHASE_FIELDS;

export const BILLED_AMOUNTS = defineTable({
  name: "MontosFacturados",
  title: "Montos facturados de cada compra",
  description: "De ellos salen los Precios de Contrato, que se cotejan con Tabla1 (numeral 3.20).",
  key: PURCHASE_KEY,
  fields: {
    month,
    distributor,
    supplier,
    bar,
    contract,
    offer,
    power: billed("Potencia"),
    peak: billed("Energía HP"),
    offPeak: billed("Energía HFP"),
  },
});
