import {
  addMonths,
  firstDayOf,
  monthOf,
  periodOfDay,
  type Day,
  type Period,
} from "../../../core/calendar";

/** 060-2017, article 5: an update takes effect on the 4th. */
export function updateDayOf(period: Period): Day {
  return firstDayOf(period) + 3;
}

/** Article 16: the 4th of the month after the notice of commercial operation. */
export function chargeStart(notice: Day): Day {
  return updateDayOf(addMonths(periodOfDay(notice), 1));
}

/** How many times k has been applied by a month's update: in August, November and February. */
export function quartersBy(period: Period, fromMay: boolean): number {
  return Math.floor(((monthOf(period) + 7) % 12) / 3) + (fromMay ? 1 : 0);
}
