import { ISOLATED } from "../../formats/tariffs/fields";
import { BAR_PRICES } from "../../formats/tariffs/price-tables";
import { dayText, numberText } from "../../formats/wording";
import type { Outcome } from "../procedure";
import { holdingsOf, layOutAreaTolls } from "./area-tolls";
import { layOutBarPrices } from "./bar-prices";
import { comparisonsOf, reportMismatches } from "./checks";
import { commissioningsOf } from "./commissionings";
import { layOutCompensations } from "./compensations";
import { layOutElementCosts } from "./element-costs";
import { layOutFirstYear } from "./first-year";
import { layOutIndices } from "./indices";
import { layOutIsolated } from "./isolated";
import { asNumber, tariffsOf, watchChoices } from "./loaded";
import { layOutMonthly } from "./monthly";
import { layOutOtherBars } from "./other-bars";
import { layOutOwnTolls } from "./own-tolls";
import { layOutReactive } from "./reactive";
import { dayOfIso, type ResultRow } from "./result-values";
import { Scope } from "./scope";
import { calendarOf, type UpdateContext } from "./steps";
import { layOutSummary, pliegosTitle } from "./summary";
import { layOutSystems } from "./systems";
import { layOutTollCharts } from "./toll-charts";
import { layOutTollFormulas } from "./toll-formulas";
import { layOutUnitTolls } from "./unit-tolls";

function highlightsOf(updates: readonly ResultRow[]): Outcome["highlights"] {
  if (updates.length === 0) return [["Actualizaciones", "Ninguna"]];
  return updates.map(({ sistema, vigente_desde, causa, variacion }) => [
    `${sistema}, ${dayText(dayOfIso(String(vigente_desde)))}`,
    `${causa}, ${numberText(Number(variacion) * 100, 2)}\u00a0%`,
  ]);
}

async function layOut(scope: Scope): Promise<Outcome> {
  const pause = (done: number): Promise<void> =>
    scope.context.task.step("Calculando los pliegos", done);
  const hasStarted = commissioningsOf(scope);
  const holdings = holdingsOf(scope, hasStarted);
  const areaNumbers = [...new Set(holdings.map(({ area }) => area))];
  const isolatedBars = scope.track(BAR_PRICES, (row) => row.voltage === ISOLATED);
  const indices = layOutIndices(scope);
  const formulas = layOutTollFormulas(scope, indices);
  const systems = layOutSystems(scope, indices, formulas, {
    areas: areaNumbers,
    isolatedSystems: isolatedBars.map(({ row }) => row.bar),
  });
  const { sein } = systems;
  await pause(0.2);
  const reactiva = layOutReactive(scope, indices, { SEIN: sein, Aislados: systems.isolated });
  const compensaciones = layOutCompensations(scope, formulas, sein);
  const own = layOutOwnTolls(scope, formulas, sein);
  const unitTolls = layOutUnitTolls(scope, indices, sein, hasStarted);
  await pause(0.4);
  const bars = layOutBarPrices(scope, sein, unitTolls);
  await pause(0.6);
  const isolated = layOutIsolated(scope, isolatedBars, systems, bars);
  const mensual = layOutMonthly(scope, bars, unitTolls);
  await pause(0.8);
  const areas = layOutAreaTolls(scope, holdings, sein);
  const otherBars = layOutOtherBars(scope, { bars, areas, own, isolated });
  const tollCharts = layOutTollCharts(scope, areaNumbers, areas);
  const { chart, updates } = layOutSummary(scope, systems, bars, unitTolls);
  return {
    title: pliegosTitle(scope),
    results: {
      actualizaciones: updates,
      peajes: areas.results,
      precios: bars.results,
      peajes_unitarios: unitTolls.results,
      mensual,
      aislados: isolated.results,
      otras_barras: otherBars,
      peajes_propios: own.results,
      compensaciones,
      reactiva,
      primer_anio: layOutFirstYear(scope),
      cma: layOutElementCosts(scope, indices),
    },
    highlights: highlightsOf(updates),
    charts: [chart, ...tollCharts],
  };
}

export async function calculatePliegos(context: UpdateContext): Promise<Outcome | undefined> {
  const { data, book, parameters, findings } = context;
  const tariffs = await tariffsOf(data);
  reportMismatches(comparisonsOf(data, tariffs, asNumber, findings), findings);
  const calendar = calendarOf(context, tariffs);
  if (!calendar) return undefined;
  book.inputs.watchParameters(parameters, []);
  watchChoices(data, book.inputs);
  return layOut(new Scope(context, tariffs, calendar));
}
