import type { Calendar } from "../rates-and-calendar";
import { demandSeriesOf } from "./demand-series";
import { guardEnergy, layOutEnergy } from "./energy";
import { layOutPartDemand, type PartDemand } from "./part-demand";
import { layOutProjection } from "./projection";
import type { AreaScope } from "../accounts";

/** The areas' demand by part, recorded and projected, over three sheets. */
export async function layOutDemand(scope: AreaScope, calendar: Calendar): Promise<PartDemand> {
  const pause = (): Promise<void> => scope.task.step("Sumando la energía");
  const series = demandSeriesOf(scope);
  await pause();
  const energy = layOutEnergy(scope, series, calendar);
  await pause();
  const billed = series.items.filter(
    ({ levels }) => !scope.schedule.liquidated.some((month) => levels.has(month)),
  );
  await guardEnergy(scope, billed.map(energy.yearly), pause);
  await pause();
  return layOutPartDemand(scope, series, layOutProjection(scope, series, energy.monthly));
}
