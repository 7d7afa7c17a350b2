import { minus, times, type Term } from "../../../core/term";

// Resolución 063-2017, article 2. Positive when the generator has to pay more.

export function monthlyDifference(before: Term, after: Term): Term {
  return minus(after, before);
}

/** The resolution orders the twelve months recalculated, and names no interest. */
export function yearlyDifference(monthly: Term): Term {
  return times(monthly, 12);
}
