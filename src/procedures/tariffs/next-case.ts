import { tariffYearOf } from "../../core/calendar";
import type { Liquidated, Successor } from "../declarations/next-case";
import { FUELS, INDICATORS, P_FACTORS } from "./tables/update-tables";

/** The cuadros are dated, so those that have expired cannot pass for the new year's. */
export function nextPliegos({ outcome }: Liquidated): Successor {
  const year = tariffYearOf(Number(outcome.results.mensual?.[0]?.periodo)) + 1;
  return {
    label: String(year),
    title: `Pliegos de mayo de ${year} a abril de ${year + 1}`,
    parameters: { year },
    tables: [INDICATORS, FUELS, P_FACTORS].map((definition) => ({ definition, rows: [] })),
    pending: [
      `Indicadores, Combustibles y FactoresP: los de cada mes, desde mayo de ${year}.`,
      `Los cuadros de las resoluciones que rigen desde mayo de ${year}: Precios en Barra, peajes, Cargos Unitarios y sus valores base.`,
      "Operaciones, OtrasBarras, ElementosSCT y CodigosTitular: son las del caso anterior. Confírmelas con las nuevas resoluciones.",
    ],
  };
}
