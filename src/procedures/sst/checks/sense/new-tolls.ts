import { groupByFields } from "../../../../core/grouping";
import { at } from "../../../../core/term";
import { numberText } from "../../../../core/wording";
import { locate } from "../../../../tables/location";
import type { CaseSense } from "../../../../tables/sense/context";
import { figureOf, total, towards, type Correction } from "../../../../tables/sense/figure";
import { lever, rebalancing } from "../../../../tables/sense/scale";
import type { Schedule } from "../../rules/schedule";
import { ownerKey, ownerText } from "../../sheets/accounts";
import { COSTS, costsIn, type CostRow } from "../../tables/cost-tables";
import { REASSIGNED } from "../../tables/reassigned-tables";
import { FIXED_TOLLS } from "../../tables/toll-tables";
import { isChanging, type Liquidated } from "./balances";
import { pliegosByOwner } from "./pliego-gaps";
import { causesOf, projectionOf, resultsOf } from "./subjects";

/** Below this, a toll is mostly rounding. */
const SMALLEST = 0.001;

/** The slip in a CMA that takes the period's costs back to the level of the liquidated year. */
function costSlip(own: readonly CostRow[], schedule: Schedule): Correction | undefined {
  const years = schedule.recalculatedYears.map((year) => costsIn(own, year));
  const weight = (row: CostRow): number =>
    years.filter((rows) => rows.includes(row)).length / years.length;
  const due = total(own.map((row) => row.cost * weight(row)));
  const received = total(costsIn(own, schedule.year - 1).map(({ cost }) => cost));
  const levers = own.map((row) => lever(figureOf(row, "cost"), "due", weight(row)));
  return due > 2 * received ? rebalancing({ due, received, excused: 0 }, levers, 0.25) : undefined;
}

/** The new toll against every one that the holder has had, which may include a large cargo. */
export function checkNewTolls(
  sense: CaseSense,
  all: readonly Liquidated[],
  schedule: Schedule,
): void {
  const { rows, doubts, limits } = sense;
  const pliegos = pliegosByOwner(sense);
  for (const parts of groupByFields(all, ["area", "holder"])) {
    const isOwn = (row: { area: number; holder: string }): boolean =>
      row.area === parts[0].area && row.holder === parts[0].holder;
    const [own, costs] = [pliegos.get(ownerKey(parts[0])), rows(COSTS).filter(isOwn)];
    if (!own || doubts.touches(...causesOf(parts[0]), projectionOf(parts[0].area))) continue;
    const assets = [...costs, ...rows(REASSIGNED).filter(isOwn)];
    // A holder with no assets at all has a finding of its own.
    if (assets.length === 0 || assets.some((row) => doubts.isQuestioned(row))) continue;
    const fixed = schedule.isLast ? rows(FIXED_TOLLS).find(isOwn) : undefined;
    // A toll may change many times over with an alta or a baja, but not a hundredfold.
    const times = limits.tollJump ** (assets.some((row) => isChanging(row, schedule.year)) ? 4 : 1);
    const odd = (fixed ? parts : parts.slice(-1)).find(({ part, toll }) => {
      const known = own.map((row) => row[part]);
      if (Math.min(...known) < SMALLEST || (toll === 0 && times > limits.tollJump)) return false;
      return toll > Math.max(...known) * times || toll < Math.min(...known) / times;
    });
    if (!odd) continue;
    const last = at(own, own.length - 1);
    doubts.add({
      code: "RESULTADO_DESPROPORCIONADO",
      at: locate(fixed ?? last, odd.part),
      seen: `El nuevo peaje de ${ownerText(odd)} en ${odd.part} es ${numberText(odd.toll, 4)}, y el vigente es ${numberText(last[odd.part], 4)}.`,
      advice: fixed
        ? "Compruébelo con la resolución."
        : "Revise el CMA, el Ingreso Tarifario y la demanda de todo el Periodo Tarifario.",
      correction: fixed
        ? towards([figureOf(fixed, odd.part)], last[odd.part], limits.tollJump)
        : costSlip(costs, schedule),
      about: [resultsOf(odd)],
    });
  }
}
