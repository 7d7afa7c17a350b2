import {
  at,
  builtin,
  greatest,
  ifZero,
  minus,
  over,
  plus,
  round,
  rule,
  times,
  ZERO,
  type Series,
  type Term,
} from "../../../core/term";

// Formula numbers are those of article 2 of Resolución 060-2017.

/** 060-2017, article 2, numeral 2. */
export const PLACES = { factor: 4, price: 2, unitToll: 3, toll: 4, soles: 2 } as const;

/** A factor must move by more than this from the one last applied. */
export const THRESHOLDS = { sein: 0.05, isolated: 0.015 } as const;

/** The inner ROUND keeps a spreadsheet's binary noise from deciding an exact half. */
export function rounded(value: Term, places: number): Term {
  return round(round(value, places + 8), places);
}

export function added(terms: Series): Term {
  const [first = ZERO, ...rest] = terms;
  return rest.length > 0 ? plus(first, ...rest) : first;
}

/** FTC (3), FPM (4), FPGN (13), FPal (18) and FPcu (19); FA of annex 10 of 061-2017. */
export function ratioFactor(index: Term, base: Term): Term {
  return rounded(over(index, base), PLACES.factor);
}

export interface Fuel {
  readonly price: Term;
  readonly tax: Term;
}

/** FD2 (11) and FR6 (12). */
export function fuelFactor(now: Fuel, base: Fuel): Term {
  return ratioFactor(plus(now.price, now.tax), plus(base.price, base.tax));
}

/** FCB (14). */
export function coalFactor(price: Term, base: Term, exchangeFactor: Term): Term {
  return rounded(times(over(price, base), exchangeFactor), PLACES.factor);
}

/** FAPPM (2), FAPEM (10) and FAPCSPT (17). A weight without a factor is the fixed part. */
export function weightedFactor(parts: readonly (readonly [weight: Term, factor?: Term])[]): Term {
  const products = parts.map(([weight, factor]) => (factor ? times(weight, factor) : weight));
  return rounded(added(products), PLACES.factor);
}

/** Factor p of the Seguridad de Suministro charge, for units that are no Reserva Fría. */
export function dualUnitsFactor(powerFactor: Term, megawatts: Term, base: Term): Term {
  return ratioFactor(times(powerFactor, megawatts), base);
}

/** FA of 061-2017, annex 6. Its ratios are no factors of their own, so they go unrounded. */
export function updateFactor(weights: Series, indices: Series, bases: Series): Term {
  const body = weightedFactor(
    weights.map((weight, index) => [weight, over(at(indices, index), at(bases, index))]),
  );
  return rule("FACTOR_ACTUALIZACION", [weights, indices, bases], body);
}

/** Formulas (1), (6), (7), (16) and (20), and every other published value times its factor. */
export function updated(value: Term, factor: Term, places: number): Term {
  return rounded(times(value, factor), places);
}

export function absolute(term: Term): Term {
  return builtin("ABS", [term], term.value.abs());
}

/** How far a factor is from the one last applied, either way. */
export function variation(factor: Term, applied: Term): Term {
  return round(absolute(minus(over(factor, applied), 1)), 10);
}

export function largest(series: Series): Term {
  if (series.length === 0) return ZERO;
  const { value } = series.reduce((a, b) => (a.value.gt(b.value) ? a : b));
  return builtin("MAX", [series], value);
}

/** 1 if `value` is above `limit`, and 0 if it is not. */
export function exceeds(value: Term, limit: Term | number): Term {
  return ifZero(greatest(0, minus(value, limit)), 0, 1);
}

/** What is in force: the month's value if there is an update, and the previous one if not. */
export function held(isUpdate: Term, current: Term, previous: Term): Term {
  return ifZero(isUpdate, previous, current);
}

/** What `count` figures rounded to `places` can be off by, together. */
export function roundingOf(count: number, places: number): number {
  return Number((count * 0.5 * 10 ** -places).toPrecision(12));
}
