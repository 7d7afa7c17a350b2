import type { Term } from "../../../../../core/term";
import { meaning, UNITS, type Meaning } from "../../../../../sheets/book/meaning";
import { identityOf } from "../../../tables/dated-table";
import { RESIDUAL, STATED_VALUES, type StatedName } from "../../../tables/stated-tables";
import { TARIFF_UNITS } from "../../units";
import { stepRows, type Step } from "../pliego-dates";
import type { BarPrices } from "../prices/bar-prices";
import type { IsolatedPrices } from "../prices/isolated";
import type { TariffScope } from "../tariff-year";
import { changesOf, type ResultRow } from "./result-values";

/** Article 10 takes the isolated systems' PPEG from this company's Precio en Barra. */
const PPEG_COMPANY = "Chavimochic";

const UNIT_COST = { format: "0.000", width: 16 };

const STATED: readonly (readonly [StatedName, Meaning["unit"], numeral: string])[] = [
  ["Costo de Racionamiento", { ...UNITS.toll, ...UNIT_COST }, "art. 11"],
  ["RAG", UNITS.wholeUsd, "art. 12"],
  ["RAA", UNITS.wholeUsd, "art. 12"],
  ["CVNC", { name: "USD por MWh", ...UNIT_COST }, "art. 18"],
  [RESIDUAL, UNITS.soles, "art. 3"],
];

export function layOutStatedValues(
  scope: TariffScope,
  bars: BarPrices,
  isolated: IsolatedPrices,
): ResultRow[] {
  const sheet = scope.book.columns(
    {
      name: "Valores de la resolución",
      title: "PPEG y valores fijados",
      note: `El PPEG es el PEMF actualizado de Lima 220 kV y, en los sistemas aislados, el de ${PPEG_COMPANY}. Los demás no se actualizan, y quedan en blanco si ${STATED_VALUES.name} no los trae. RAG y RAA son las remuneraciones anuales de REP; el CVNC, el de la reserva fría de Iquitos.`,
      isResult: true,
    },
    stepRows(scope.calendar),
  );
  const column = (what: Meaning, value: (step: Step) => Term | undefined): ResultRow[] => {
    const cell = sheet.column(what, value);
    return changesOf(scope.calendar.steps, { dato: what.label }, (step) => ({
      valor: value(step) && cell(step),
    }));
  };
  return [
    ...column(meaning("PPEG del SEIN", TARIFF_UNITS.energy, "art. 10"), (step) =>
      bars.lima(step, "PEMF"),
    ),
    ...column(
      meaning("PPEG de los aislados", TARIFF_UNITS.energy, "art. 10"),
      (step) => isolated.on(PPEG_COMPANY, step)?.inBar.PEMF,
    ),
    ...STATED.flatMap(([name, unit, numeral]) =>
      column(meaning(name, unit, numeral), ({ day }) => {
        const row = scope.tariffs.find(STATED_VALUES, identityOf(name), day);
        return row && scope.value(row, "value");
      }),
    ),
  ];
}
