import { REACTIVE_BLOCKS } from "../../../tables/price-tables";
import { updated } from "../../../rules/factors";
import { capacitiveCharge } from "../../../rules/prices";
import { meaning } from "../../../../../sheets/book/meaning";
import type { Indices } from "../factors/indices";
import { changesOf, type ResultRow } from "../results/result-values";
import type { TariffScope } from "../tariff-year";
import { stepRows } from "../pliego-dates";
import { TARIFF_UNITS } from "../../units";
import type { Updates } from "../factors/updates";

/** They are no prices in a bar, and Cuadro 14 publishes them with three decimals. */
const REACTIVE_PLACES = 3;

export function layOutReactive(
  scope: TariffScope,
  indices: Indices,
  systems: Readonly<Record<string, Updates>>,
): ResultRow[] {
  const sheet = scope.book.columns(
    {
      name: "Energía reactiva",
      title: "Cargos por exceso de energía reactiva",
      note: "Cargo publicado por el FTC de la última actualización de cada sistema. El capacitivo es el doble del primer bloque inductivo.",
      isResult: true,
    },
    stepRows(scope.calendar),
  );
  const present = Object.entries(systems).filter(([, { factors }]) => factors.length > 0);
  return present.flatMap(([system, { exchange }]) => {
    const [first, second, third] = REACTIVE_BLOCKS;
    const inductive = sheet.block(
      meaning(`Inductiva, ${system}`, TARIFF_UNITS.reactive, "art. 8"),
      REACTIVE_BLOCKS,
      (name) => name.replace("Reactiva", "Bloque"),
      (step, name) => updated(indices.base(name), exchange(step), REACTIVE_PLACES),
    );
    const capacitive = sheet.column(
      meaning(`Capacitiva, ${system}`, TARIFF_UNITS.reactive, "art. 8"),
      (step) => capacitiveCharge(inductive.at(step, first)),
    );
    return changesOf(scope.calendar.steps, { sistema: system }, (step) => ({
      bloque_1: inductive.at(step, first),
      bloque_2: inductive.at(step, second),
      bloque_3: inductive.at(step, third),
      capacitiva: capacitive(step),
    }));
  });
}
