import type { Calendar } from "./bases";
import { demandSeriesOf } from "./demand-series";
import { layOutEnergy } from "./energy";
import { layOutPartDemand, type PartDemand } from "./part-demand";
import { layOutProjection } from "./projection";
import type { AreaScope } from "./scope";

/** The areas' demand by part, recorded and projected, over three sheets. */
export function layOutDemand(scope: AreaScope, calendar: Calendar): PartDemand {
  const series = demandSeriesOf(scope);
  const energy = layOutEnergy(scope, series, calendar);
  return layOutPartDemand(scope, series, layOutProjection(scope, series, energy));
}
