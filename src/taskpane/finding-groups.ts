import { groupBy, type Group } from "../core/grouping";
import type { Finding } from "../tables/findings";

/** Findings that one answer settles: the same wrong value in the same column. */
export type Cause = Group<Finding>;

/** A figure that a check worked out is its own row's; any other value may serve many. */
export function causesAmong(findings: readonly Finding[]): Cause[] {
  const causes: Cause[] = [];
  const byValue = new Map<unknown, Cause[]>();
  for (const finding of findings) {
    const { remedy, sheet, column, message } = finding;
    if (remedy?.kind !== "cell" || typeof remedy.value === "number") {
      causes.push([finding]);
      continue;
    }
    const sameValue = byValue.get(remedy.before) ?? [];
    const known = sameValue.find(
      ([first]) => first.sheet === sheet && first.column === column && first.message === message,
    );
    if (known) known.push(finding);
    else {
      const cause: Cause = [finding];
      causes.push(cause);
      // Messages that differ row by row must not make the search quadratic.
      if (sameValue.length < MOST_CAUSES_OF_A_VALUE)
        byValue.set(remedy.before, [...sameValue, cause]);
    }
  }
  return causes;
}

const MOST_CAUSES_OF_A_VALUE = 50;

export interface Shelf {
  readonly standing: Finding["severity"] | "aceptada";
  readonly findings: readonly Finding[];
  readonly kinds: readonly (readonly [code: string, findings: readonly Finding[]])[];
}

/** By severity and then by kind, with the accepted warnings last. */
export function shelvesOf(findings: readonly Finding[]): Shelf[] {
  return [
    ...groupBy(findings, (one): Shelf["standing"] => (one.accepted ? "aceptada" : one.severity)),
  ]
    .sort(([a], [b]) => Number(a === "aceptada") - Number(b === "aceptada"))
    .map(([standing, own]) => ({
      standing,
      findings: own,
      kinds: [...groupBy(own, ({ code }) => code)],
    }));
}
