import { toNumber } from "../../../../core/decimal";
import { groupBy } from "../../../../core/grouping";
import { minus, sum, ZERO, type Term } from "../../../../core/term";
import type { ResultRow } from "../../../../sheets/results";
import { PARTS } from "../../../common/rules/parts";
import { accountOf, type SstScope } from "../accounts";
import type { PartDemand } from "../demand/part-demand";

/** The energy of May to April at each level of each area: a part's demand less that of the next. */
export function billedEnergy({ holdings, schedule }: SstScope, demand: PartDemand): ResultRow[] {
  return [...groupBy(holdings, ({ area }) => area)].flatMap(([area, [holding]]) => {
    const served: Term[] = PARTS.map((part) =>
      sum(demand.of(accountOf(holding, part), schedule.collection)),
    );
    return PARTS.map((parte, index) => ({
      area,
      parte,
      kwh: toNumber(minus(served[index] ?? ZERO, served[index + 1] ?? ZERO).value),
    }));
  });
}
