import { quoted } from "../../../../../core/wording";
import { meaning, UNITS } from "../../../../../sheets/book/meaning";
import { TARIFF_CODES } from "../../../finding-codes";
import { PLACES, updated } from "../../../rules/factors";
import { ANNUAL_TOLLS, UNIT_TOLLS } from "../../../tables/price-tables";
import { nameColumn, sourceColumn } from "../../key-columns";
import { TARIFF_UNITS } from "../../units";
import type { UnitTolls } from "../prices/unit-tolls";
import { changesOf, type ResultRow } from "../results/result-values";
import type { TariffScope } from "../tariff-year";

/** Article 13: an annual toll takes the factor of its unit toll. */
export function layOutAnnualTolls(scope: TariffScope, unitTolls: UnitTolls): ResultRow[] {
  const items = scope.follow(ANNUAL_TOLLS).flatMap((item) => {
    const factor = unitTolls.factorOf(item.row.name);
    if (factor) return { ...item, factor };
    const message = `${quoted(item.row.name)} no tiene fila en ${UNIT_TOLLS.name}: su peaje anual no se actualiza. Escriba igual su nombre en ambas tablas.`;
    scope.report(TARIFF_CODES.TARIFA_OMITIDA, scope.placeOf(item.row), message);
    return [];
  });
  if (items.length === 0) return [];
  const sheet = scope.book.columns(
    {
      name: "Peajes anuales vigentes",
      title: "Peajes por Conexión y de Transmisión anuales",
      note: "Monto anual publicado × factor de su peaje unitario. El de una instalación nueva queda en blanco hasta su primer pliego, y no se prorratea aquí. El artículo 13 no actualiza el Ingreso Tarifario Esperado.",
      isResult: true,
    },
    { items, keys: [nameColumn("Instalación", items, ({ row }) => row.name), sourceColumn(items)] },
  );
  const factors = scope.overSteps(
    sheet,
    meaning("Factor aplicado desde", TARIFF_UNITS.factor, "art. 2.1.3"),
    (item, step) => item.at(step) && item.factor(step),
  );
  const amounts = scope.overSteps(
    sheet,
    meaning("Monto anual vigente desde", UNITS.soles, "art. 13"),
    (item, step) => {
      const [row, factor] = [item.at(step), factors.find(item, step)];
      return row && factor && updated(scope.value(row, "toll"), factor, PLACES.soles);
    },
  );
  return items.flatMap((item) =>
    changesOf(scope.calendar.steps, { instalacion: item.row.name }, (step) => ({
      peaje: amounts.find(item, step),
    })),
  );
}
