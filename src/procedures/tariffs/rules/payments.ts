import { least, minus, over, times, type Term } from "../../../core/term";
import { PLACES, rounded } from "./factors";

/** 061-2017, cuadro 9.1, note 2: those who remain take the whole, in proportion to their own. */
export function reassigned(own: Term, remaining: Term, whole: Term): Term {
  return remaining.value.isZero() ? own : over(times(own, whole), remaining);
}

/** 060-2017, cuadro 3, notes 3 and 4. */
export function beneficiaryAmount(amount: Term, share: Term): Term {
  return rounded(times(amount, share), PLACES.soles);
}

/** 060-2017, article 3, note 2: compensations are deducted until nothing is left. */
export function deducted(compensations: Term, available: Term): Term {
  return least(compensations, available);
}

/** Rounded, so that binary noise leaves no balance behind. */
export function leftOf(whole: Term, taken: Term): Term {
  return rounded(minus(whole, taken), PLACES.soles);
}
