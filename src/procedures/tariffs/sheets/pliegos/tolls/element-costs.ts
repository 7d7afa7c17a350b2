import { identityOf } from "../../../tables/dated-table";
import { INDEX_WEIGHTS } from "../../../tables/fields";
import { BASE_INDICES, INDEX_NAMES } from "../../../tables/transmission-tables";
import { SCT_ELEMENTS } from "../../../tables/update-tables";
import { periodLabel } from "../../../../../core/wording";
import { PLACES, updated, updateFactor } from "../../../rules/factors";
import { meaning, UNITS } from "../../../../../sheets/book/meaning";
import type { Indices } from "../factors/indices";
import { nameColumn } from "../../key-columns";
import { figure, type ResultRow } from "../results/result-values";
import { UNKNOWN, type TariffScope } from "../tariff-year";
import type { Step } from "../pliego-dates";
import { TARIFF_UNITS } from "../../units";

const NUMERAL = "061, anexo 3";

export function layOutElementCosts(scope: TariffScope, indices: Indices): ResultRow[] {
  const items = scope.context.data.table(SCT_ELEMENTS).rows;
  const months = scope.calendar.steps.filter((step) => step.isUpdateDay);
  const label = ({ indicators }: Step): string => periodLabel(indicators.period);
  const sheet = scope.book.columns(
    {
      name: "CMA actualizado",
      title: "CMA de los elementos del SCT",
      note: "CMA inicial por el FA, con los índices iniciales del año de puesta en servicio y los indicadores de cada mes. No hay umbral: tome el mes de la fijación o de la liquidación.",
    },
    {
      items,
      keys: [
        nameColumn("Elemento", items, ({ name }) => name),
        { label: "Año", width: 7, of: ({ year }) => year },
      ],
    },
  );
  const weights = sheet.block(
    meaning("Coeficiente", TARIFF_UNITS.factor, NUMERAL),
    INDEX_WEIGHTS,
    String,
    scope.value,
  );
  const bases = sheet.block(
    meaning("Índice inicial", TARIFF_UNITS.index, "061, cuadro 3.2"),
    INDEX_NAMES,
    String,
    ({ year }, index) => {
      const base = scope.fixed(
        BASE_INDICES,
        identityOf(year),
        `los índices iniciales del año ${year}`,
      );
      return base ? scope.value(base, index) : UNKNOWN;
    },
  );
  const factors = sheet.block(
    meaning("FA", TARIFF_UNITS.factor, NUMERAL),
    months,
    label,
    (item, step) => updateFactor(weights.row(item), indices.current(step), bases.row(item)),
  );
  const costs = sheet.block(meaning("CMA", UNITS.soles, NUMERAL), months, label, (item, step) =>
    updated(scope.value(item, "cost"), factors.at(item, step), PLACES.soles),
  );
  return items.flatMap((item) =>
    months.map((step) => ({
      elemento: item.name,
      periodo: String(step.indicators.period),
      factor: figure(factors.at(item, step)),
      cma: figure(costs.at(item, step)),
    })),
  );
}
