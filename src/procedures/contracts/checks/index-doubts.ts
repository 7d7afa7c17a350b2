import { partsOf, type Day } from "../../../core/calendar";
import { lastRevisedMonth, RELEASED_BY, type IndexValue } from "../rules/price-index";
import { dayText, periodText } from "../../../core/wording";

// The sheets and the function word their doubts about an index alike.

export const UNADJUSTED =
  "La serie parece la WPUFD4131, sin ajuste estacional (agosto de 2015 es 192.4 en ella y 193.0 en la WPSFD4131). La Norma usa la WPSFD4131: descárguela de nuevo.";

/** Set when the series stops short of what had been revised on that day. */
export function staleness(chosen: IndexValue, day: Day): string | undefined {
  const due = lastRevisedMonth(day);
  if (chosen.period === due) return undefined;
  return `Al ${dayText(day)} ya debía ser definitivo ${periodText(due)}, pero la serie solo lo acredita hasta ${periodText(chosen.period)}. Descárguela de nuevo.`;
}

/** The earliest day of the month on which a release is likely. */
const RELEASED_FROM = 8;

/** Set when that month's release may or may not have been out. */
export function releaseDoubt(day: Day): string | undefined {
  const { dayOfMonth } = partsOf(day);
  if (dayOfMonth < RELEASED_FROM || dayOfMonth >= RELEASED_BY) return undefined;
  return `Si el BLS ya había publicado su informe del mes al ${dayText(day)}, corresponde el mes siguiente: confírmelo.`;
}
