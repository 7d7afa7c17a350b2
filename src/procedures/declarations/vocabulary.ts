// How the sector's own systems name what a norm's tables hold. It only feeds proposals that the
// user sees: a reader accepts nothing but a field's header and aliases.

export interface Concept {
  /** Our headers for it; each stands also for the fields that have it as an alias. */
  readonly ours: readonly string[];
  readonly theirs: readonly string[];
  /** What Osinergmin's codes for it look like. */
  readonly pattern?: RegExp;
  /** Values beyond doubt, matched in lower case and without accents. */
  readonly values?: readonly (readonly [RegExp, string])[];
  /** A value or a header, matched likewise, that takes more than a change of name; and what. */
  readonly caution?: readonly [RegExp, string];
  /** A meter's export has a column for each. */
  readonly isMetered?: true;
}

export function names(list: string): string[] {
  return list.split(", ");
}
