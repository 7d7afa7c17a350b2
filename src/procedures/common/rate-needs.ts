import { billingRateDay, lastBusinessDay } from "../../core/business-days";
import type { Period } from "../../core/calendar";
import { holidayOverrides, HOLIDAYS } from "../../tables/holidays";
import { needed, type Draft, type Need } from "../declarations/guide";
import { WHERE_TO_DOWNLOAD } from "./bundled/sbs-rates";
import { EXCHANGE_RATES, rateRow } from "./tables/exchange-rates";

/** A month whose billing converts before the 15th of the next one, or before a contract's own day. */
export type BilledMonth = Period | { readonly month: Period; readonly cutoff: number };

/** The rates that convert the billing of `months`, and the one at the close of `closing`'s month. */
export function rateNeed(
  { data }: Draft,
  months: readonly BilledMonth[],
  closing?: { readonly month: Period; readonly onlyIfKnown: boolean },
): Need {
  const holidays = holidayOverrides(data.table(HOLIDAYS).rows);
  const rows = months.map((one) =>
    rateRow(
      typeof one === "number"
        ? billingRateDay(one, holidays)
        : billingRateDay(one.month, holidays, one.cutoff),
    ),
  );
  const last = closing && rateRow(lastBusinessDay(closing.month, holidays));
  if (last && (last.rate !== undefined || !closing.onlyIfKnown)) rows.push(last);
  const note = rows.some(({ rate }) => rate === undefined)
    ? `Liquida no incluye el de todos estos días. ${WHERE_TO_DOWNLOAD}`
    : "Preparar escribe los de la SBS, con su fuente.";
  return needed(EXCHANGE_RATES, note, rows);
}
