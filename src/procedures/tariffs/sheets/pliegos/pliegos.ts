import { dayText, numberText } from "../../../../core/wording";
import type { Outcome } from "../../../../sheets/results";
import { comparisonsOf, reportMismatches } from "../../checks/mismatches";
import { ISOLATED } from "../../tables/fields";
import { BAR_PRICES } from "../../tables/price-tables";
import { asNumber, tariffsOf, watchChoices } from "../tariff-sources";
import { commissioningsOf } from "./commissionings";
import { layOutIndices } from "./factors/indices";
import { layOutSystems } from "./factors/systems";
import { layOutTollFormulas } from "./factors/toll-formulas";
import { layOutBeneficiaries } from "./payments/beneficiaries";
import { layOutGeneratorShares } from "./payments/generator-shares";
import { layOutResidual } from "./payments/residual";
import { calendarOf, type UpdateContext } from "./pliego-dates";
import { layOutBarPrices } from "./prices/bar-prices";
import { layOutIsolated } from "./prices/isolated";
import { layOutMaximumPrices } from "./prices/maximum-prices";
import { layOutOtherBars } from "./prices/other-bars";
import { layOutReactive } from "./prices/reactive";
import { layOutUnitTolls } from "./prices/unit-tolls";
import { layOutMonthly } from "./results/monthly";
import { dayOfIso, type ResultRow } from "./results/result-values";
import { layOutStatedValues } from "./results/stated-values";
import { layOutSummary, pliegosTitle } from "./results/summary";
import { layOutTollCharts } from "./results/toll-charts";
import { TariffScope } from "./tariff-year";
import { layOutAnnualTolls } from "./tolls/annual-tolls";
import { holdingsOf, layOutAreaTolls } from "./tolls/area-tolls";
import { layOutCompensations } from "./tolls/compensations";
import { layOutElementCosts } from "./tolls/element-costs";
import { layOutFirstYear } from "./tolls/first-year";
import { layOutOwnTolls } from "./tolls/own-tolls";

function highlightsOf(updates: readonly ResultRow[]): Outcome["highlights"] {
  if (updates.length === 0) return [["Actualizaciones", "Ninguna"]];
  return updates.map(({ sistema, vigente_desde, causa, variacion }) => [
    `${sistema}, ${dayText(dayOfIso(String(vigente_desde)))}`,
    `${causa}, ${numberText(Number(variacion) * 100, 2)}\u00a0%`,
  ]);
}

async function layOut(scope: TariffScope): Promise<Outcome> {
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
  const compensations = layOutCompensations(scope, formulas, sein);
  const generadores = layOutGeneratorShares(scope, compensations);
  const own = layOutOwnTolls(scope, formulas, sein);
  const unitTolls = layOutUnitTolls(scope, indices, sein, hasStarted);
  const annual = layOutAnnualTolls(scope, unitTolls);
  const beneficiarios = layOutBeneficiaries(scope);
  await pause(0.4);
  const bars = layOutBarPrices(scope, sein, unitTolls);
  await pause(0.6);
  const isolated = layOutIsolated(scope, isolatedBars, systems, bars);
  const residual = layOutResidual(scope);
  const maximum = layOutMaximumPrices(scope, bars, isolatedBars, isolated);
  const valores = layOutStatedValues(scope, bars, isolated);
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
      compensaciones: compensations.results,
      reactiva,
      primer_anio: layOutFirstYear(scope),
      cma: layOutElementCosts(scope, indices),
      contratos: areas.contracts,
      peajes_anuales: annual,
      generadores,
      beneficiarios,
      residual,
      precios_maximos: maximum,
      valores,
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
  return layOut(new TariffScope(context, tariffs, calendar));
}
