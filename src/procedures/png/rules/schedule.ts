import {
  addMonths,
  monthOf,
  periodOfDay,
  periodsBetween,
  type Day,
  type Period,
} from "../../../core/calendar";

/** The months that the calculation of month t looks at. */
export interface Schedule {
  readonly month: Period;
  /** January, April, July and October (084-2018, 5.2). */
  readonly isReview: boolean;
  /** The latest review, which in a review month is this one. */
  readonly review: Period;
  /** The review that determined the balance brought forward. */
  readonly previousReview: Period;
  /** t−5 to t−3; none between reviews. */
  readonly executed: readonly Period[];
  /** t−2 to t; only t−2 between reviews. */
  readonly estimated: readonly Period[];
  /** t−2, which the monthly transfers settle (6.3). */
  readonly settled: Period;
  readonly next: Period;
}

export function scheduleOf(month: Period): Schedule {
  const at = (offset: number): Period => addMonths(month, offset);
  const review = at(-((monthOf(month) - 1) % 3));
  const isReview = review === month;
  return {
    month,
    isReview,
    review,
    previousReview: isReview ? at(-3) : review,
    executed: isReview ? periodsBetween(at(-5), at(-3)) : [],
    estimated: periodsBetween(at(-2), isReview ? month : at(-2)),
    settled: at(-2),
    next: at(1),
  };
}

export interface ReportedTransfer {
  readonly transferType: "S" | "P" | "M";
  readonly month: Period;
  readonly day: Day;
}

/** 6.4.d: type S of t−3 to t−1, which the previous review ordered, and the others of t−5 to t−3. */
export function reviewThatDeducts({ transferType, month }: ReportedTransfer): Period {
  return scheduleOf(addMonths(month, transferType === "S" ? 3 : 5)).review;
}

/**
 * The months up to t in which a monthly transfer may have been paid after the last one known. Each
 * is paid in the month after its calculation (6.3), so month t's may not have been reported yet.
 */
export function unreportedMonths(
  lastPaid: Period | undefined,
  { month, review }: Schedule,
): Period[] {
  // The review has dealt with anything earlier.
  const pending = periodsBetween(addMonths(review, -2), month);
  return pending.filter((period) => lastPaid === undefined || period > lastPaid);
}

/** Where a transfer that no review has deducted yet falls, for the monthly balance (6.3.b). */
export function pendingSpan(
  transfer: ReportedTransfer,
  { month, review, isReview }: Schedule,
): "beforeReview" | "sinceReview" | undefined {
  const made = periodOfDay(transfer.day);
  if (reviewThatDeducts(transfer) <= review || made > month) return undefined;
  // A review deducts the type S transfers that it orders, whether or not they are reported yet.
  if (isReview && transfer.transferType === "S") return undefined;
  return made < review ? "beforeReview" : "sinceReview";
}
