import { groupBy, type Group } from "../core/grouping";
import type { Finding } from "../tables/findings";

/** Findings that one answer settles: the same wrong value in the same column. */
export type Cause = Group<Finding>;

/** Nobody pages past these, and looking for more among 250 000 findings would freeze the pane. */
const MOST_VALUES = 2000;
const MOST_CAUSES_OF_A_VALUE = 50;

interface Causes {
  /** The first finding of each cause. */
  readonly heads: readonly Finding[];
  /** By its first finding; one that is not here stands alone. */
  readonly shared: ReadonlyMap<Finding, Cause>;
}

/** A figure that a check worked out is its own row's; any other value may serve many. */
export function causesAmong(findings: readonly Finding[]): Causes {
  const [shared, byValue] = [new Map<Finding, Cause>(), new Map<unknown, Cause[]>()];
  const heads = findings.filter((finding) => {
    const { remedy, sheet, column, message } = finding;
    if (remedy?.kind !== "cell" || typeof remedy.value === "number") return true;
    const sameValue = byValue.get(remedy.before);
    const known = sameValue?.find(
      ([first]) => first.sheet === sheet && first.column === column && first.message === message,
    );
    if (known) known.push(finding);
    else if (sameValue ? sameValue.length < MOST_CAUSES_OF_A_VALUE : byValue.size < MOST_VALUES) {
      const cause: Cause = [finding];
      shared.set(finding, cause);
      byValue.set(remedy.before, [...(sameValue ?? []), cause]);
    }
    return !known;
  });
  return { heads, shared };
}

interface Shelf {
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
