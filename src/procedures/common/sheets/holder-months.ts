import type { Period } from "../../../core/calendar";
import { toNumber } from "../../../core/decimal";
import type { Term } from "../../../core/term";
import { periodLabel } from "../../../core/wording";
import type { ChartFigures } from "../../../sheets/chart";

/** One party's amounts by month, under their names, for its page. */
export function holderMonths(
  title: string,
  months: readonly Period[],
  series: Readonly<Record<string, (month: Period) => Term>>,
): ChartFigures {
  return {
    kind: "column",
    title,
    decimals: 0,
    categories: months.map(periodLabel),
    series: Object.entries(series).map(([name, amount]) => ({
      name,
      values: months.map((month) => toNumber(amount(month).value)),
    })),
  };
}
