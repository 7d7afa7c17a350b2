import { keyOf } from "../../../core/grouping";
import { defineTable, type Field, type Values } from "../../../tables/table";
import { date } from "../../../tables/types/date";
import type { Part } from "../../common/rules/parts";
import { area, toll } from "../../common/tables/fields";
import { holder } from "./fields";

function accumulatedToll(level: Part): Field<number, true> {
  return {
    header: level,
    aliases: [`Acumulado en ${level}`],
    unit: "ctm S/ por kWh",
    help: `Peaje acumulado en ${level}, en ctm S/ por kWh.`,
    type: toll,
    required: true,
  };
}

const tolls = { MAT: accumulatedToll("MAT"), AT: accumulatedToll("AT"), MT: accumulatedToll("MT") };

export const TOLLS = defineTable({
  name: "Peajes",
  title: "Peajes vigentes",
  description:
    "Un pliego por fila: el peaje que rigió, con su Cargo Unitario y sus actualizaciones (numeral 5.6.b).",
  key: ["area", "holder", "start"],
  fields: {
    area,
    holder,
    start: {
      header: "Vigente desde",
      aliases: ["Vigencia", "Desde"],
      help: "Primer día del pliego. Rige hasta el siguiente del mismo titular.",
      type: date,
      required: true,
    },
    ...tolls,
  },
});

export const FIXED_TOLLS = defineTable({
  name: "PeajeFijado",
  title: "Peaje fijado",
  description:
    "Peajes del nuevo Periodo Tarifario. Solo se usa en la última liquidación de un periodo (numeral 5.7.c).",
  key: ["area", "holder"],
  fields: { area, holder, ...tolls },
});

/** A row of the liquidation's `Peajes` table. */
export type TollRow = Values<typeof TOLLS.fields>;

export function pliegoKey({ area, holder, start }: TollRow): string {
  return keyOf(area, holder, start);
}
