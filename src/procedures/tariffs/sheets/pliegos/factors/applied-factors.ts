import { exceeds, THRESHOLDS, variation } from "../../../rules/factors";
import { greatest, type Term } from "../../../../../core/term";
import type { Block, ColumnSheet } from "../../../../../sheets/book/column-sheet";
import { meaning } from "../../../../../sheets/book/meaning";
import type { TariffScope } from "../tariff-year";
import type { Step } from "../pliego-dates";
import type { Sein } from "./systems";
import { TARIFF_UNITS } from "../../units";
import { inForce, type Factor } from "./updates";

/** Something whose factor triggers no update of the SEIN. */
export interface Follower {
  readonly factor: Factor;
  /** With the SEIN (a compensation), on its own 5 % (a CPSEE), or on either (a BOOT contract). */
  readonly updates: "sein" | "alone" | "either";
}

export function appliedFactors<T extends Follower>(
  scope: TariffScope,
  sein: Sein,
  sheet: ColumnSheet<T>,
  numeral: string,
): Block<T, Step> {
  return scope.overSteps(
    sheet,
    meaning("FA aplicado", TARIFF_UNITS.factor, numeral),
    (item, step, done) => {
      const isUpdate = (current: Term, last: Term): Term => {
        const alone = exceeds(variation(current, last), THRESHOLDS.sein);
        return { sein: sein.isUpdate(step), alone, either: greatest(sein.isUpdate(step), alone) }[
          item.updates
        ];
      };
      return inForce(scope, step, item.factor, (before) => done.at(item, before), isUpdate);
    },
  );
}
