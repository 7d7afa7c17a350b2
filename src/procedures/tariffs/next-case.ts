import { tariffYearOf } from "../../core/calendar";
import { carriedAmong, type Following } from "../declarations/continuity";
import type { Liquidated, Successor } from "../declarations/next-case";
import type { TableDefinition } from "../../tables/table";
import { CHARGE_AMOUNTS, IDLE_PLANTS, RESIDUAL_USES } from "./tables/payment-tables";
import { FUELS, INDICATORS, OTHER_BARS, P_FACTORS, SCT_ELEMENTS } from "./tables/update-tables";

function yearOf({ data, parameters }: Following): unknown {
  const months = data.table(INDICATORS).rows.map(({ period }) => period);
  return parameters.values.year ?? tariffYearOf(Math.max(...months));
}

/** The cuadros are dated, so those that have expired cannot pass for the new year's. */
export function nextPliegos({ data, outcome }: Liquidated): Successor {
  const year = tariffYearOf(Number(outcome.results.mensual?.[0]?.periodo)) + 1;
  const paid = [IDLE_PLANTS, CHARGE_AMOUNTS, RESIDUAL_USES].filter(
    (table: TableDefinition) => data.table(table).rows.length > 0,
  );
  return {
    label: String(year),
    title: `Pliegos de mayo de ${year} a abril de ${year + 1}`,
    parameters: { year, exhaustion: null },
    tables: [INDICATORS, FUELS, P_FACTORS, ...paid].map((definition) => ({ definition, rows: [] })),
    continuity: {
      follows: (following) => yearOf(following) === year,
      carried: (following) => [
        carriedAmong(SCT_ELEMENTS, following, { expected: data.table(SCT_ELEMENTS).rows }),
        carriedAmong(OTHER_BARS, following, { expected: data.table(OTHER_BARS).rows }),
      ],
    },
    pending: [
      `Indicadores, Combustibles y FactoresP: los de cada mes, desde mayo de ${year}.`,
      `Los cuadros de las resoluciones que rigen desde mayo de ${year}: Precios en Barra, peajes, Cargos Unitarios y sus valores base.`,
      "Operaciones, OtrasBarras, ElementosSCT y CodigosTitular: son las del caso anterior. Confírmelas con las nuevas resoluciones.",
    ],
  };
}
